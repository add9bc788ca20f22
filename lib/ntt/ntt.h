/* Products of long numbers by an exact number-theoretic transform. A factor that is used more than
 * once need be transformed only once, and a sum of products is transformed back only once. */
#ifndef DG_NTT_H
#define DG_NTT_H

#include "limb/radix.h"
#include "limb/work.h"

/* The most limbs in the shorter factors of a sum's products, all together, and in a product. */
#define DG_NTT_MAX_FACTORS ((size_t)1 << 25)
#define DG_NTT_MAX_PRODUCT ((size_t)1 << 29)

typedef struct dg_ntt_kernel dg_ntt_kernel;

/* A transform of `size` points, laid out in rows, of which only the first `length` points are
 * computed. If that is all of them, products wrap around: limb size + i counts as limb i. */
typedef struct {
    const dg_ntt_kernel *kernel;
    size_t size, row; /* powers of two */
    size_t length;    /* a multiple of `row` */
} dg_ntt_plan;

/* For products whose factors have at most `limbs` limbs between them. */
dg_ntt_plan dg_ntt_plan_for(size_t limbs);

/* How many doubles a transformed number, or spectrum, takes. They fill whole cache lines. */
size_t dg_ntt_room(const dg_ntt_plan *plan);

/* That many doubles, from the start of a cache line; NULL once the work has failed. */
double *dg_ntt_take(dg_work *w, size_t room);

/* `length` is at most the plan's. */
void dg_ntt_forward(const dg_ntt_plan *plan, double *spectrum, const dg_limb *x, size_t length);

typedef struct {
    const double *a, *b; /* spectra */
    bool subtract;
} dg_ntt_term;

/* One product or more. */
typedef struct {
    const dg_ntt_term *terms;
    size_t count;
} dg_ntt_sum;

/* A number of `length` limbs, of which those from `filled` on are not yet set and count as 0. */
typedef struct {
    dg_limb *limbs;
    size_t filled, length;
    const dg_radix *radix;
    bool wraps;     /* it is kept modulo R^length - 1, and the plan's size is that length */
    size_t dropped; /* columns below its first limb, which are left out; a multiple of 8 */
} dg_ntt_total;

/* Adds the sum to the total, which must hold the result or wrap. `scratch` is room for a
 * spectrum, and may be a factor of the first term if it is in no other. */
void dg_ntt_add(const dg_ntt_plan *plan, dg_ntt_total total, dg_ntt_sum sum, double *scratch);

/* r[0..an+bn) = a b, with one spectrum's worth of scratch in all. r is scratch too, so it must have
 * room for DG_NTT_SPARE limbs more than the plan's length. b may be a itself. */
enum { DG_NTT_SPARE = 8 };
void dg_ntt_multiply(const dg_ntt_plan *plan, dg_limb *r, const dg_limb *a, size_t an,
                     const dg_limb *b, size_t bn, const dg_radix *radix, double *scratch);

#endif
