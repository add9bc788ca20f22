/* A divisor that is prepared once and used for several divisions. */
#ifndef DG_RECIPROCAL_H
#define DG_RECIPROCAL_H

#include "nat/factor.h"

typedef struct {
    dg_factor divisor;
    dg_factor inverse; /* about R^(n + step + 1) / d, for d of n limbs */
    size_t step;       /* limbs of quotient found at a time; 0 where long division is quicker */
} dg_reciprocal;

/* Prepares d > 0 for finding up to `step` limbs of a quotient at a time. */
dg_reciprocal dg_reciprocal_of(dg_work *w, dg_nat d, size_t step);

dg_nat dg_reciprocal_div(dg_work *w, const dg_reciprocal *d, dg_nat a, dg_nat *rem);

/* Knuth's algorithm D, which is quadratic. d > 0, and `rem` is not NULL. */
dg_nat dg_nat_long_div(dg_work *w, dg_nat a, dg_nat d, dg_nat *rem);

/* One step of it: subtracts from u[0..n] the largest multiple of v[0..n) that fits, and returns the
 * multiplier. n >= 2, v[n-1] >= R/2 and u < v R. `*added_back` is whether the trial was 1 over. */
dg_limb dg_long_div_step(dg_limb *u, const dg_limb *v, size_t n, dg_divisor v_top,
                         const dg_radix *radix, bool *added_back);

#endif
