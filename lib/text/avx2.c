/* 32 digits at a time, in bases up to 16. A window of text always ends at a number's last digit, so
 * each place has its own byte whatever the number's length. */
#include "text/vector.h"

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

typedef struct {
    vec excess;      /* 128 - B: adding it sets the top bit of whatever is no digit */
    vec by[4];       /* B, B^2, B^4 and B^8 - 1, laid out for joining neighbours */
    uint64_t by_top; /* B^16 - 1 */
} reading;

DG_AVX2 DG_INLINE reading reading_of(const dg_base *base)
{
    const uint64_t b = base->radix.base, b4 = b * b * b * b, b8 = b4 * b4;
    return (reading){_mm256_set1_epi8((char)(128 - b)),
                     {_mm256_set1_epi16((int16_t)(1 << 8 | b)),
                      _mm256_set1_epi32((int32_t)(1 << 16 | b * b)),
                      _mm256_set1_epi64x((int64_t)b4), _mm256_set1_epi64x((int64_t)b8 - 1)},
                     b8 * b8 - 1};
}

/* 0-9 and either case of a-z become their values, and all else something above those. */
DG_AVX2 DG_INLINE vec worth(vec text)
{
    const vec figure = _mm256_sub_epi8(text, _mm256_set1_epi8('0'));
    const vec lower = _mm256_or_si256(text, _mm256_set1_epi8('a' - 'A'));
    const vec letter =
        _mm256_adds_epu8(_mm256_sub_epi8(lower, _mm256_set1_epi8('a')), _mm256_set1_epi8(10));
    return _mm256_blendv_epi8(figure, letter, _mm256_adds_epu8(figure, _mm256_set1_epi8(128 - 10)));
}

DG_AVX2 DG_INLINE uint32_t non_digits(vec digits, const reading *r)
{
    return top_bits(_mm256_adds_epu8(digits, r->excess));
}

/* Joins neighbouring digits, then pairs, and so on. */
DG_AVX2 DG_INLINE dg_wide join_digits(vec digits, const reading *r)
{
    const vec fours = _mm256_madd_epi16(_mm256_maddubs_epi16(digits, r->by[0]), r->by[1]);
    const vec eights =
        _mm256_add_epi64(_mm256_mul_epu32(fours, r->by[2]), _mm256_srli_epi64(fours, 32));
    const vec halves = _mm256_add_epi64(_mm256_mul_epu32(eights, r->by[3]),
                                        _mm256_add_epi64(eights, _mm256_srli_si256(eights, 8)));
    const uint64_t high = (uint64_t)_mm256_extract_epi64(halves, 0);
    return (dg_wide)high * r->by_top + high + (uint64_t)_mm256_extract_epi64(halves, 2);
}

DG_AVX2 static const char *skip_digits(const dg_base *base, const char *p, const char *end)
{
    const reading r = reading_of(base);
    for (; end - p >= WINDOW; p += WINDOW) {
        const uint32_t others = non_digits(worth(load(p)), &r);
        if (others)
            return p + __builtin_ctz(others);
    }
    return p;
}

DG_AVX2 static size_t pack(const dg_base *base, dg_limb *limbs, const char *text, size_t count)
{
    const size_t k = base->radix.digits;
    if (k > WINDOW)
        return 0;
    const reading r = reading_of(base);
    const vec kept = last_bytes(k), flipped[2] = {flips(base, 0), flips(base, k)};
    size_t i = 0;
    for (; count >= WINDOW; count -= k, i++) {
        const vec digits = flip(worth(load(text + count - WINDOW)), flipped[i % 2]);
        limbs[i] = (dg_limb)join_digits(_mm256_and_si256(digits, kept), &r);
    }
    return i;
}

typedef struct {
    reading digits;
    vec flipped;
    dg_wide bias;
    char point;
} line_reading;

DG_AVX2 DG_INLINE bool read_line(const line_reading *r, const char *line, const char *end,
                                 dg_word *word)
{
    const bool minus = *line == '-';
    const size_t length = (size_t)(end - line) - minus;
    if (length - 1 >= WINDOW)
        return false;
    vec digits = _mm256_and_si256(worth(load(end - WINDOW)), last_bytes(length));
    const uint32_t others = non_digits(digits, &r->digits);
    word->places = 0;
    if (others) {
        const uint32_t places = (uint32_t)__builtin_clz(others);
        if ((others & (others - 1)) || !r->point || *(end - places - 1) != r->point || length == 1)
            return false;
        const vec before = _mm256_and_si256(worth(load(end - WINDOW - 1)), last_bytes(length - 1));
        digits = _mm256_blendv_epi8(before, digits, last_bytes(places));
        word->places = places;
    }
    const dg_wide value = join_digits(flip(digits, r->flipped), &r->digits);
    const dg_wide sign = 0 - (dg_wide)minus;
    word->units = (dg_signed_wide)(((value - r->bias) ^ sign) - sign);
    return r->bias ? length < WINDOW : !(value >> 127);
}

DG_AVX2 DG_INLINE uint64_t newlines(const char *p)
{
    const vec newline = _mm256_set1_epi8('\n');
    return top_bits(_mm256_cmpeq_epi8(load(p), newline)) |
           (uint64_t)top_bits(_mm256_cmpeq_epi8(load(p + WINDOW), newline)) << WINDOW;
}

DG_AVX2 static size_t read_lines(const dg_syntax *syntax, dg_span text, dg_word *words,
                                 uint32_t *ends)
{
    const dg_base *const base = syntax->base;
    line_reading r = {reading_of(base), flips(base, 0), 0,
                      base->negative ? '\0' : dg_plain_point(syntax)};
    r.bias = join_digits(r.flipped, &r.digits);
    size_t count = 0, start = 0;
    for (size_t at = 0; at < text.length && at < start + DG_WORD_BYTES; at += 2 * (size_t)WINDOW) {
        for (uint64_t found = newlines(text.start + at); found; found &= found - 1) {
            const size_t next = at + (size_t)__builtin_ctzll(found) + 1;
            const char *const line = text.start + start, *end = text.start + next - 1;
            if (next > text.length || end == line || count == DG_LINES_BATCH)
                return count;
            end -= end[-1] == '\r';
            if (!read_line(&r, line, end, &words[count]) &&
                !dg_word_read(syntax, (dg_span){line, (size_t)(end - line)}, &words[count]))
                return count;
            ends[count++] = (uint32_t)next;
            start = next;
        }
    }
    return count;
}

/* x < 10^32. Splits it into four times 8 digits, and those into halves until they are single. */
DG_AVX2 DG_INLINE vec decimal_digits(dg_wide x)
{
    const uint64_t e8 = 100000000, e16 = e8 * e8;
    uint64_t low;
    const uint64_t high = dg_divide(x, dg_divisor_of(e16), &low);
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

DG_AVX2 DG_INLINE vec glyphs_of(const dg_base *base)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)base->glyph));
}

/* Windows are stored from right to left, each covering the unused bytes of the one before. The
 * last two would reach in front of `out`, and go by way of a copy. */
DG_AVX2 static char *unpack(const dg_spelling *spelling, char *out, const dg_limb *limbs,
                            size_t low, size_t high)
{
    const dg_base *const base = spelling->base;
    const size_t k = base->radix.digits;
    const bool hex = base->radix.base == 16;
    const vec glyphs = glyphs_of(base), flipped[2] = {flips(base, 0), flips(base, k)};
    for (size_t i = low, end = (high - low) * k; i < high; i++, end -= k) {
        const vec digits = hex ? hex_digits(limbs[i]) : decimal_digits(limbs[i]);
        const vec text = _mm256_shuffle_epi8(glyphs, flip(digits, flipped[i % 2]));
        if (end >= WINDOW)
            memcpy(out + end - WINDOW, &text, WINDOW);
        else
            memcpy(out + end - k, (const char *)&text + WINDOW - k, k);
    }
    return out + (high - low) * k;
}

/* Also from right to left, at the far end of the room, so that no window has to be shifted. */
DG_AVX2 DG_INLINE char *write_in(const dg_base *base, char *out, const dg_word *words, size_t count,
                                 bool hex)
{
    const reading r = reading_of(base);
    const vec glyphs = glyphs_of(base), flipped = flips(base, 0);
    const dg_wide bias = join_digits(flipped, &r);
    const uint64_t signs = !base->negative;
    char *const end = out + DG_LINES_PADDING + count * DG_WORD_BYTES, *p = end;
    for (const dg_word *word = words + count; word-- > words;) {
        const dg_wide magnitude = dg_word_magnitude(word);
        if (word->places || magnitude >> (hex ? 120 : 99)) {
            char line[DG_WORD_BYTES + DG_SPELL_SLACK];
            const size_t length = (size_t)(dg_word_write(base, line, word) - line);
            p = memcpy(p - length, line, length);
            continue;
        }
        const dg_wide x = signs ? magnitude : (dg_wide)word->units + bias;
        const vec digits = flip(hex ? hex_digits(x) : decimal_digits(x), flipped);
        const vec text = _mm256_shuffle_epi8(glyphs, digits);
        const uint32_t used =
            top_bits(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256())) | 1U << 31;
        *--p = '\n';
        memcpy(p - WINDOW, &text, WINDOW);
        p -= WINDOW - __builtin_ctz(used);
        p[-1] = '-';
        p -= signs & (word->units < 0);
    }
    memmove(out, p, (size_t)(end - p));
    return out + (end - p);
}

DG_AVX2 static char *write_lines(const dg_base *base, char *out, const dg_word *words, size_t count)
{
    return base->radix.base == 16 ? write_in(base, out, words, count, true)
                                  : write_in(base, out, words, count, false);
}

const dg_text_kernel dg_text_avx2 = {skip_digits, pack, read_lines, unpack, write_lines};
const dg_text_kernel dg_text_avx2_reading = {skip_digits, pack, read_lines, NULL, NULL};
#endif
