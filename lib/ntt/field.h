/* The three primes of the transform, and their roots of unity.
 *
 * W(0) = 1, W(2^k) is a primitive 2^(k+2)-th root, and W(i + j) = W(i) W(j) when i and j share no
 * bit. Hence W(2j)^2 = W(j) and W(2j+1)^2 = -W(j). */
#ifndef DG_FIELD_H
#define DG_FIELD_H

#include "limb/limb.h"

enum { DG_PRIMES = 3, DG_LOW_ROOTS = 4096, DG_HIGH_ROOTS = 256, DG_NTT_LEVELS = 29 };

/* Residues are integers held in doubles; in these tables their magnitude is at most p/2. */
typedef struct {
    double prime, inverse;
    double low[DG_LOW_ROOTS];     /* W(j) */
    double middle[DG_HIGH_ROOTS]; /* W(j DG_LOW_ROOTS) */
    double high[DG_HIGH_ROOTS];   /* W(j DG_LOW_ROOTS DG_HIGH_ROOTS) */
} dg_roots;

typedef struct {
    uint64_t prime;
    dg_roots forward, backward; /* W and 1/W */
    /* Garner's method: mixed-radix digit i is residue i times unscale[log2 size], less each earlier
     * digit j times weight[j]. */
    double unscale[DG_NTT_LEVELS + 1];
    double weight[DG_PRIMES - 1];
} dg_field;

/* All three, filled in at the first call. */
const dg_field *dg_fields(void);

#endif
