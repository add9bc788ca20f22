/* From a number to a window of its digits, in the bases 2, 10 and 16. Windows are stored from right
 * to left, each covering the unused bytes of the one before, so that none has to be shifted. */
#ifndef DG_AVX2_SPELL_H
#define DG_AVX2_SPELL_H

#include "text/vector/avx2.h"

#ifdef __x86_64__

/* A number below 10^32 is split into four times 8 digits, and those into halves until they are
 * single. A product by 2^s / d, rounded up by e / d, divides any n with n e < 2^s: here 10^8 by
 * 10^4 (s = 45, e = 1168), 10^4 by 100 (s = 19, e = 12) and 100 by 10 (s = 16, e = 4). */
DG_INLINE void decimal_eights(dg_wide x, uint64_t *eights)
{
    const uint64_t e8 = 100000000, e16 = e8 * e8;
    uint64_t high = (uint64_t)x / e16, low = (uint64_t)x % e16;
    eights[0] = 0;
    if (x >> 64) {
        high = dg_divide(x, dg_divisor_of(e16), &low);
        eights[0] = high / e8;
        high %= e8;
    }
    eights[1] = high;
    eights[2] = low / e8;
    eights[3] = low % e8;
}

DG_AVX2 DG_INLINE vec decimal_twos(vec eights)
{
    vec q = _mm256_srli_epi64(_mm256_mul_epu32(eights, _mm256_set1_epi64x(3518437209)), 45);
    vec r = _mm256_sub_epi64(eights, _mm256_mul_epu32(q, _mm256_set1_epi64x(10000)));
    const vec fours = _mm256_or_si256(q, _mm256_slli_epi64(r, 32));
    q = _mm256_srli_epi16(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)), 3);
    r = _mm256_sub_epi16(fours, _mm256_maddubs_epi16(q, _mm256_set1_epi16(100)));
    return _mm256_or_si256(q, _mm256_slli_epi32(r, 16));
}

DG_AVX2 DG_INLINE vec decimal_ones(vec twos)
{
    const vec q = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
    const vec r = _mm256_sub_epi16(twos, _mm256_maddubs_epi16(q, _mm256_set1_epi16(10)));
    return _mm256_or_si256(q, _mm256_slli_epi16(r, 8));
}

DG_AVX2 DG_INLINE vec decimal_digits(dg_wide x)
{
    uint64_t e[4];
    decimal_eights(x, e);
    return decimal_ones(decimal_twos(
        _mm256_setr_epi64x((int64_t)e[0], (int64_t)e[1], (int64_t)e[2], (int64_t)e[3])));
}

DG_AVX2 DG_INLINE vec hex_digits(dg_wide x)
{
    const vec bytes = _mm256_cvtepu8_epi16(_mm_set_epi64x(
        (int64_t)__builtin_bswap64((uint64_t)x), (int64_t)__builtin_bswap64((uint64_t)(x >> 64))));
    const vec nibbles = _mm256_or_si256(_mm256_srli_epi16(bytes, 4), _mm256_slli_epi16(bytes, 8));
    return _mm256_and_si256(nibbles, _mm256_set1_epi8(15));
}

/* Stores 32 bits as text before `end`. */
DG_AVX2 DG_INLINE void put_bits(char *end, uint32_t x)
{
    const int64_t each = 0x0101010101010101;
    const vec bit = _mm256_set1_epi64x(0x0102040810204080);
    const vec spread = _mm256_shuffle_epi8(_mm256_set1_epi32((int32_t)x),
                                           _mm256_setr_epi64x(3 * each, 2 * each, each, 0));
    const vec is_set = _mm256_cmpeq_epi8(_mm256_and_si256(spread, bit), bit);
    _mm256_storeu_si256((void *)(end - WINDOW), _mm256_sub_epi8(_mm256_set1_epi8('0'), is_set));
}

DG_AVX2 DG_INLINE vec glyphs_of(const dg_base *base)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)base->glyph));
}

#endif
#endif
