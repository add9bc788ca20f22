/* A modulus that is prepared once, for the remainders of many products. */
#ifndef DG_DIV_H
#define DG_DIV_H

#include "nat/blocks.h"

typedef struct {
    dg_nat value;
    dg_blocks blocks; /* without spectra where blocks do not pay */
} dg_modulus;

dg_modulus dg_modulus_of(dg_work *w, dg_nat m); /* m > 0 */
dg_nat dg_modulus_reduce(dg_work *w, const dg_modulus *m, dg_nat a);

#endif
