/* Division in quadratic time. In both, d has two limbs or more, and a at least as many. */
#ifndef DG_LONGDIV_H
#define DG_LONGDIV_H

#include "nat/estimate.h"

/* The quotient or d must have no more than DG_LONG_DIV_LIMBS limbs. */
enum { DG_LONG_DIV_LIMBS = 8000 };
dg_estimate dg_long_quotient(dg_work *w, dg_nat a, dg_nat d);

/* a - q d, which must be from 0 to 3 d. */
dg_nat dg_long_remainder(dg_work *w, dg_nat a, dg_nat d, dg_nat q);

#endif
