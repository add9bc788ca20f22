/* What each instruction set provides: the pieces of a transform that can run side by side. */
#ifndef DG_NTT_KERNEL_H
#define DG_NTT_KERNEL_H

#include "ntt/field.h"
#include "ntt/ntt.h"

enum {
    DG_NTT_MIN_ROW = 16, /* two of the widest vectors */
    DG_NTT_TILE = 2048,  /* points in the columns that are transformed together */
    DG_NTT_LEAF = 1024,  /* points that stay in the first-level cache for all their passes */
    DG_NTT_BATCH = 256   /* coefficients recovered at a time */
};

/* How many columns make a tile. */
static inline size_t dg_ntt_tile_width(const dg_ntt_plan *plan)
{
    return plan->size <= DG_NTT_TILE ? plan->row : plan->row / (plan->size / DG_NTT_TILE);
}

/* In each, x is the part of a spectrum that belongs to one prime, and `at` an offset into it. */
struct dg_ntt_kernel {
    /* One tile, from limbs to x. */
    void (*forward_columns)(const dg_ntt_plan *plan, const dg_field *field, double *x, size_t at,
                            const dg_limb *limbs, size_t length);
    /* One row, or as many as make a leaf. */
    void (*forward_rows)(const dg_ntt_plan *plan, const dg_field *field, double *x, size_t at);
    /* The same rows: puts the sum there point by point, and transforms back. In the spectra of
     * the sum, this prime's part starts at `part`. */
    void (*backward_rows)(const dg_ntt_plan *plan, const dg_field *field, double *x, size_t at,
                          const dg_ntt_sum *sum, size_t part);
    void (*backward_columns)(const dg_ntt_plan *plan, const dg_field *field, double *x, size_t at);
    /* A spectrum's coefficients from `at` on, as digits[0] + p0 (digits[1] + p1 digits[2]).
     * The digits have either sign; the last two are hardly over p/2, and the first is below p. */
    void (*recover)(const dg_ntt_plan *plan, const dg_field *fields, const double *spectrum,
                    size_t at, int64_t digits[DG_PRIMES][DG_NTT_BATCH]);
};

extern const dg_ntt_kernel dg_ntt_portable, dg_ntt_neon, dg_ntt_avx2, dg_ntt_avx512;

#endif
