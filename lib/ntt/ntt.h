/* Products of long numbers by an exact number-theoretic transform. A factor that is used more than
 * once need be transformed only once. */
#ifndef DG_NTT_H
#define DG_NTT_H

#include "limb/radix.h"
#include "limb/work.h"

/* The most limbs in the shorter factor of a product, and in the product. */
#define DG_NTT_MAX_FACTOR ((size_t)1 << 24)
#define DG_NTT_MAX_PRODUCT ((size_t)1 << 29)

typedef struct dg_ntt_kernel dg_ntt_kernel;

/* A transform of `size` points, laid out in rows, of which only the first `length` points are
 * computed. */
typedef struct {
    const dg_ntt_kernel *kernel;
    size_t size, row; /* powers of two */
    size_t length;    /* a multiple of `row` */
} dg_ntt_plan;

/* For products whose factors have at most `limbs` limbs between them. */
dg_ntt_plan dg_ntt_plan_for(size_t limbs);

/* Room for one transformed number; NULL once the work has failed. */
double *dg_ntt_take(dg_work *w, const dg_ntt_plan *plan);

void dg_ntt_forward(const dg_ntt_plan *plan, double *spectrum, const dg_limb *x, size_t length);

/* a b + c d; without the second product if c is NULL. */
typedef struct {
    const double *a, *b, *c, *d;
} dg_ntt_terms;

/* Stores the value of `terms`, which must fit, in r[0..length). `scratch` comes from dg_ntt_take()
 * and may be one of the factors. */
void dg_ntt_product(const dg_ntt_plan *plan, dg_limb *r, size_t length, const dg_radix *radix,
                    dg_ntt_terms terms, double *scratch);

#endif
