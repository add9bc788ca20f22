/* The body of a kernel (kernel.h), on top of butterflies.h. Besides what that file needs, the
 * includer defines:
 *
 *   load_limbs(x, m)       limbs modulo p, below p in magnitude
 *   store_integers(x, v)   for |v| < 2^51
 *
 * The first levels combine whole rows, so they work on each column apart from the others: a tile of
 * columns is gathered, transformed in the cache and put back. These levels are truncated (van der
 * Hoeven): only as many rows are computed as the product has coefficients to fill, so that time and
 * memory grow smoothly rather than doubling at each power of two. */
#include "ntt/butterflies.h"

#include <string.h>

KERNEL DG_INLINE blocks half_of(blocks b, size_t which)
{
    return (blocks){b.x + which * b.size / 2, b.size / 2, 2 * b.first + which, 1};
}

/* Splits one block into rows of `width` points, as far as the first `wanted` points. Those past
 * `filled` count as zeros. */
KERNEL static void forward_truncated(const dg_roots *roots, blocks b, size_t width, size_t filled,
                                     size_t wanted)
{
    const size_t half = b.size / 2;
    if (filled > half || b.size == width) {
        memset(b.x + filled, 0, (b.size - filled) * sizeof *b.x);
        if (wanted == b.size) {
            forward_to(roots, b, width);
            return;
        }
        forward2(roots, b);
        filled = half;
    } else if (wanted > half) {
        memcpy(b.x + half, b.x, filled * sizeof *b.x);
    }
    forward_truncated(roots, half_of(b, 0), width, filled, dg_min(wanted, half));
    if (wanted > half)
        forward_truncated(roots, half_of(b, 1), width, filled, wanted - half);
}

/* Given the first `known` points of a block as forward_truncated() left them, and the rest as
 * coefficients times the number of rows, finds the first `known` coefficients, likewise scaled.
 * Each step solves u = lo + W hi and v = lo - W hi for the two that are missing. */
KERNEL static void backward_truncated(const dg_field *field, blocks b, size_t width, size_t known)
{
    if (known == b.size)
        backward_from(&field->backward, b, width);
    if (known == b.size || known == 0)
        return;
    const modulus m = modulus_of(&field->forward);
    const vec root = splat(field->forward.low[b.first]);
    const size_t half = b.size / 2;
    double *const lo = b.x, *const hi = b.x + half;
    if (known >= half) {
        backward_from(&field->backward, half_of(b, 0), width);
        for (size_t i = known - half; i < half; i += LANES) {
            /* Block 0 is the whole, whose missing coefficients are 0. */
            const vec u = load(lo + i);
            const vec v = b.first ? reduce(u - mul(load(hi + i), root, m), m) : u;
            store(lo + i, reduce(u + v, m));
            store(hi + i, v);
        }
        backward_truncated(field, half_of(b, 1), width, known - half);
        const vec inverse_root = splat(field->backward.low[b.first]);
        for (size_t i = 0; i < known - half; i += LANES) {
            vec u = load(lo + i), v = load(hi + i);
            join(&u, &v, inverse_root, m);
            store(lo + i, reduce(u, m));
            store(hi + i, v);
        }
    } else { /* The lower half is solved at twice its own scale, which is this block's. */
        for (size_t i = 0; i < known; i += LANES)
            store(lo + i, reduce(load(lo + i) + load(lo + i), m));
        for (size_t i = known; i < half; i += LANES)
            store(lo + i, reduce(load(lo + i) + mul(load(hi + i), root, m), m));
        backward_truncated(field, half_of(b, 0), width, known);
        for (size_t i = 0; i < known; i += LANES)
            store(lo + i, reduce(load(lo + i) - mul(load(hi + i), root, m), m));
    }
}

KERNEL DG_INLINE void copy_points(double *to, const double *from, size_t count)
{
    for (size_t i = 0; i < count; i += LANES)
        store(to + i, load(from + i));
}

/* x[0..count) from `length` limbs and then zeros. */
KERNEL DG_INLINE void load_residues(double *x, size_t count, const dg_limb *limbs, size_t length,
                                    modulus m)
{
    size_t i = 0;
    for (; i + LANES <= dg_min(count, length); i += LANES)
        store(x + i, load_limbs(limbs + i, m));
    if (i < count) {
        dg_limb last[LANES] = {0};
        memcpy(last, limbs + i, (length - i) * sizeof *limbs);
        store(x + i, load_limbs(last, m));
        memset(x + i + LANES, 0, (count - i - LANES) * sizeof *x);
    }
}

KERNEL static void forward_columns(const dg_ntt_plan *plan, const dg_field *field, double *x,
                                   size_t at, const dg_limb *limbs, size_t length)
{
    _Alignas(64) double tile[DG_NTT_TILE];
    const size_t width = dg_ntt_tile_width(plan), rows = plan->length / plan->row;
    const modulus m = modulus_of(&field->forward);
    size_t filled = 0;
    for (size_t i = at; i < length; i += plan->row, filled += width)
        load_residues(tile + filled, width, limbs + i, length - i, m);
    forward_truncated(&field->forward, (blocks){tile, dg_min(plan->size, DG_NTT_TILE), 0, 1}, width,
                      filled, rows * width);
    for (size_t r = 0; r < rows; r++)
        copy_points(x + at + r * plan->row, tile + r * width, width);
}

KERNEL static void backward_columns(const dg_ntt_plan *plan, const dg_field *field, double *x,
                                    size_t at)
{
    _Alignas(64) double tile[DG_NTT_TILE];
    const size_t width = dg_ntt_tile_width(plan), rows = plan->length / plan->row;
    const size_t size = dg_min(plan->size, DG_NTT_TILE);
    for (size_t r = 0; r < rows; r++)
        copy_points(tile + r * width, x + at + r * plan->row, width);
    backward_truncated(field, (blocks){tile, size, 0, 1}, width, rows * width);
    for (size_t r = 0; r < rows; r++)
        copy_points(x + at + r * plan->row, tile + r * width, width);
}

KERNEL DG_INLINE blocks rows_at(const dg_ntt_plan *plan, double *x, size_t at)
{
    const size_t points = dg_min(dg_max(plan->row, DG_NTT_LEAF), plan->length - at);
    return (blocks){x + at, plan->row, at / plan->row, points / plan->row};
}

KERNEL static void forward_rows(const dg_ntt_plan *plan, const dg_field *field, double *x,
                                size_t at)
{
    forward(&field->forward, rows_at(plan, x, at));
}

KERNEL static void backward_rows(const dg_ntt_plan *plan, const dg_field *field, double *x,
                                 size_t at, const dg_ntt_sum *sum, size_t part)
{
    backward(&field->backward, rows_at(plan, x, at), sum, part + at);
}

/* A prime at a time, which keeps the chains of dependent steps short. */
KERNEL static void recover(const dg_ntt_plan *plan, const dg_field *fields, const double *spectrum,
                           size_t at, int64_t digits[DG_PRIMES][DG_NTT_BATCH])
{
    _Alignas(64) double earlier[DG_PRIMES - 1][DG_NTT_BATCH];
    const size_t count = dg_min(DG_NTT_BATCH, plan->length - at);
#pragma GCC unroll 3
    for (size_t k = 0; k < DG_PRIMES; k++) {
        const modulus m = modulus_of(&fields[k].forward);
        const vec unscale = splat(fields[k].unscale[dg_bit_length(plan->size - 1)]);
        const vec weight[] = {splat(fields[k].weight[0]), splat(fields[k].weight[1])};
        const double *const residues = spectrum + k * plan->length + at;
        for (size_t i = 0; i < count; i += LANES) {
            vec x = mul(load(residues + i), unscale, m);
#pragma GCC unroll 2
            for (size_t j = 0; j < k; j++)
                x = x - mul(load(earlier[j] + i), weight[j], m);
            x = k ? reduce(x, m) : x;
            if (k + 1 < DG_PRIMES)
                store(earlier[k] + i, x);
            store_integers(digits[k] + i, x);
        }
    }
}

#define KERNEL_FUNCTIONS                                                                           \
    {                                                                                              \
        forward_columns, forward_rows, backward_rows, backward_columns, recover                    \
    }
