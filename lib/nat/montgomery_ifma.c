/* Montgomery's product on 52-bit multiply-adds, a limb of b at a time.
 *
 * The running sum stays in vector registers with its carries unresolved: a lane gains four terms
 * below 2^52 in each of at most 120 turns. Its lowest lane, on which the next turn waits, is also
 * followed in a scalar. */
#include "limb/cpu.h"
#include "nat/montgomery.h"

#ifdef __x86_64__
#include <immintrin.h>

enum { BITS = 52, LANES = 8, MOST_VECTORS = DG_MONTGOMERY_LIMBS / LANES };

DG_IFMA DG_INLINE void product(dg_limb *r, const dg_limb *a, const dg_limb *b,
                               const dg_montgomery *m, size_t vectors)
{
    const uint64_t mask = ((uint64_t)1 << BITS) - 1;
    const __m512i zero = _mm512_setzero_si512();
    __m512i sum[MOST_VECTORS + 1];
    uint64_t carry = 0;
#pragma GCC unroll 16
    for (size_t v = 0; v <= vectors; v++)
        sum[v] = zero;
    for (size_t i = 0; i < m->length; i++) {
        const uint64_t lowest = (uint64_t)_mm_cvtsi128_si64(_mm512_castsi512_si128(sum[0])) +
                                carry + (a[0] * b[i] & mask);
        const uint64_t multiple = lowest * (uint64_t)m->inverse & mask;
        const __m512i bi = _mm512_set1_epi64((int64_t)b[i]),
                      q = _mm512_set1_epi64((int64_t)multiple);
        __m512i high[MOST_VECTORS];
        carry = (lowest + mask) >> BITS;
#pragma GCC unroll 16
        for (size_t v = 0; v < vectors; v++) {
            const __m512i av = _mm512_loadu_si512(a + v * LANES);
            const __m512i mv = _mm512_loadu_si512(m->limbs + v * LANES);
            sum[v] = _mm512_madd52lo_epu64(_mm512_madd52lo_epu64(sum[v], av, bi), mv, q);
            high[v] = _mm512_madd52hi_epu64(_mm512_madd52hi_epu64(zero, av, bi), mv, q);
        }
#pragma GCC unroll 16
        for (size_t v = 0; v < vectors; v++)
            sum[v] = _mm512_add_epi64(_mm512_alignr_epi64(sum[v + 1], sum[v], 1), high[v]);
    }
#pragma GCC unroll 16
    for (size_t v = 0; v < vectors; v++)
        _mm512_storeu_si512(r + v * LANES, sum[v]);
    for (size_t i = 0; i < m->length; i++) {
        carry += r[i];
        r[i] = carry & mask;
        carry >>= BITS;
    }
}

/* A constant count of vectors lets the compiler keep the sum in registers. */
DG_IFMA void dg_montgomery_ifma(dg_limb *r, const dg_limb *a, const dg_limb *b,
                                const dg_montgomery *m)
{
    if (m->length <= (size_t)3 * LANES)
        product(r, a, b, m, 3);
    else if (m->length <= (size_t)5 * LANES)
        product(r, a, b, m, 5);
    else if (m->length <= (size_t)10 * LANES)
        product(r, a, b, m, 10);
    else
        product(r, a, b, m, MOST_VECTORS);
}
#endif
