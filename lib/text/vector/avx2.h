/* What the AVX2 kernels for text share. They take 32 digits at a time. A window of text always ends
 * at a number's last digit, so each place has its own byte whatever the number's length. */
#ifndef DG_AVX2_H
#define DG_AVX2_H

#include "limb/cpu.h"
#include "text/bias.h"

#ifdef __x86_64__
#include <immintrin.h>
#include <string.h>

enum { WINDOW = 32 };

typedef __m256i vec;

DG_AVX2 DG_INLINE vec load(const void *p)
{
    return _mm256_loadu_si256(p);
}

DG_AVX2 DG_INLINE uint32_t top_bits(vec v)
{
    return (uint32_t)_mm256_movemask_epi8(v);
}

DG_AVX2 DG_INLINE uint32_t bytes_equal(vec v, char c)
{
    return top_bits(_mm256_cmpeq_epi8(v, _mm256_set1_epi8(c)));
}

/* All ones in the last `count` bytes. */
DG_AVX2 DG_INLINE vec last_bytes(size_t count)
{
    static const int64_t ramp[] = {0, 0, 0, 0, -1, -1, -1, -1};
    return load((const char *)ramp + count);
}

/* B-1 in the bytes whose digits a negative base flips, for a window whose last place is `place`. */
DG_AVX2 DG_INLINE vec flips(const dg_base *base, size_t place)
{
    return _mm256_set1_epi16((int16_t)(dg_flip(base, 0, place) << 8 | dg_flip(base, 0, place + 1)));
}

DG_AVX2 DG_INLINE vec flip(vec digits, vec flipped)
{
    return _mm256_abs_epi8(_mm256_sub_epi8(digits, flipped));
}

/* In base 2 and -2 the bias (bias.h) is also the mask of the digits to flip. */
static inline uint64_t binary_bias(const dg_base *base)
{
    return base->negative ? UINT64_MAX / 3 * 2 : 0;
}

/* Constants for reading a base up to 100. */
typedef struct {
    vec excess;   /* 128 - B: adding it sets the top bit of whatever is no digit */
    vec by[3];    /* B, B^2 and B^4, laid out for joining neighbours */
    uint64_t by8; /* B^8 */
} reading;

DG_AVX2 DG_INLINE reading reading_of(const dg_base *base)
{
    const uint64_t b = base->radix.base, b4 = b * b * b * b;
    return (reading){_mm256_set1_epi8((char)(128 - b)),
                     {_mm256_set1_epi16((int16_t)(1 << 8 | b)),
                      _mm256_set1_epi32((int32_t)(1 << 16 | b * b)),
                      _mm256_set1_epi64x((int64_t)b4)},
                     b4 * b4};
}

/* 0-9 become their values, and all else something above those. */
DG_AVX2 DG_INLINE vec figures(vec text)
{
    return _mm256_sub_epi8(text, _mm256_set1_epi8('0'));
}

/* The same with either case of a-z. Bytes from ':' on are pushed out of the figures' way. */
DG_AVX2 DG_INLINE vec worth(vec text)
{
    const vec lower = _mm256_or_si256(text, _mm256_set1_epi8('a' - 'A'));
    const vec letter =
        _mm256_adds_epu8(_mm256_sub_epi8(lower, _mm256_set1_epi8('a')), _mm256_set1_epi8(10));
    const vec late = _mm256_cmpgt_epi8(text, _mm256_set1_epi8('9'));
    return _mm256_min_epu8(_mm256_or_si256(figures(text), late), letter);
}

DG_AVX2 DG_INLINE uint32_t non_digits(vec digits, const reading *r)
{
    return top_bits(_mm256_adds_epu8(digits, r->excess));
}

/* Joins neighbouring digits, then pairs, then fours: four numbers of 8 digits, highest first. */
DG_AVX2 DG_INLINE vec join_eights(vec digits, const reading *r)
{
    const vec fours = _mm256_madd_epi16(_mm256_maddubs_epi16(digits, r->by[0]), r->by[1]);
    return _mm256_add_epi64(_mm256_mul_epu32(fours, r->by[2]), _mm256_srli_epi64(fours, 32));
}

/* The lowest bit of each byte; that of the last byte is bit 0. */
DG_AVX2 DG_INLINE uint32_t join_bits(vec text)
{
    const vec backward = _mm256_setr_epi64x(0x0001020304050607, 0x08090A0B0C0D0E0F,
                                            0x0001020304050607, 0x08090A0B0C0D0E0F);
    return __builtin_bswap32(top_bits(_mm256_slli_epi16(_mm256_shuffle_epi8(text, backward), 7)));
}

/* A window of colon notation whose digits have one or two characters. Bit i stands for byte i. */
typedef struct {
    vec values;      /* of the digit that would end at each byte */
    uint32_t digits; /* bytes that are 0-9 */
    uint32_t bad;    /* those that end a digit that is too large, or the third of a row */
} colon_window;

/* `here` has the figures of the window, and `before` those of the window one byte earlier. */
DG_AVX2 DG_INLINE colon_window colon_window_of(vec here, vec before, const reading *r)
{
    const vec nine = _mm256_set1_epi8(9);
    const vec is_digit = _mm256_cmpeq_epi8(_mm256_min_epu8(here, nine), here);
    const vec has_tens = _mm256_cmpeq_epi8(_mm256_min_epu8(before, nine), before);
    const vec tens = _mm256_mullo_epi16(_mm256_and_si256(before, has_tens), _mm256_set1_epi16(10));
    const vec values = _mm256_add_epi8(here, tens);
    const uint32_t digits = top_bits(is_digit);
    return (colon_window){values, digits,
                          digits & (non_digits(values, r) | (digits << 1 & digits << 2))};
}

/* For each set of 8 bytes, the shuffle that moves them to the front. */
const uint64_t *dg_avx2_shuffles(void);

/* Stores the bytes that `chosen` names side by side, and scribbles on up to 8 more. */
DG_AVX2 DG_INLINE void squeeze(uint8_t *out, vec bytes, uint32_t chosen, const uint64_t *shuffles)
{
    const uint64_t upper = 0x0808080808080808;
    const vec order = _mm256_setr_epi64x(
        (int64_t)shuffles[chosen & 255], (int64_t)(shuffles[chosen >> 8 & 255] | upper),
        (int64_t)shuffles[chosen >> 16 & 255], (int64_t)(shuffles[chosen >> 24] | upper));
    const vec moved = _mm256_shuffle_epi8(bytes, order);
    memcpy(out, &moved, 8);
    memcpy(out + __builtin_popcount(chosen & 0xFF), (const char *)&moved + 8, 8);
    memcpy(out + __builtin_popcount(chosen & 0xFFFF), (const char *)&moved + 16, 8);
    memcpy(out + __builtin_popcount(chosen & 0xFFFFFF), (const char *)&moved + 24, 8);
}

#endif
#endif
