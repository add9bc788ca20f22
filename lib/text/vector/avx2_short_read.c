/* From short texts to words.
 *
 * The work is done in passes over a round of texts: take the digits, join them, give them signs.
 * Each pass is a short loop without calls, so the processor has many texts in hand at once. */
#include "text/vector/short.h"

#include "text/vector/avx2.h"

#ifdef __x86_64__

enum { ROUND = 64 };

/* How the numbers of a base are read. */
typedef enum {
    BITS,    /* base 2: up to 96 digits */
    FIGURES, /* up to base 10: up to 31 characters, one of which may be a point */
    LETTERS, /* up to base 16: the same */
    SHORT,   /* up to base 36: up to 16 such */
    COLONS   /* up to base 100: up to 32 characters */
} form;

/* A text after its sign. An empty one that stands before a minus has the length SIZE_MAX. */
typedef struct {
    const char *end;
    size_t length;
    bool minus;
} body;

DG_INLINE body body_of(dg_span text)
{
    const bool minus = *text.start == '-';
    return (body){text.start + text.length, text.length - minus, minus};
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

DG_AVX2 DG_INLINE bool read_round(const dg_syntax *syntax, const dg_span *texts, size_t count,
                                  dg_word *words, uint8_t *unread, form f)
{
    const dg_base *const base = syntax->base;
    const char point = (char)(base->negative ? '\0' : dg_plain_point(syntax));
    const char colon = syntax->colon;
    const uint64_t *const shuffles = f == COLONS ? dg_avx2_shuffles() : NULL;
    const uint64_t bias = binary_bias(base);
    const reading r = reading_of(base);
    vec digits[ROUND + 1];
    bool minus[ROUND], has_all = true;
    memset(unread, 0, count);
    for (size_t i = 0; i < count; i++) {
        const body b = body_of(texts[i]);
        minus[i] = b.minus;
        words[i].places = 0;
        if (!(f == BITS     ? take_bits(b, bias, &words[i])
              : f == COLONS ? take_colons(b, &r, colon, shuffles, &digits[i])
                            : take_characters(b, &r, point, f, &digits[i], &words[i].places))) {
            digits[i] = _mm256_setzero_si256();
            unread[i] = 1;
            has_all = false;
        }
    }
    if (f != BITS)
        join_words(base, digits, minus, words, count, f);
    return has_all;
}

/* ---- Most numbers have 16 characters or fewer, in a base up to 10 or in hex. They need half
 * a window. */

enum { NARROW = WINDOW / 2 };

static bool are_narrow(const dg_span *texts, size_t count)
{
    size_t i = 0;
    while (i < count && texts[i].length <= NARROW)
        i++;
    return i == count;
}

DG_AVX2 DG_INLINE __m128i half_of(vec v)
{
    return _mm256_castsi256_si128(v);
}

DG_AVX2 DG_INLINE __m128i narrow_digits(body b)
{
    const __m128i text = _mm_loadu_si128((const void *)(b.end - NARROW));
    return _mm_and_si128(_mm_sub_epi8(text, _mm_set1_epi8('0')),
                         half_of(last_bytes(NARROW + b.length)));
}

DG_AVX2 DG_INLINE uint32_t narrow_non_digits(__m128i digits, const reading *r)
{
    return (uint32_t)_mm_movemask_epi8(_mm_adds_epu8(digits, half_of(r->excess)));
}

/* Closes the gap that a point leaves, if there is one. Returns whether `length` bytes were a
 * number. */
DG_AVX2 DG_INLINE bool drop_point(__m128i *digits, size_t length, const reading *r, char point,
                                  uint32_t *places)
{
    static const int64_t before_point[] = {-1, -1, 0, 0};
    const uint32_t others = narrow_non_digits(*digits, r);
    if (!others)
        return length - 1 < NARROW;
    const size_t at = _tzcnt_u64(others), after = NARROW - 1 - at;
    const char mark = (char)(((const char *)digits)[at] + '0');
    const __m128i moves = _mm_loadu_si128((const void *)((const char *)before_point + after));
    *digits = _mm_shuffle_epi8(
        *digits, _mm_add_epi8(_mm_set_epi64x(0x0F0E0D0C0B0A0908, 0x0706050403020100), moves));
    *places = (uint32_t)after;
    return !_blsr_u32(others) && mark == point && point && length > 1;
}

/* The values of four numbers. */
DG_AVX2 DG_INLINE vec join_narrow(const __m128i *digits, const reading *r, vec by4)
{
    const vec a = _mm256_madd_epi16(_mm256_maddubs_epi16(load(digits), r->by[0]), r->by[1]);
    const vec b = _mm256_madd_epi16(_mm256_maddubs_epi16(load(digits + 2), r->by[0]), r->by[1]);
    const vec eights = _mm256_madd_epi16(_mm256_packus_epi32(a, b), by4);
    const vec values =
        _mm256_add_epi64(_mm256_mul_epu32(eights, _mm256_set1_epi64x((int64_t)r->by8)),
                         _mm256_srli_epi64(eights, 32));
    return _mm256_permute4x64_epi64(values, 0xD8);
}

DG_OWN_FRAME DG_AVX2 bool read_narrow(const dg_syntax *syntax, const dg_span *texts, size_t count,
                                      dg_word *words, uint8_t *unread)
{
    const uint64_t size = syntax->base->radix.base;
    const reading r = reading_of(syntax->base);
    const char point = dg_plain_point(syntax);
    const vec by4 = _mm256_set1_epi32((int32_t)(1 << 16 | size * size * size * size));
    __m128i digits[ROUND + 3];
    int64_t values[ROUND + 3];
    int8_t signs[ROUND];
    __m128i greatest = _mm_setzero_si128();
    size_t all_lengths = 0; /* each less 1, so that an empty text sets the top bit */
    for (size_t i = 0; i < count; i++) {
        const body b = body_of(texts[i]);
        signs[i] = (int8_t)-b.minus;
        digits[i] = narrow_digits(b);
        greatest = _mm_max_epu8(greatest, digits[i]);
        all_lengths |= b.length - 1;
        words[i].places = 0;
    }
    bool has_all = true;
    memset(unread, 0, count);
    if (narrow_non_digits(greatest, &r) || all_lengths >= NARROW)
        for (size_t i = 0; i < count; i++)
            if (!drop_point(&digits[i], texts[i].length + (size_t)signs[i], &r, point,
                            &words[i].places)) {
                unread[i] = 1;
                has_all = false;
            }
    memset(digits + count, 0, 3 * sizeof *digits);
    for (size_t i = 0; i < count; i += 4)
        _mm256_storeu_si256((void *)(values + i), join_narrow(digits + i, &r, by4));
    for (size_t i = 0; i < count; i++)
        words[i].units = (values[i] ^ signs[i]) - signs[i];
    return has_all;
}

/* Integers only, two to a window. Returns false if any text is something else. */
DG_OWN_FRAME DG_AVX2 bool read_narrow_hex(const dg_span *texts, size_t count, dg_word *words)
{
    const vec backward = _mm256_broadcastsi128_si256(_mm_set_epi64x(-1, 0x00020406080A0C0E));
    vec all = _mm256_setzero_si256();
    bool has_empty = false;
    for (size_t i = 0; i < count; i += 2) {
        const size_t next = dg_min(i + 1, count - 1);
        const dg_span a = texts[i], b = texts[next];
        const vec text = _mm256_loadu2_m128i((const void *)(b.start + b.length - NARROW),
                                             (const void *)(a.start + a.length - NARROW));
        const vec digits = _mm256_and_si256(
            worth(text), _mm256_setr_m128i(half_of(last_bytes(NARROW + a.length)),
                                           half_of(last_bytes(NARROW + b.length))));
        const vec values = _mm256_shuffle_epi8(
            _mm256_maddubs_epi16(digits, _mm256_set1_epi16(1 << 8 | 16)), backward);
        _mm256_storeu2_m128i((void *)&words[next].units, (void *)&words[i].units, values);
        words[i].places = words[next].places = 0;
        all = _mm256_or_si256(all, digits);
        has_empty |= !a.length | !b.length;
    }
    return !has_empty && _mm256_testz_si256(all, _mm256_set1_epi8(-16));
}

DG_OWN_FRAME DG_AVX2 bool read_wide(const dg_syntax *syntax, const dg_span *texts, size_t count,
                                    dg_word *words, uint8_t *unread)
{
    const uint64_t size = syntax->base->radix.base;
    return size == 2    ? read_round(syntax, texts, count, words, unread, BITS)
           : size <= 10 ? read_round(syntax, texts, count, words, unread, FIGURES)
           : size <= 16 ? read_round(syntax, texts, count, words, unread, LETTERS)
           : size <= 36 ? read_round(syntax, texts, count, words, unread, SHORT)
                        : read_round(syntax, texts, count, words, unread, COLONS);
}

DG_AVX2 bool dg_avx2_read_words(const dg_syntax *syntax, const dg_span *texts, size_t count,
                                dg_word *words, uint8_t *unread)
{
    const bool may_be_narrow = syntax->base->radix.base <= 10 && !syntax->base->negative;
    bool may_be_hex = dg_is_standard(syntax->base, 16), has_all = true;
    for (size_t i = 0; i < count; i += ROUND) {
        const size_t n = dg_min(count - i, ROUND);
        may_be_hex =
            may_be_hex && are_narrow(texts + i, n) && read_narrow_hex(texts + i, n, words + i);
        if (may_be_hex)
            memset(unread + i, 0, n);
        else
            has_all &= (may_be_narrow && are_narrow(texts + i, n) ? read_narrow : read_wide)(
                syntax, texts + i, n, words + i, unread + i);
    }
    return has_all;
}
#endif
