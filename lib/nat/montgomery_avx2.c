/* Montgomery's product on 32-bit multiplications, four to a vector.
 *
 * Each limb is split in two halves of 28 bits, or 27 in longer numbers, so that a lane of 64 bits
 * holds a whole column of both the product and the multiple of m. A row is a number times a group
 * of four halves, for which that number is kept at four offsets in place of any shuffling. */
#include "limb/cpu.h"
#include "nat/montgomery.h"

#ifdef __x86_64__
#include <immintrin.h>
#include <string.h>

enum { LANES = 4, MOST_GROUPS = DG_MONTGOMERY_LIMBS / 2 };

typedef __m256i vec;

/* Halves, with a group of zeros on either side. */
typedef union {
    vec groups[MOST_GROUPS + 2];
    uint64_t lanes[LANES * (MOST_GROUPS + 2)];
} halves;

DG_AVX2 DG_INLINE const uint64_t *split(halves *h, const dg_limb *x, size_t groups, uint32_t bits)
{
    const vec shifts = _mm256_setr_epi64x(0, bits, 0, bits);
    const vec mask = _mm256_set1_epi64x((1 << bits) - 1);
    h->groups[0] = h->groups[groups + 1] = _mm256_setzero_si256();
    for (size_t g = 0; g < groups; g++) {
        const vec pair = _mm256_castsi128_si256(_mm_loadu_si128((const void *)(x + 2 * g)));
        h->groups[g + 1] = _mm256_srlv_epi64(_mm256_permute4x64_epi64(pair, 0x50), shifts) & mask;
    }
    return h->lanes + LANES;
}

DG_AVX2 DG_INLINE vec load(const uint64_t *x)
{
    return _mm256_loadu_si256((const void *)x);
}

/* A number moved up by 0 to 3 lanes. */
typedef struct {
    vec up[MOST_GROUPS + 1][LANES];
} staggered;

DG_AVX2 DG_INLINE void stagger(staggered *s, const uint64_t *x, size_t groups)
{
    for (size_t v = 0; v <= groups; v++)
#pragma GCC unroll 4
        for (size_t k = 0; k < LANES; k++)
            s->up[v][k] = load(x + LANES * v - k);
}

/* Adds a row's vectors from `first` to `last` to t. */
DG_AVX2 DG_INLINE void add_row(vec *t, const staggered *x, const vec by[LANES], size_t first,
                               size_t last)
{
    for (size_t v = first; v <= last; v++) {
        const vec *const up = x->up[v];
        t[v] += (_mm256_mul_epu32(up[0], by[0]) + _mm256_mul_epu32(up[1], by[1])) +
                (_mm256_mul_epu32(up[2], by[2]) + _mm256_mul_epu32(up[3], by[3]));
    }
}

DG_AVX2 DG_INLINE void multiply(vec *t, const staggered *a, const uint64_t *b, size_t groups)
{
    for (size_t g = 0; g < groups; g++) {
        vec by[LANES];
#pragma GCC unroll 4
        for (size_t k = 0; k < LANES; k++)
            by[k] = _mm256_set1_epi64x((int64_t)b[LANES * g + k]);
        add_row(t + g, a, by, 0, groups);
    }
}

/* Takes a[i] a[j] twice for i < j, once for i = j and else not at all. Only the first two vectors
 * of a row have any of the last two kinds, which a shift by j - i tells apart. */
DG_AVX2 DG_INLINE void square(vec *t, const staggered *s, const uint64_t *a, size_t groups)
{
    static const uint64_t shifts[] = {64, 64, 64, 64, 64, 64, 1, 0, 0, 0, 0, 0, 0, 0};
    for (size_t g = 0; g < groups; g++) {
        vec by[LANES], sum[2] = {t[2 * g], t[2 * g + 1]};
#pragma GCC unroll 4
        for (size_t k = 0; k < LANES; k++) {
            by[k] = _mm256_slli_epi64(_mm256_set1_epi64x((int64_t)a[LANES * g + k]), 1);
#pragma GCC unroll 2
            for (size_t v = 0; v < 2; v++) {
                const vec twice = _mm256_mul_epu32(s->up[g + v][k], by[k]);
                const vec shift = load(shifts + 6 + LANES * v - 2 * k);
                sum[v] = _mm256_add_epi64(sum[v], _mm256_srlv_epi64(twice, shift));
            }
        }
        t[2 * g] = sum[0];
        t[2 * g + 1] = sum[1];
        add_row(t + g, s, by, g + 2, groups);
    }
}

/* Clears a group at a time, and returns the carry out of the last. A cleared group is a whole
 * multiple of its radix, so its top two lanes, rounded up, show that carry. */
DG_AVX2 DG_INLINE uint64_t reduce(vec *t, const staggered *m, dg_wide inverse, size_t groups,
                                  uint32_t bits)
{
    const uint64_t mask = ((uint64_t)1 << bits) - 1;
    uint64_t carry = 0, lanes[LANES];
    for (size_t g = 0; g < groups; g++) {
        _mm256_storeu_si256((void *)lanes, t[g]);
        const dg_wide low = (dg_wide)(lanes[0] + carry) + ((dg_wide)lanes[1] << bits) +
                            ((dg_wide)(lanes[2] + (lanes[3] << bits)) << 2 * bits);
        const dg_wide q = low * inverse;
        vec by[LANES];
#pragma GCC unroll 4
        for (uint32_t k = 0; k < LANES; k++)
            by[k] = _mm256_set1_epi64x((int64_t)((uint64_t)(q >> k * bits) & mask));
        add_row(t + g, m, by, 0, groups);
        _mm256_storeu_si256((void *)lanes, t[g]);
        carry = (lanes[3] + (lanes[2] >> bits) + mask / 2) >> bits;
    }
    return carry;
}

DG_AVX2 DG_INLINE void product(dg_limb *r, const dg_limb *a, const dg_limb *b,
                               const dg_montgomery *m, uint32_t bits)
{
    const size_t groups = m->length / 2;
    const uint64_t mask = ((uint64_t)1 << bits) - 1;
    halves h;
    staggered s;
    vec t[2 * MOST_GROUPS];
    for (size_t v = 0; v < 2 * groups; v++)
        t[v] = _mm256_setzero_si256();
    stagger(&s, split(&h, a, groups, bits), groups);
    if (a == b)
        square(t, &s, h.lanes + LANES, groups);
    else
        multiply(t, &s, split(&h, b, groups, bits), groups);
    stagger(&s, split(&h, m->limbs, groups, bits), groups);
    uint64_t carry = reduce(t, &s, m->inverse, groups, bits);
    for (size_t i = 0; i < m->length; i++) {
        uint64_t pair[2];
        memcpy(pair, (const char *)(t + groups) + i * sizeof pair, sizeof pair);
        const uint64_t low = pair[0] + carry, high = pair[1] + (low >> bits);
        r[i] = (high & mask) << bits | (low & mask);
        carry = high >> bits;
    }
}

DG_AVX2 void dg_montgomery_avx2_56(dg_limb *r, const dg_limb *a, const dg_limb *b,
                                   const dg_montgomery *m)
{
    product(r, a, b, m, 28);
}

DG_AVX2 void dg_montgomery_avx2_54(dg_limb *r, const dg_limb *a, const dg_limb *b,
                                   const dg_montgomery *m)
{
    product(r, a, b, m, 27);
}
#endif
