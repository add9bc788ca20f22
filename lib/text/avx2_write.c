/* From limbs and words to text, in the bases 2, 10 and 16 and their negatives. Windows are stored
 * from right to left, each covering the unused bytes of the one before, so none has to be shifted.
 */
#include "text/avx2.h"

#ifdef __x86_64__

/* x < 10^32. Splits it into four times 8 digits, and those into halves until they are single. */
DG_AVX2 DG_INLINE vec decimal_digits(dg_wide x)
{
    const uint64_t e8 = 100000000, e16 = e8 * e8;
    uint64_t high = (uint64_t)x / e16, low = (uint64_t)x % e16;
    if (x >> 64)
        high = dg_divide(x, dg_divisor_of(e16), &low);
    const vec eights = _mm256_setr_epi64x((int64_t)(high / e8), (int64_t)(high % e8),
                                          (int64_t)(low / e8), (int64_t)(low % e8));
    vec q = _mm256_srli_epi64(_mm256_mul_epu32(eights, _mm256_set1_epi64x(3518437209)), 45);
    vec r = _mm256_sub_epi64(eights, _mm256_mul_epu32(q, _mm256_set1_epi64x(10000)));
    const vec fours = _mm256_or_si256(q, _mm256_slli_epi64(r, 32));
    q = _mm256_srli_epi16(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)), 3);
    r = _mm256_sub_epi16(fours, _mm256_mullo_epi16(q, _mm256_set1_epi16(100)));
    const vec twos = _mm256_or_si256(q, _mm256_slli_epi32(r, 16));
    q = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
    r = _mm256_sub_epi16(twos, _mm256_mullo_epi16(q, _mm256_set1_epi16(10)));
    return _mm256_or_si256(q, _mm256_slli_epi16(r, 8));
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

/* The last windows would reach in front of `out`, and go by way of a copy. */
DG_AVX2 DG_INLINE void unpack_in(const dg_base *base, char *out, const dg_limb *limbs, size_t low,
                                 size_t count, uint32_t size)
{
    const size_t k = base->radix.digits, reach = size == 2 ? 2 * WINDOW : WINDOW;
    const vec glyphs = glyphs_of(base), flipped[2] = {flips(base, 0), flips(base, k)};
    const uint64_t bias = binary_bias(base);
    char head[4 * WINDOW];
    size_t head_length = 0;
    for (size_t i = low; count; i++, count -= dg_min(count, k)) {
        char *const end = count < reach ? head + reach + count : out + count;
        head_length = count < reach && !head_length ? count : head_length;
        if (size == 2) {
            put_bits(end, (uint32_t)(limbs[i] ^ bias));
            put_bits(end - WINDOW, (uint32_t)((limbs[i] ^ bias) >> WINDOW));
        } else {
            const vec digits = size == 16 ? hex_digits(limbs[i]) : decimal_digits(limbs[i]);
            _mm256_storeu_si256((void *)(end - WINDOW),
                                _mm256_shuffle_epi8(glyphs, flip(digits, flipped[i % 2])));
        }
    }
    memcpy(out, head + reach, head_length);
}

DG_AVX2 void dg_avx2_unpack(const dg_base *base, char *out, const dg_limb *limbs, size_t low,
                            size_t count)
{
    if (base->radix.base == 2)
        unpack_in(base, out, limbs, low, count, 2);
    else if (base->radix.base == 16)
        unpack_in(base, out, limbs, low, count, 16);
    else
        unpack_in(base, out, limbs, low, count, 10);
}

/* The bias of a whole window, or of three in base 2. */
static dg_wide window_bias(const dg_base *base, uint32_t size)
{
    const uint64_t odd16 = size == 10 ? 9090909090909090 : 0xF0F0F0F0F0F0F0F0;
    if (size == 2)
        return (dg_wide)(uint32_t)binary_bias(base) << 64 | binary_bias(base);
    const dg_wide shifted = size == 10 ? (dg_wide)odd16 * 10000000000000000 : (dg_wide)odd16 << 64;
    return base->negative ? shifted + odd16 : 0;
}

/* Stores the digits of a biased number before `end`, and returns how many of them count. */
DG_AVX2 DG_INLINE size_t put_word(char *end, dg_wide x, dg_wide bias, vec glyphs, vec flipped,
                                  uint32_t size)
{
    if (size == 2) {
        x ^= bias;
        put_bits(end, (uint32_t)x);
        put_bits(end - WINDOW, (uint32_t)(x >> WINDOW));
        put_bits(end - 2 * WINDOW, (uint32_t)(x >> 2 * WINDOW));
        const uint64_t high = (uint64_t)(x >> 63), has_high = high != 0;
        return 63 * has_high + dg_bit_length((high | ((uint64_t)x & (has_high - 1))) | 1);
    }
    const vec digits = flip(size == 16 ? hex_digits(x) : decimal_digits(x), flipped);
    const uint32_t used = top_bits(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256())) | 1U << 31;
    _mm256_storeu_si256((void *)(end - WINDOW), _mm256_shuffle_epi8(glyphs, digits));
    return WINDOW - (size_t)__builtin_ctz(used);
}

/* Writes the last words before `*p`, as far as they are integers that fit, and returns how many are
 * left. */
DG_AVX2 DG_INLINE size_t write_in(const dg_base *base, char **p, const dg_word *words, size_t count,
                                  uint32_t size)
{
    const vec glyphs = glyphs_of(base), flipped = flips(base, 0);
    const dg_wide bias = window_bias(base, size);
    const uint32_t most_bits = size == 2 ? 94 : size == 10 ? 99 : 120;
    const int64_t signs = base->negative ? 0 : -1;
    char *q = *p;
    for (; count; count--) {
        const dg_word *const word = &words[count - 1];
        const int64_t high = (int64_t)(word->units >> 64), minus = high >> 63 & signs;
        if (word->places || (uint64_t)(high >> (most_bits - 64)) + 1 >= 2)
            break;
        const dg_wide x = (dg_wide)((word->units ^ minus) - minus) + bias;
        *--q = '\n';
        q -= put_word(q, x, bias, glyphs, flipped, size);
        q[-1] = '-';
        q += minus;
    }
    *p = q;
    return count;
}

DG_AVX2 __attribute__((noinline)) static size_t write_usual(const dg_base *base, char **p,
                                                            const dg_word *words, size_t count)
{
    return base->radix.base == 2    ? write_in(base, p, words, count, 2)
           : base->radix.base == 16 ? write_in(base, p, words, count, 16)
                                    : write_in(base, p, words, count, 10);
}

/* The lines are put together at the far end of the room. */
char *dg_avx2_write_lines(const dg_base *base, char *out, const dg_word *words, size_t count)
{
    char *const end = out + DG_LINES_PADDING + count * DG_WORD_BYTES, *p = end;
    while ((count = write_usual(base, &p, words, count))) {
        char line[DG_WORD_BYTES + DG_SPELL_SLACK];
        const size_t length = (size_t)(dg_word_write(base, line, &words[--count]) - line);
        p = memcpy(p - length, line, length);
    }
    memmove(out, p, (size_t)(end - p));
    return out + (end - p);
}
#endif
