/* Roots of any degree. */
#ifndef DG_NAT_ROOT_H
#define DG_NAT_ROOT_H

#include "nat/float.h"

/* Limbs to work with beyond those that are wanted. As R > 2^30, they absorb 2^115 cuts. */
enum { DG_ROOT_GUARD = 5 };

/* (top / bottom)^(1 / degree) */
typedef struct {
    dg_float top, bottom;
    uint64_t degree;
} dg_radical;

/* Proves low < root < high, for two numbers that differ by about 10 R^-limbs of it; limbs >= 2. The
 * terms may have lost up to 2^114 cuts to limbs + DG_ROOT_GUARD. */
void dg_root_bounds(dg_work *w, const dg_radical *r, size_t limbs, dg_float *low, dg_float *high);

/* An estimate of 2^log, for 0 <= log < 62. */
uint64_t dg_exp2(double log);

/* Rounded down, for 3 <= degree <= 128. */
uint64_t dg_wide_root(dg_wide x, uint32_t degree, bool *exact);

/* Whether x is some root^degree, for degree >= 2. */
bool dg_nat_exact_root(dg_work *w, dg_nat x, uint64_t degree, dg_nat *root);

#endif
