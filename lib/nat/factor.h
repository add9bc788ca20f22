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

/* a b / R^n, rounded down. If n > 0 it may be 1 too small. */
dg_nat dg_factor_mul(dg_work *w, const dg_factor *a, dg_nat b, size_t n);

typedef struct {
    const dg_factor *a, *b;
    bool subtract;
} dg_term;

/* high R^n plus two terms, whose factors were prepared with the same sizes. Neither the sum nor its
 * first term may be negative. */
dg_nat dg_factor_sum(dg_work *w, dg_nat high, size_t n, const dg_term terms[2]);

/* Whether a product of these sizes is best done by one transform; and whether it is when a factor
 * has been transformed already. */
bool dg_transform_pays(size_t an, size_t bn);
bool dg_spectrum_pays(size_t an, size_t bn);

/* r[0..a.length+b.length) = a b by one transform. r must have the room that is named here. */
size_t dg_transform_room(size_t an, size_t bn);
void dg_transform_mul(dg_work *w, dg_limb *r, dg_nat a, dg_nat b);

#endif
