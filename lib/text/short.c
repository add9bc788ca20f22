#include "text/short.h"

#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"

/* x = x b + digit, unless that might not fit. */
DG_INLINE bool push_digit(dg_signed_wide *x, int64_t base, uint32_t base_bits, uint64_t digit)
{
    if ((uint64_t)((int64_t)(*x >> 64) >> (62 - base_bits)) + 1 >= 2)
        return false;
    *x = *x * base + digit;
    return true;
}

static bool read_colons(const dg_syntax *syntax, const char *p, const char *end, dg_word *word)
{
    const dg_base *const base = syntax->base;
    const uint32_t bits = dg_bit_length(base->radix.base);
    for (;; p++) {
        const char *const start = p;
        uint64_t digit = 0;
        for (; p < end && dg_is_digit(base, *p) && digit < base->radix.base; p++)
            digit = 10 * digit + (uint64_t)(*p - '0');
        if (p == start || digit >= base->radix.base ||
            !push_digit(&word->units, dg_base_value(base), bits, digit))
            return false;
        if (p == end || *p != syntax->colon)
            return p == end;
    }
}

static bool read_characters(const dg_base *base, const char *p, const char *end, char point,
                            dg_word *word)
{
    const int64_t size = dg_base_value(base);
    const uint32_t bits = dg_bit_length(base->radix.base);
    dg_signed_wide units = 0;
    if ((size_t)(end - p) * (bits - 1) > DG_WORD_DIGITS)
        return false;
    for (const char *const start = p; p < end; p++) {
        const uint8_t digit = base->worth[(uint8_t)*p];
        if (digit == DG_NO_DIGIT) {
            if (!point || *p != point || word->places || p == start || p + 1 == end)
                return false;
            word->places = (uint32_t)(end - p - 1);
        } else if (!push_digit(&units, size, bits, digit)) {
            return false;
        }
    }
    word->units = base->negative && word->places % 2 ? -units : units;
    return true;
}

bool dg_word_read(const dg_syntax *syntax, dg_span text, dg_word *word)
{
    const dg_base *const base = syntax->base;
    if (!dg_has_plain_digits(base))
        return base->notation == DG_MIXED      ? dg_mixed_read(syntax, text, word)
               : base->notation == DG_BALANCED ? dg_balanced_read(syntax, text, word)
                                               : dg_bijective_read(syntax, text, word);
    const char *p = text.start, *const end = p + text.length;
    const bool minus = p < end && *p == '-' && !dg_is_digit(base, '-');
    p += minus;
    if (p == end || text.length > DG_WORD_PLACES)
        return false;
    const dg_base *const prefixed = dg_prefix_at(syntax, (dg_span){p, (size_t)(end - p)});
    *word = (dg_word){0};
    const bool read = prefixed ? read_characters(prefixed, p + 2, end, '\0', word)
                      : base->notation == DG_COLONS
                          ? read_colons(syntax, p, end, word)
                          : read_characters(base, p, end, dg_plain_point(syntax), word);
    if (minus)
        word->units = -word->units;
    return read;
}

/* Divides x by d, rounding down, and negates the quotient if asked to. Returns the remainder. */
DG_INLINE uint64_t peel(dg_signed_wide *x, dg_divisor d, bool negate)
{
    uint64_t rem;
    const dg_signed_wide sign = *x >> 127;
    const dg_signed_wide q = (dg_signed_wide)dg_divide_any((dg_wide)(*x ^ sign), d, &rem) ^ sign;
    *x = negate ? -q : q;
    return sign ? d.value - 1 - rem : rem;
}

/* Stores the digits of x before `end`, whole limbs while there are any, and returns the first. */
static uint32_t *split_word(const dg_base *base, dg_signed_wide x, uint32_t *end)
{
    const dg_radix *const radix = &base->radix;
    const dg_signed_wide limit = radix->limb.value;
    while (x >= limit || x <= -limit) {
        dg_signed_wide rest = peel(&x, radix->limb, false) + base->odd_places;
        const dg_limb limb = peel(&rest, radix->limb, false);
        x = base->negative && radix->digits % 2 ? -(x + rest) : x + rest;
        end -= radix->digits;
        dg_split_limb(base, limb, 0, end);
    }
    while (x)
        *--end = (uint32_t)peel(&x, base->digit, base->negative);
    return end;
}

char *dg_word_write(const dg_base *base, char *out, const dg_word *word)
{
    const dg_spelling spelling = {base, ':', 0};
    const bool minus = !base->negative && word->units < 0;
    const bool negate = base->negative ? word->places % 2 : minus;
    uint32_t digits[DG_WORD_DIGITS + 2], *end = digits + DG_COUNT(digits);
    uint32_t *first = split_word(base, negate ? -word->units : word->units, end);
    const uint32_t *const point = end - word->places;
    while (first >= point)
        *--first = 0;
    while (end > point && !end[-1])
        end--;
    *out = '-';
    out = dg_spell(&spelling, out + minus, first, (size_t)(point - first));
    if (end > point) {
        *out = '.';
        out = dg_spell(&spelling, out + 1, point, (size_t)(end - point));
    }
    out -= base->notation == DG_COLONS;
    *out = '\n';
    return out + 1;
}
