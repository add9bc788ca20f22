/* Scientific notation. */
#ifndef DG_SCI_H
#define DG_SCI_H

#include "num/value.h"

/* The m of x = m B^exponent with 1 <= |m| < B, or 0 and 0. The places of x cost nothing. */
dg_value dg_significand(dg_work *w, dg_value x, int64_t *exponent);

#endif
