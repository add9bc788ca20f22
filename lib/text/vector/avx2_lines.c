/* From short lines to words.
 *
 * The work is done in passes over a round of lines: find the ends, take the digits, join them. Each
 * pass is a short loop without calls, so the processor has many lines in hand at once. */
#include "text/vector/avx2.h"
#include "text/vector/lines.h"

#ifdef __x86_64__

enum { ROUND = 64 /* lines, or a few more */, STRIDE = 2 * WINDOW };

/* How the lines of a base are read. */
typedef enum {
    BITS,    /* base 2: up to 96 digits */
    FIGURES, /* up to base 10: up to 31 characters, one of which may be a point */
    LETTERS, /* up to base 16: the same */
    SHORT,   /* up to base 36: up to 16 such */
    COLONS   /* up to base 100: up to 32 characters */
} form;

typedef struct {
    const dg_syntax *syntax;
    const char *text;
    const uint32_t *ends;
    dg_word *words;
} batch;

/* Finds line ends from `*at` on, for one round. Stops at a line that is too long for a word. */
DG_AVX2 DG_INLINE size_t find_ends(dg_span text, size_t *at, uint32_t *ends)
{
    size_t count = 0, p = *at;
    for (size_t idle = 0; p < text.length && count < ROUND && idle * STRIDE < DG_WORD_BYTES;
         p += STRIDE) {
        uint64_t found = bytes_equal(load(text.start + p), '\n') |
                         (uint64_t)bytes_equal(load(text.start + p + WINDOW), '\n') << WINDOW;
        found = _bzhi_u64(found, (uint32_t)dg_min(text.length - p, STRIDE));
        idle = found ? 0 : idle + 1;
        uint32_t *next = ends + count;
        count += (size_t)__builtin_popcountll(found);
        do {
#pragma GCC unroll 4
            for (size_t i = 0; i < 4; i++, found = _blsr_u64(found))
                *next++ = (uint32_t)(p + 1 + _tzcnt_u64(found));
        } while (found);
    }
    *at = count < ROUND ? text.length : p;
    return count;
}

/* The line between its sign and its line end. */
typedef struct {
    const char *end;
    size_t length;
    bool minus;
} body;

DG_INLINE body body_of(const char *text, size_t start, size_t next)
{
    const char *const newline = text + next - 1, *const end = newline - (newline[-1] == '\r');
    const bool minus = text[start] == '-';
    return (body){end, (size_t)(end - text) - start - minus, minus};
}

DG_INLINE dg_signed_wide with_sign(dg_wide x, bool minus)
{
    const dg_wide sign = (dg_wide)(dg_signed_wide) - (int64_t)minus;
    return (dg_signed_wide)((x ^ sign) - sign);
}

DG_AVX2 DG_INLINE bool take_bits(body b, uint64_t bias, dg_word *word)
{
    if (b.length - 1 >= 3 * WINDOW)
        return false;
    uint64_t bits[3], others = 0;
#pragma GCC unroll 3
    for (size_t i = 0; i < 3; i++) {
        const size_t length = dg_min(b.length - dg_min(b.length, i * WINDOW), WINDOW);
        const vec text = load(b.end - dg_min(b.length, i * WINDOW) - WINDOW);
        const vec digits = _mm256_and_si256(figures(text), last_bytes(length));
        others |= top_bits(_mm256_adds_epu8(digits, _mm256_set1_epi8(128 - 2)));
        bits[i] = join_bits(digits);
    }
    const dg_wide wide_bias = (dg_wide)bias << 64 | bias;
    const dg_wide value = (dg_wide)bits[2] << 64 | (bits[1] << WINDOW | bits[0]);
    *word = (dg_word){with_sign((value ^ wide_bias) - wide_bias, b.minus), 0};
    return !others;
}

DG_AVX2 DG_INLINE vec last_digits(const char *end, size_t count, form f)
{
    const vec text = load(end - WINDOW);
    return _mm256_and_si256(f == FIGURES ? figures(text) : worth(text), last_bytes(count));
}

DG_AVX2 DG_INLINE bool take_characters(body b, const reading *r, char point, form f, vec *out,
                                       uint32_t *places)
{
    if (b.length - 1 >= (f == SHORT ? WINDOW / 2 : WINDOW - 1))
        return false;
    *out = last_digits(b.end, b.length, f);
    const uint32_t others = non_digits(*out, r);
    if (!others)
        return true;
    *places = (uint32_t)__builtin_clz(others);
    *out = _mm256_blendv_epi8(last_digits(b.end - 1, b.length - 1, f), *out, last_bytes(*places));
    return !(others & (others - 1)) && point && *(b.end - *places - 1) == point && b.length > 1;
}

/* `out` has room to scribble behind it. */
DG_AVX2 DG_INLINE bool take_colons(body b, const reading *r, char colon, const uint64_t *shuffles,
                                   vec *out)
{
    if (b.length - 1 >= WINDOW)
        return false;
    const vec text = load(b.end - WINDOW), outside = _mm256_set1_epi8(-1);
    const uint32_t inside = UINT32_MAX << (WINDOW - b.length);
    const colon_window w = colon_window_of(
        _mm256_blendv_epi8(outside, figures(text), last_bytes(b.length)),
        _mm256_blendv_epi8(outside, figures(load(b.end - WINDOW - 1)), last_bytes(b.length - 1)),
        r);
    const uint32_t colons = bytes_equal(text, colon) & w.digits << 1 & w.digits >> 1;
    const uint32_t last = w.digits & ~(w.digits >> 1);
    *out = _mm256_setzero_si256();
    squeeze((uint8_t *)(out + 1) - __builtin_popcount(last), w.values, last, shuffles);
    return !w.bad && (w.digits | colons) == inside;
}

/* Up to base 16, joins the eights in pairs. 16^8 does not fit the multiplier, nor 16^16 a word. */
DG_AVX2 DG_INLINE vec join_halves(vec digits, const reading *r, form f)
{
    const vec eights = join_eights(digits, r), next = _mm256_srli_si256(eights, 8);
    if (f == SHORT || f == COLONS)
        return eights;
    const vec most = _mm256_mul_epu32(eights, _mm256_set1_epi64x((int64_t)r->by8 - 1));
    return _mm256_add_epi64(most, _mm256_add_epi64(eights, next));
}

DG_AVX2 DG_INLINE dg_wide join_word(const vec *halves, uint64_t by8, form f)
{
    uint64_t e[4];
    memcpy(e, halves, sizeof e);
    if (f == SHORT || f == COLONS)
        return (dg_wide)e[2] * by8 + e[3];
    return f == FIGURES ? (dg_wide)e[0] * (by8 * by8) + e[2]
                        : (dg_wide)e[0] * (by8 * by8 - 1) + e[0] + e[2];
}

/* The signs have a pass of their own, as most rounds have none. */
DG_AVX2 DG_INLINE void join_words(const dg_base *base, vec *digits, const bool *minus,
                                  dg_word *words, size_t count, form f)
{
    const reading r = reading_of(base);
    const vec flipped = flips(base, 0), bias_halves = join_halves(flipped, &r, f);
    const dg_wide bias = join_word(&bias_halves, r.by8, f);
    for (size_t i = 0; i < count; i++)
        digits[i] = join_halves(flip(digits[i], flipped), &r, f);
    for (size_t i = 0; i < count; i++)
        words[i].units = (dg_signed_wide)join_word(&digits[i], r.by8, f);
    if (bias || memchr(minus, true, count))
        for (size_t i = 0; i < count; i++)
            words[i].units = with_sign((dg_wide)words[i].units - bias, minus[i]);
}

/* Reads lines `first` to `last` - 1, as far as they have the form, and returns the next. */
DG_AVX2 DG_INLINE size_t read_in(const batch *lines, size_t first, size_t last, form f)
{
    const batch l = *lines;
    const dg_base *const base = l.syntax->base;
    const char point = (char)(base->negative ? '\0' : dg_plain_point(l.syntax));
    const char colon = l.syntax->colon;
    const uint64_t *const shuffles = f == COLONS ? dg_avx2_shuffles() : NULL;
    const uint64_t bias = binary_bias(base);
    const reading r = reading_of(base);
    vec digits[ROUND + STRIDE + 1];
    bool minus[ROUND + STRIDE];
    size_t i = first;
    for (size_t start = i ? l.ends[i - 1] : 0; i < last; start = l.ends[i++]) {
        const body b = body_of(l.text, start, l.ends[i]);
        vec *const out = &digits[i - first];
        minus[i - first] = b.minus;
        l.words[i].places = 0;
        if (!(f == BITS     ? take_bits(b, bias, &l.words[i])
              : f == COLONS ? take_colons(b, &r, colon, shuffles, out)
                            : take_characters(b, &r, point, f, out, &l.words[i].places)))
            break;
    }
    if (f != BITS)
        join_words(base, digits, minus, l.words + first, i - first, f);
    return i;
}

DG_AVX2 __attribute__((noinline)) static size_t read_usual(const batch *l, size_t first,
                                                           size_t last)
{
    const uint64_t size = l->syntax->base->radix.base;
    return size == 2    ? read_in(l, first, last, BITS)
           : size <= 10 ? read_in(l, first, last, FIGURES)
           : size <= 16 ? read_in(l, first, last, LETTERS)
           : size <= 36 ? read_in(l, first, last, SHORT)
                        : read_in(l, first, last, COLONS);
}

static bool read_unusual(const batch *l, size_t i)
{
    const size_t start = i ? l->ends[i - 1] : 0, length = l->ends[i] - 1 - start;
    const char *const line = l->text + start;
    return length && dg_word_read(l->syntax, (dg_span){line, length - (line[length - 1] == '\r')},
                                  &l->words[i]);
}

DG_AVX2 size_t dg_avx2_read_lines(const dg_syntax *syntax, dg_span text, dg_word *words,
                                  uint32_t *ends)
{
    uint32_t found[DG_LINES_BATCH + ROUND + STRIDE + 4];
    const batch l = {syntax, text.start, found, words};
    size_t count = 0;
    for (size_t at = 0; at < text.length && count < DG_LINES_BATCH;) {
        const size_t last = dg_min(count + find_ends(text, &at, found + count), DG_LINES_BATCH);
        while (count < last && (count = read_usual(&l, count, last)) < last &&
               read_unusual(&l, count))
            count++;
        if (count < last)
            break;
    }
    memcpy(ends, found, count * sizeof *ends);
    return count;
}
#endif
