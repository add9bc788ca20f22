/* Factors that are prepared once and used in several products of about one size. */
#ifndef DG_FACTOR_H
#define DG_FACTOR_H

#include "nat/nat.h"
#include "ntt/ntt.h"

typedef struct {
    dg_nat value;
    dg_ntt_plan plan;
    const double *spectrum; /* NULL where a transform does not pay */
} dg_factor;

/* Prepares x for products of up to `an` by `bn` limbs, x being either of the two. */
dg_factor dg_factor_of(dg_work *w, dg_nat x, size_t an, size_t bn);

dg_nat dg_factor_mul(dg_work *w, const dg_factor *a, dg_nat b);

/* a b + c d, or a b if c is NULL, for factors prepared with the same sizes. */
dg_nat dg_factor_dot(dg_work *w, const dg_factor *a, const dg_factor *b, const dg_factor *c,
                     const dg_factor *d);

/* Whether a product of these sizes is best done by one transform. */
bool dg_transform_pays(size_t an, size_t bn);

/* r[0..a.length+b.length) = a b by one transform. */
void dg_transform_mul(dg_work *w, dg_limb *r, dg_nat a, dg_nat b);

#endif
