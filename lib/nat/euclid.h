/* The state of Euclid's algorithm, shared by Lehmer's steps and the half-gcd.
 *
 * A step takes a multiple of one number from the other and leaves both positive. The numbers that
 * the algorithm started from are always M (a, b), where M has no negative entry and determinant 1.
 * So any run of steps keeps the gcd, and a = m11 a0 - m01 b0 and b = m00 b0 - m10 a0. */
#ifndef DG_EUCLID_H
#define DG_EUCLID_H

#include "nat/nat.h"

typedef struct {
    dg_nat x[2];    /* a and b */
    dg_nat m[2][2]; /* M; only the rows from `first_row` on are kept up */
    size_t first_row;
} dg_euclid;

static inline size_t dg_euclid_length(const dg_euclid *e)
{
    return dg_max(e->x[0].length, e->x[1].length);
}

/* Takes as many steps as the numbers' leading limbs can tell, over and over, leaving both numbers
 * at least R^floor. Returns whether there was any. */
bool dg_lehmer(dg_work *w, dg_euclid *e, size_t floor);

#endif
