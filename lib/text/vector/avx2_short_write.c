/* From words to their digits: in the bases 2, 10 and 16, in colon notation up to base 100, in their
 * negatives, and in any positive base of characters. */
#include "text/vector/short.h"

#include "text/vector/avx2_spell.h"

#ifdef __x86_64__
#include <pthread.h>

typedef enum { BINARY, DECIMAL, HEX, COLONS } form;

/* Magnitudes of so many bits fit the digits of a form, in a negative base too. */
static const uint32_t most_bits[] = {[BINARY] = 94, [DECIMAL] = 99, [HEX] = 120, [COLONS] = 77};

typedef struct {
    vec glyphs, flipped;
    dg_wide bias;
    dg_divisor by8;               /* B^8, in colon notation */
    uint64_t fourth, over_fourth; /* there, B^4 and 2^(64 + fourth_shift) / B^4, rounded up */
    uint32_t fourth_shift;
    uint32_t size, over_square, over_size; /* B, 2^41 / B^2 and 2^20 / B, rounded up */
    uint32_t square_shift, size_shift;     /* in a base of characters, in place of 41 and 20 - 16 */
    char colon;
    bool pad;
} writing;

/* For each set of four digits that have tens: the shuffle that makes their text, flush right, from
 * their 8 characters and a colon. */
static uint8_t colon_shuffles[16][16];

static void fill_colon_shuffles(void)
{
    for (size_t set = 0; set < 16; set++) {
        uint8_t *p = colon_shuffles[set] + 16;
        for (uint8_t i = 4; i-- > 0;) {
            *--p = 8;
            *--p = (uint8_t)(2 * i + 1);
            if (set >> i & 1)
                *--p = (uint8_t)(2 * i);
        }
    }
}

DG_AVX2 DG_INLINE writing writing_of(const dg_style *style, form f)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    const dg_base *const base = style->base;
    const uint32_t b = (uint32_t)base->radix.base, square = b * b;
    writing w = {.glyphs = glyphs_of(base), .flipped = flips(base, 0), .size = b};
    if (f == BINARY)
        w.bias = (dg_wide)(uint32_t)binary_bias(base) << 64 | binary_bias(base);
    for (size_t i = 0; base->negative && f != BINARY && i < (f == COLONS ? 8 : 16); i++)
        w.bias = w.bias * square + (square - b);
    if (f == COLONS) {
        pthread_once(&once, fill_colon_shuffles);
        w.colon = style->colon;
        w.pad = style->pad;
        w.flipped = _mm256_set1_epi32((int32_t)dg_flip(base, 0, 1));
        w.fourth = (uint64_t)square * square;
        w.fourth_shift = dg_bit_length((w.fourth - 1) / 2);
        w.over_fourth = (uint64_t)(((dg_wide)1 << (64 + w.fourth_shift)) / w.fourth) + 1;
        w.by8 = dg_divisor_of(w.fourth * w.fourth);
        w.over_square = (uint32_t)(((uint64_t)1 << 41) / square + 1);
        w.over_size = (1 << 20) / b + 1;
    }
    return w;
}

/* The four digits of x in base B^4, the highest first. The reciprocal of B^4 has 64 bits, and so is
 * exact for any dividend of 63. */
DG_INLINE void wide_fours(dg_wide x, const writing *w, uint64_t *fours)
{
    uint64_t eights[2];
    eights[0] = dg_divide(x, w->by8, &eights[1]);
#pragma GCC unroll 2
    for (size_t i = 0; i < 2; i++) {
        fours[2 * i] = (uint64_t)((dg_wide)eights[i] * w->over_fourth >> 64) >> w->fourth_shift;
        fours[2 * i + 1] = eights[i] - fours[2 * i] * w->fourth;
    }
}

/* From those to 16 digits of 16 bits each, by halving as in decimal_digits(). The reciprocals are
 * exact as B^6 < 2^41 and B^3 < 2^20. */
DG_AVX2 DG_INLINE vec wide_digits(vec fours, const writing *w)
{
    vec q = _mm256_srli_epi64(_mm256_mul_epu32(fours, _mm256_set1_epi64x(w->over_square)), 41);
    vec r = _mm256_sub_epi64(fours, _mm256_mul_epu32(q, _mm256_set1_epi64x(w->size * w->size)));
    const vec twos = _mm256_or_si256(q, _mm256_slli_epi64(r, 32));
    q = _mm256_srli_epi16(_mm256_mulhi_epu16(twos, _mm256_set1_epi16((int16_t)w->over_size)), 4);
    r = _mm256_sub_epi16(twos, _mm256_mullo_epi16(q, _mm256_set1_epi16((int16_t)w->size)));
    return _mm256_or_si256(q, _mm256_slli_epi32(r, 16));
}

/* Each of the next three stores a biased number's digits before `end`, and returns how many of the
 * bytes count. This one also puts a colon at `end`. */
DG_AVX2 DG_INLINE size_t put_colons(char *end, vec digits, const writing *w)
{
    const vec zero = _mm256_setzero_si256();
    const vec tens = _mm256_mulhi_epu16(digits, _mm256_set1_epi16(6554));
    const vec ones = _mm256_sub_epi16(digits, _mm256_mullo_epi16(tens, _mm256_set1_epi16(10)));
    const vec text =
        _mm256_shuffle_epi8(w->glyphs, _mm256_or_si256(tens, _mm256_slli_epi16(ones, 8)));
    const uint32_t has_tens = top_bits(_mm256_cmpgt_epi8(_mm256_packs_epi16(tens, zero), zero));
    const uint32_t used = top_bits(_mm256_cmpgt_epi16(digits, zero)) | 1U << 30;
    const __m128i half[2] = {_mm256_castsi256_si128(text), _mm256_extracti128_si256(text, 1)};
    const __m128i colons = _mm_set1_epi8(w->colon);
    char *p = end + 1;
#pragma GCC unroll 4
    for (size_t i = 4; i-- > 0;) {
        const uint32_t set = w->pad ? 15 : has_tens >> (i / 2 * 16 + i % 2 * 4) & 15;
        const __m128i piece = i % 2 ? _mm_unpackhi_epi64(half[i / 2], colons)
                                    : _mm_unpacklo_epi64(half[i / 2], colons);
        _mm_storeu_si128((void *)(p - 16),
                         _mm_shuffle_epi8(piece, _mm_loadu_si128((void *)colon_shuffles[set])));
        p -= 8 + __builtin_popcount(set);
    }
    const size_t zeros = (size_t)__builtin_ctz(used) / 2, length = (size_t)(end - p);
    const bool starts_with_tens = has_tens >> (zeros / 8 * 16 + zeros % 8) & 1;
    return w->pad ? length - 3 * zeros - !starts_with_tens : length - 2 * zeros;
}

DG_AVX2 DG_INLINE size_t put_binary(char *end, dg_wide x, const writing *w)
{
    const uint64_t low = (uint64_t)x ^ (uint64_t)w->bias,
                   top = (uint64_t)(x >> 64) ^ (uint64_t)(w->bias >> 64);
    put_bits(end, (uint32_t)low);
    put_bits(end - WINDOW, (uint32_t)(low >> WINDOW));
    put_bits(end - 2 * WINDOW, (uint32_t)top);
    const uint64_t high = top << 1 | low >> 63,
                   has_high = high != 0; /* a branch would be a toss-up */
    return 63 * has_high + dg_bit_length(high | (low & (has_high - 1)) | 1);
}

DG_AVX2 DG_INLINE size_t put_characters(char *end, vec digits, const writing *w)
{
    digits = flip(digits, w->flipped);
    const uint32_t used = top_bits(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256())) | 1U << 31;
    _mm256_storeu_si256((void *)(end - WINDOW), _mm256_shuffle_epi8(w->glyphs, digits));
    return WINDOW - (size_t)__builtin_ctz(used);
}

/* The biased number whose digits are those of a word, if that suits the form. It is worked in
 * halves, which compilers keep in registers. */
DG_INLINE bool numeral_of(const dg_word *word, const writing *w, bool negative, form f, dg_wide *x)
{
    const int64_t high = (int64_t)(word->units >> 64);
    const uint64_t minus = negative ? 0 - (uint64_t)(word->places % 2) : (uint64_t)(high >> 63);
    uint64_t low = ((uint64_t)word->units ^ minus) - minus;
    uint64_t top = ((uint64_t)high ^ minus) + (minus & !low);
    if (negative) {
        low += (uint64_t)w->bias;
        top += (uint64_t)(w->bias >> 64) + (low < (uint64_t)w->bias);
    }
    *x = (dg_wide)top << 64 | low;
    return (f != COLONS || !word->places) && (uint64_t)(high >> (most_bits[f] - 64)) + 1 < 2;
}

/* Words are spelt from the last to the first, so that each covers what the one after it has
 * scribbled. */
typedef struct {
    char *end; /* of the next word's digits */
    uint8_t *lengths;
    bool packs, has_sign;
} cursor;

DG_INLINE cursor cursor_of(const dg_base *base, dg_slots *slots, size_t count)
{
    return (cursor){dg_slot_end(slots, count - 1), slots->lengths, slots->are_packed,
                    !base->negative};
}

/* Moves on from word i, whose digits have been stored, or are none. */
DG_INLINE void advance(cursor *c, const dg_word *words, size_t i, size_t length)
{
    if (c->packs)
        *c->end = '\n';
    if (c->packs && c->has_sign && length) {
        *(c->end - length - 1) = '-';
        length += words[i].units < 0;
    }
    c->lengths[i] = (uint8_t)length;
    c->end -= c->packs ? length + 1 : DG_SLOT_BYTES;
}

DG_AVX2 DG_INLINE void spell_each(const dg_style *style, const dg_word *words, size_t count,
                                  cursor c, form f)
{
    const writing w = writing_of(style, f);
    const bool negative = !c.has_sign;
    for (size_t i = count; i-- > 0;) {
        dg_wide x;
        advance(&c, words, i,
                !numeral_of(&words[i], &w, negative, f, &x) ? 0
                : f == BINARY                               ? put_binary(c.end, x, &w)
                              : put_characters(c.end, hex_digits(x), &w));
    }
}

DG_AVX2 DG_INLINE void spell_in(const dg_style *style, const dg_word *words, size_t count,
                                dg_slots *slots, form f)
{
    const cursor c = cursor_of(style->base, slots, count);
    if (c.packs && c.has_sign)
        spell_each(style, words, count, (cursor){c.end, c.lengths, true, true}, f);
    else if (c.packs)
        spell_each(style, words, count, (cursor){c.end, c.lengths, true, false}, f);
    else
        spell_each(style, words, count, (cursor){c.end, c.lengths, false, c.has_sign}, f);
}

/* `used` has a bit for each of the 16 digits that counts. */
DG_AVX2 DG_INLINE void put_narrow(cursor *c, const dg_word *words, size_t i, __m128i text,
                                  uint32_t used)
{
    if (!c->packs)
        _mm_storeu_si128((void *)(c->end - 32), _mm_set1_epi8('0'));
    _mm_storeu_si128((void *)(c->end - 16), text);
    advance(c, words, i, 16 - (size_t)__builtin_ctz(used));
}

/* For each half of a window, the digits that count: those that are not 0, and the last. */
DG_AVX2 DG_INLINE uint32_t used_in_halves(vec digits)
{
    return top_bits(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256())) | 0x80008000;
}

/* Two words to a window, if all have 16 digits or fewer and the base is 10. */
DG_AVX2 DG_INLINE bool spell_narrow(const dg_word *words, size_t count, cursor c)
{
    const uint64_t e8 = 100000000;
    uint64_t eights[DG_SLOTS + 1][2];
    vec twos[DG_SLOTS / 2];
    for (size_t i = 0; i < count; i++) {
        const uint64_t sign = (uint64_t)(words[i].units >> 64),
                       x = ((uint64_t)words[i].units ^ sign) - sign;
        if (x >= e8 * e8 || sign != (uint64_t)((int64_t)words[i].units >> 63))
            return false;
        eights[i][0] = x / e8;
        eights[i][1] = x % e8;
    }
    eights[count][0] = eights[count][1] = 0;
    for (size_t i = 0; i < count; i += 2)
        twos[i / 2] = decimal_twos(load(eights[i]));
    for (size_t i = (count + 1) / 2; i-- > 0;) {
        const vec digits = decimal_ones(twos[i]),
                  text = _mm256_or_si256(digits, _mm256_set1_epi8('0'));
        const uint32_t used = used_in_halves(digits);
        if (2 * i + 1 < count)
            put_narrow(&c, words, 2 * i + 1, _mm256_extracti128_si256(text, 1), used >> 16);
        put_narrow(&c, words, 2 * i, _mm256_castsi256_si128(text), used);
    }
    return true;
}

/* The same in base 16, if none is negative either. What it has stored otherwise does not count. */
DG_AVX2 DG_INLINE bool spell_narrow_hex(const dg_base *base, const dg_word *words, size_t count,
                                        cursor c)
{
    const vec glyphs = glyphs_of(base);
    uint64_t high = 0;
    c.has_sign = false;
    for (size_t i = count; i > 0 && !high; i -= dg_min(i, 2)) {
        const dg_wide a = (dg_wide)words[i - dg_min(i, 2)].units, b = (dg_wide)words[i - 1].units;
        const vec digits = hex_digits(a << 64 | (uint64_t)b),
                  text = _mm256_shuffle_epi8(glyphs, digits);
        const uint32_t used = used_in_halves(digits);
        put_narrow(&c, words, i - 1, _mm256_extracti128_si256(text, 1), used >> 16);
        if (i > 1)
            put_narrow(&c, words, i - 2, _mm256_castsi256_si128(text), used);
        high = (uint64_t)((a | b) >> 64);
    }
    return !high;
}

DG_AVX2 DG_INLINE void spell_in_hex(const dg_style *style, const dg_word *words, size_t count,
                                    dg_slots *slots)
{
    const cursor c = cursor_of(style->base, slots, count);
    if (!c.has_sign || !spell_narrow_hex(style->base, words, count, c))
        spell_in(style, words, count, slots, HEX);
}

/* The way to the digits is so long that the processor would have few words in hand at once. So each
 * third of it is a pass. */
DG_AVX2 DG_INLINE void spell_in_decimal(const dg_style *style, const dg_word *words, size_t count,
                                        dg_slots *slots)
{
    const writing w = writing_of(style, DECIMAL);
    const bool negative = style->base->negative;
    uint64_t eights[DG_SLOTS][4], left = 0;
    vec twos[DG_SLOTS];
    cursor c = cursor_of(style->base, slots, count);
    if (!negative && spell_narrow(words, count, c))
        return;
    for (size_t i = 0; i < count; i++) {
        dg_wide x;
        if (!numeral_of(&words[i], &w, negative, DECIMAL, &x)) {
            left |= (uint64_t)1 << i;
            x = 0;
        }
        decimal_eights(x, eights[i]);
    }
    for (size_t i = 0; i < count; i++)
        twos[i] = decimal_twos(load(eights[i]));
    for (size_t i = count; i-- > 0;)
        advance(&c, words, i, put_characters(c.end, decimal_ones(twos[i]), &w));
    for (; left; left &= left - 1)
        slots->lengths[__builtin_ctzll(left)] = 0;
}

/* In passes, for the same reason. */
DG_OWN_FRAME DG_AVX2 void spell_in_colons(const dg_style *style, const dg_word *words, size_t count,
                                          dg_slots *slots)
{
    const writing w = writing_of(style, COLONS);
    uint64_t fours[DG_SLOTS][4], left = 0;
    vec digits[DG_SLOTS];
    for (size_t i = 0; i < count; i++) {
        dg_wide x;
        if (!numeral_of(&words[i], &w, style->base->negative, COLONS, &x)) {
            left |= (uint64_t)1 << i;
            x = 0;
        }
        wide_fours(x, &w, fours[i]);
    }
    for (size_t i = 0; i < count; i++)
        digits[i] = flip(wide_digits(load(fours[i]), &w), w.flipped);
    cursor c = cursor_of(style->base, slots, count);
    for (size_t i = count; i-- > 0;)
        advance(&c, words, i, left >> i & 1 ? 0 : put_colons(c.end, digits[i], &w));
}

/* From eight numbers below B^4 to their 32 digits, by halving as in wide_digits(). Each reciprocal
 * has as many bits as its multiplier takes, which is more than its dividends have. */
DG_AVX2 DG_INLINE vec any_digits(vec fours, const writing *w)
{
    const vec over_square = _mm256_set1_epi64x(w->over_square);
    const __m128i shift = _mm_cvtsi32_si128((int)w->square_shift);
    const vec even = _mm256_srl_epi64(_mm256_mul_epu32(fours, over_square), shift);
    const vec odd =
        _mm256_srl_epi64(_mm256_mul_epu32(_mm256_srli_epi64(fours, 32), over_square), shift);
    vec q = _mm256_or_si256(even, _mm256_slli_epi64(odd, 32));
    vec r = _mm256_sub_epi32(fours,
                             _mm256_madd_epi16(q, _mm256_set1_epi32((int32_t)(w->size * w->size))));
    const vec twos = _mm256_or_si256(q, _mm256_slli_epi32(r, 16));
    q = _mm256_srl_epi16(_mm256_mulhi_epu16(twos, _mm256_set1_epi16((int16_t)w->over_size)),
                         _mm_cvtsi32_si128((int)w->size_shift));
    r = _mm256_sub_epi16(twos, _mm256_mullo_epi16(q, _mm256_set1_epi16((int16_t)w->size)));
    return _mm256_or_si256(q, _mm256_slli_epi16(r, 8));
}

DG_AVX2 DG_INLINE vec glyphs_for(vec digits, const dg_base *base)
{
    vec text = _mm256_shuffle_epi8(glyphs_of(base), digits);
    for (size_t first = 16; first < base->radix.base; first += 16) {
        const vec row =
            _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)(base->glyph + first)));
        text = _mm256_blendv_epi8(text, _mm256_shuffle_epi8(row, digits),
                                  _mm256_cmpgt_epi8(digits, _mm256_set1_epi8((char)(first - 1))));
    }
    return text;
}

/* Magnitudes of up to 32 digits, in any other positive base of characters. */
DG_OWN_FRAME DG_AVX2 void spell_in_any_base(const dg_base *base, const dg_word *words, size_t count,
                                            dg_slots *slots)
{
    const uint32_t b = (uint32_t)base->radix.base, bits = dg_bit_length(b - 1),
                   square_bits = dg_bit_length(b * b - 1);
    const writing w = {.size = b,
                       .square_shift = 30 + square_bits,
                       .size_shift = bits - 1,
                       .over_square = (uint32_t)(((uint64_t)1 << (30 + square_bits)) / (b * b) + 1),
                       .over_size = (1U << (15 + bits)) / b + 1};
    const uint32_t by4 = b * b * b * b;
    const dg_divisor by8 = dg_divisor_of((uint64_t)by4 * by4);
    uint32_t fours[DG_SLOTS][8];
    uint64_t left = 0;
    for (size_t i = 0; i < count; i++) {
        dg_wide x = dg_word_magnitude(&words[i]);
        memset(fours[i], 0, sizeof *fours);
        for (size_t k = 8; k && x; k -= 2) {
            uint64_t eight;
            x = dg_divide_any(x, by8, &eight);
            fours[i][k - 2] = (uint32_t)(eight / by4);
            fours[i][k - 1] = (uint32_t)(eight % by4);
        }
        left |= (uint64_t)(x != 0) << i;
    }
    cursor c = cursor_of(base, slots, count);
    for (size_t i = count; i-- > 0;) {
        const vec digits = any_digits(load(fours[i]), &w);
        const uint32_t used =
            top_bits(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256())) | 1U << 31;
        _mm256_storeu_si256((void *)(c.end - WINDOW), glyphs_for(digits, base));
        advance(&c, words, i, left >> i & 1 ? 0 : WINDOW - (size_t)__builtin_ctz(used));
    }
}

DG_AVX2 void dg_avx2_spell_words(const dg_style *style, const dg_word *words, size_t count,
                                 dg_slots *slots)
{
    const dg_base *const base = style->base;
    const uint64_t size = base->notation == DG_STANDARD ? base->radix.base : 0;
    if (size == 2)
        spell_in(style, words, count, slots, BINARY);
    else if (size == 10)
        spell_in_decimal(style, words, count, slots);
    else if (size == 16)
        spell_in_hex(style, words, count, slots);
    else if (base->notation == DG_COLONS && !style->width)
        spell_in_colons(style, words, count, slots);
    else if (base->notation != DG_COLONS && !base->negative)
        spell_in_any_base(base, words, count, slots);
    else
        memset(slots->lengths, 0, count);
}
#endif
