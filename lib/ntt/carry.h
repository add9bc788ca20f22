/* The last stage of a product: from coefficients to limbs. */
#ifndef DG_NTT_CARRY_H
#define DG_NTT_CARRY_H

#include "ntt/ntt.h"

/* Adds the coefficients of a spectrum that has been transformed back, as dg_ntt_add() does. */
void dg_ntt_carry(const dg_ntt_plan *plan, dg_ntt_total total, const double *spectrum);

#endif
