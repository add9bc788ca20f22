/* Whole transforms, written once for every instruction set. The file that includes this one first
 * defines KERNEL (its functions' attributes), LANES, a type `vec` that has + and -, and:
 *
 *   load, store               points
 *   load_roots, store_roots   doubles that hold integers, as the tables do
 *   splat(x)                  one such in every lane
 *   spread(x, n)              x[0..n), each over 1/n of the lanes; n < LANES
 *   exchange(&a, &b, n)       cut both into n parts; swap the odd ones of a with the even of b
 *   modulus, modulus_of       a prime p, prepared for the next two
 *   reduce(x, m)              x less a multiple of p
 *   mul(a, b, m)              a b less a multiple of p
 *
 * Block j of a level holds a polynomial modulo x^m - W(j)^2. A butterfly splits it into its
 * residues modulo x^(m/2) - W(j) and x^(m/2) + W(j), which are blocks 2j and 2j+1 of the next
 * level; going backward joins them and doubles the result. The order of the points never matters.
 *
 * Bounds, in multiples of p < 2^49. Residues are integers, and doubles hold them exactly up to 16.
 * mul(a, b) estimates a b / p with at most three roundings of 2^-53 each, so it needs a b < 4 and
 * gives at most 1/2 + 3 a b / 16. A root is a table's entry (1/2) times such a result, so at most
 * 0.56, and times a root A becomes m(A) = 1/2 + 0.105 A, for A <= 7. reduce() gives 1/2.
 * (The portable kernel may add 2^-7 to either, for which every bound below has room.)
 * Between passes, points are at most 2 going forward and 1.75 going backward. */
#include "ntt/kernel.h"

/* W(first), W(first + 1) and so on: from the table if it reaches that far, else computed in
 * `room`, in which case `first` is a multiple of a power of two that is at least `count`. */
KERNEL DG_INLINE const double *roots_from(const dg_roots *roots, size_t first, size_t count,
                                          double *room)
{
    if (first + count <= DG_LOW_ROOTS)
        return roots->low + first;
    const modulus m = modulus_of(roots);
    const size_t upper = first / DG_LOW_ROOTS;
    const vec scale = mul(splat(roots->middle[upper % DG_HIGH_ROOTS]),
                          splat(roots->high[upper / DG_HIGH_ROOTS]), m);
    const vec start = mul(splat(roots->low[first % DG_LOW_ROOTS]), scale, m);
    for (size_t i = 0; i < count; i += LANES)
        store_roots(room + i, mul(load_roots(roots->low + i), start, m));
    return room;
}

KERNEL DG_INLINE void split(vec *a, vec *b, vec root, modulus m)
{
    const vec product = mul(*b, root, m);
    *b = *a - product;
    *a = *a + product;
}

KERNEL DG_INLINE void join(vec *a, vec *b, vec root, modulus m)
{
    const vec difference = *a - *b;
    *a = *a + *b;
    *b = mul(difference, root, m);
}

/* `count` neighbouring blocks of one level, of `size` points each, from block `first` on. */
typedef struct {
    double *x;
    size_t size, first, count;
} blocks;

KERNEL DG_INLINE blocks below(blocks b, size_t parts)
{
    return (blocks){b.x, b.size / parts, b.first * parts, b.count * parts};
}

/* One level. Forward: 1/2 + m(2) = 1.21. Backward: m(3.5) = 0.87. */
KERNEL DG_INLINE void pass2(const dg_roots *roots, blocks b, bool forward)
{
    _Alignas(64) double room[DG_NTT_LEAF / (4 * LANES)];
    const double *const w = roots_from(roots, b.first, b.count, room);
    const modulus m = modulus_of(roots);
    const size_t half = b.size / 2;
    for (size_t j = 0; j < b.count; j++) {
        const vec root = splat(w[j]);
        for (double *x = b.x + j * b.size, *const end = x + half; x < end; x += LANES) {
            vec x0 = load(x), x1 = load(x + half);
            if (forward) {
                x0 = reduce(x0, m);
                split(&x0, &x1, root, m);
            } else {
                join(&x0, &x1, root, m);
                x0 = reduce(x0, m);
            }
            store(x, x0);
            store(x + half, x1);
        }
    }
}

/* Two levels on four points, by the roots of their block and of its halves. Forward:
 * 1/2 + m(2) + m(2 + m(2)) < 2. Backward: 2 m(3.5) < 1.75, and m(7) = 1.24. */
KERNEL DG_INLINE void butterfly4(vec x[4], const vec root[3], modulus m, bool forward)
{
    if (forward) {
        x[0] = reduce(x[0], m);
        split(&x[0], &x[2], root[0], m);
        split(&x[1], &x[3], root[0], m);
        split(&x[0], &x[1], root[1], m);
        split(&x[2], &x[3], root[2], m);
    } else {
        join(&x[0], &x[1], root[1], m);
        join(&x[2], &x[3], root[2], m);
        join(&x[0], &x[2], root[0], m);
        join(&x[1], &x[3], root[0], m);
        x[0] = reduce(x[0], m);
    }
}

/* The same in block 0, where two of the roots are 1. Either way the most is 1/2 + m(4) = 1.42. */
KERNEL DG_INLINE void first_butterfly4(vec x[4], vec root, modulus m, bool forward)
{
    if (forward) {
        const vec even = reduce(x[0] + x[2], m), odd = reduce(x[1] + x[3], m);
        x[2] = reduce(x[0] - x[2], m);
        x[3] = x[1] - x[3];
        split(&x[2], &x[3], root, m);
        x[0] = even + odd;
        x[1] = even - odd;
    } else {
        const vec sum = x[0] + x[1], difference = reduce(x[0] - x[1], m);
        join(&x[2], &x[3], root, m);
        x[0] = reduce(sum + x[2], m);
        x[2] = reduce(sum - x[2], m);
        x[1] = difference + x[3];
        x[3] = difference - x[3];
    }
}

KERNEL DG_INLINE void block4(double *at, size_t step, const vec root[3], modulus m, bool forward,
                             bool first)
{
    for (const double *const end = at + step; at < end; at += LANES) {
        vec x[] = {load(at), load(at + step), load(at + 2 * step), load(at + 3 * step)};
        if (first)
            first_butterfly4(x, root[2], m, forward);
        else
            butterfly4(x, root, m, forward);
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            store(at + i * step, x[i]);
    }
}

KERNEL DG_INLINE void pass4(const dg_roots *roots, blocks b, bool forward)
{
    _Alignas(64) double room[2][DG_NTT_LEAF / (4 * LANES)];
    const double *const outer = roots_from(roots, b.first, b.count, room[0]);
    const double *const inner = roots_from(roots, 2 * b.first, 2 * b.count, room[1]);
    const modulus m = modulus_of(roots);
    if (!b.first)
        block4(b.x, b.size / 4, (const vec[]){splat(1), splat(1), splat(inner[1])}, m, forward,
               true);
    for (size_t j = !b.first; j < b.count; j++) {
        const vec root[] = {splat(outer[j]), splat(inner[2 * j]), splat(inner[2 * j + 1])};
        block4(b.x + j * b.size, b.size / 4, root, m, forward, false);
    }
}

/* One of the last levels, at which each pair of vectors holds `inside` blocks. An exchange lines up
 * the halves of those blocks, in their order. Every other level reduces, so that forward the points
 * end at 1.21 + m(1.21) = 1.84 at most. Backward they start at 1.14, the largest product of two
 * such, and reach 4.56 before they are reduced. */
KERNEL DG_INLINE void pass_inside(const dg_roots *roots, blocks b, size_t inside, bool forward)
{
    _Alignas(64) double room[DG_NTT_LEAF / 2];
    const double *w = roots_from(roots, b.first * inside, b.count * inside, room);
    const modulus m = modulus_of(roots);
    const bool reduces = inside == 1 || inside == 4;
    for (double *x = b.x, *const end = x + b.count * b.size; x < end; x += b.size, w += inside) {
        const vec root = inside == LANES ? load_roots(w) : spread(w, inside);
        vec x0 = load(x), x1 = load(x + LANES);
        if (forward) {
            if (inside > 1)
                exchange(&x0, &x1, inside);
            x0 = reduces ? reduce(x0, m) : x0;
            split(&x0, &x1, root, m);
        } else {
            join(&x0, &x1, root, m);
            x0 = reduces ? reduce(x0, m) : x0;
            if (inside > 1)
                exchange(&x0, &x1, inside);
        }
        store(x, x0);
        store(x + LANES, x1);
    }
}

KERNEL DG_OWN_FRAME void forward2(const dg_roots *roots, blocks b)
{
    pass2(roots, b, true);
}

KERNEL DG_OWN_FRAME void backward2(const dg_roots *roots, blocks b)
{
    pass2(roots, b, false);
}

/* Splits blocks until they have `size` points, LANES or more. */
KERNEL DG_OWN_FRAME void forward_to(const dg_roots *roots, blocks b, size_t size)
{
    for (; b.size >= 4 * size; b = below(b, 4))
        pass4(roots, b, true);
    if (b.size > size)
        forward2(roots, b);
}

/* Undoes that. */
KERNEL DG_OWN_FRAME void backward_from(const dg_roots *roots, blocks b, size_t size)
{
    size_t parts = 1;
    while (b.size >= 4 * parts * size)
        parts *= 4;
    if (b.size > parts * size)
        backward2(roots, below(b, parts));
    while ((parts /= 4) > 0)
        pass4(roots, below(b, parts), false);
}

/* From pairs of vectors to single points. */
KERNEL DG_OWN_FRAME void forward_inside(const dg_roots *roots, blocks b)
{
#pragma GCC unroll 4
    for (size_t inside = 1; inside <= LANES; inside *= 2)
        pass_inside(roots, b, inside, true);
}

KERNEL DG_OWN_FRAME void backward_inside(const dg_roots *roots, blocks b)
{
#pragma GCC unroll 4
    for (size_t inside = LANES; inside >= 1; inside /= 2)
        pass_inside(roots, b, inside, false);
}

/* Down to single points, depth first so that each leaf stays in the cache. */
KERNEL static void forward(const dg_roots *roots, blocks b)
{
    if (b.size > DG_NTT_LEAF) {
        forward_to(roots, b, b.size / 4);
        for (size_t i = 0, size = b.size / 4; i < 4; i++)
            forward(roots, (blocks){b.x + i * size, size, 4 * b.first + i, 1});
        return;
    }
    forward_to(roots, b, 2 * LANES);
    forward_inside(roots, below(b, b.size / (2 * LANES)));
}

/* A product is at most 1.14, and a reduced sum 1/2. */
KERNEL static void multiply_points(double *x, size_t count, const dg_ntt_sum *sum, size_t at,
                                   modulus m)
{
    const dg_ntt_term *const terms = sum->terms;
    const double *a = terms[0].a + at, *b = terms[0].b + at;
    const bool negated = terms[0].subtract;
    for (size_t i = 0; i < count; i += LANES) {
        const vec product = mul(load(a + i), load(b + i), m);
        store(x + i, negated ? -product : product);
    }
    for (size_t k = 1; k < sum->count; k++) {
        const bool subtract = terms[k].subtract;
        a = terms[k].a + at;
        b = terms[k].b + at;
        for (size_t i = 0; i < count; i += LANES) {
            const vec product = mul(load(a + i), load(b + i), m);
            store(x + i, reduce(subtract ? load(x + i) - product : load(x + i) + product, m));
        }
    }
}

/* Fills blocks with the points of `sum` at `at`, and undoes forward(). */
KERNEL static void backward(const dg_roots *roots, blocks b, const dg_ntt_sum *sum, size_t at)
{
    if (b.size > DG_NTT_LEAF) {
        for (size_t i = 0, size = b.size / 4; i < 4; i++)
            backward(roots, (blocks){b.x + i * size, size, 4 * b.first + i, 1}, sum, at + i * size);
        backward_from(roots, b, b.size / 4);
        return;
    }
    multiply_points(b.x, b.count * b.size, sum, at, modulus_of(roots));
    backward_inside(roots, below(b, b.size / (2 * LANES)));
    backward_from(roots, b, 2 * LANES);
}
