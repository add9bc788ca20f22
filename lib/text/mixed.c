#include "text/mixed.h"

enum { SHORT_DIGITS = 19 }; /* 10^19 < 2^64 */

/* Steps over `mark` if a digit follows it. */
static bool scan_before_digit(dg_scanner *s, char mark)
{
    const bool found = s->end - s->p >= 2 && *s->p == mark && dg_is_digit(s->base, s->p[1]);
    s->p += found;
    return found;
}

typedef struct {
    const char *start;
    uint64_t value; /* UINT64_MAX if it is more */
} place;

static place scan_place(dg_scanner *s)
{
    place next = {s->p, 0};
    if (!dg_nat_fits(dg_scan_run(s).value.top, &next.value))
        next.value = UINT64_MAX;
    return next;
}

/* The size of a place is known only when all have been counted. */
dg_value dg_mixed_scan(dg_scanner *s, dg_value first)
{
    const dg_mixed *const mixed = &s->base->mixed;
    place later[DG_MOST_SIZES];
    size_t count = 0;
    const bool has_days = dg_allows_hyphen(s) && scan_before_digit(s, '-');
    if (has_days)
        later[count++] = scan_place(s);
    else if (!s->base->hyphens && s->colon != '-' && scan_before_digit(s, '-'))
        dg_refuse(s, "only the base dhms reads days before a '-'");
    while (count < mixed->count && scan_before_digit(s, s->colon))
        later[count++] = scan_place(s);
    if (scan_before_digit(s, s->colon))
        dg_refuse(s, "there are more places than the base has");
    if (has_days && count < mixed->count)
        dg_refuse(s, "after days and '-' come hours, minutes and seconds, as in 1-04:18:35");
    const uint64_t *const sizes = mixed->sizes + mixed->count - count;
    dg_nat x = first.top;
    for (size_t i = 0; i < count && dg_ok(s->w); i++) {
        if (later[i].value >= sizes[i]) {
            dg_refuse(s, "a place is too large: each after the first must be less than its size");
            s->p = later[i].start;
        }
        x = dg_nat_mul_word(s->w, x, sizes[i]);
        x = dg_nat_add(s->w, x, dg_nat_from(s->w, later[i].value, x.radix));
    }
    return dg_value_of(x, false);
}

dg_nat dg_mixed_split(dg_work *w, const dg_base *base, dg_nat x, uint32_t *later)
{
    const dg_mark mark = w->top;
    for (size_t i = base->mixed.count; i-- > 0;) {
        dg_nat rest;
        x = dg_nat_div(w, x, dg_nat_of(&base->mixed.sizes[i], 1, x.radix), &rest);
        later[i] = (uint32_t)dg_nat_limb(rest, 0);
        x = dg_nat_keep(w, mark, x);
    }
    return x;
}

/* Exactly `width` digits. */
DG_INLINE char *put_decimal(char *out, uint64_t x, size_t width)
{
    for (size_t i = width; i-- > 0; x /= 10)
        out[i] = (char)('0' + x % 10);
    return out + width;
}

char *dg_mixed_spell(const dg_style *style, char *out, const uint32_t *later)
{
    const dg_mixed *const mixed = &style->base->mixed;
    const char colon = style->colon;
    for (size_t i = 0, count = mixed->count; i < count; i++) {
        *out = colon;
        out = mixed->widths[i] == 2 ? put_decimal(out + 1, later[i], 2)
                                    : put_decimal(out + 1, later[i], mixed->widths[i]);
    }
    return out;
}

/* Reads 1 to SHORT_DIGITS digits, and returns their end or NULL. */
DG_INLINE const char *take_decimal(const char *start, const char *end, uint64_t *x)
{
    const char *p = start;
    uint64_t value = 0;
    for (; p < end && (uint8_t)(*p - '0') < 10; p++)
        value = 10 * value + (uint8_t)(*p - '0');
    *x = value;
    return p == start || p - start > SHORT_DIGITS ? NULL : p;
}

/* The same for all the places of a whole part, if their value is below 2^64. */
DG_INLINE const char *take_places(const dg_syntax *syntax, const char *p, const char *end,
                                  uint64_t *x)
{
    const dg_mixed *const mixed = &syntax->base->mixed;
    uint64_t later[DG_MOST_SIZES];
    size_t count = 0;
    p = take_decimal(p, end, x);
    const bool has_days = p && p < end && *p == '-' && syntax->base->hyphens &&
                          !syntax->hyphen_is_minus && syntax->colon != '-';
    if (has_days)
        p = take_decimal(p + 1, end, &later[count++]);
    while (p && p < end && *p == syntax->colon && count < mixed->count)
        p = take_decimal(p + 1, end, &later[count++]);
    if (has_days && count < mixed->count)
        return NULL;
    const uint64_t *const sizes = mixed->sizes + mixed->count - count;
    for (size_t i = 0; i < count; i++)
        if (later[i] >= sizes[i] || __builtin_mul_overflow(*x, sizes[i], x) ||
            __builtin_add_overflow(*x, later[i], x))
            return NULL;
    return p;
}

bool dg_mixed_read(const dg_syntax *syntax, dg_span text, dg_word *word)
{
    const char *const end = text.start + text.length;
    const bool minus = text.length && *text.start == '-';
    uint64_t whole, fraction;
    const char *const point = take_places(syntax, text.start + minus, end, &whole);
    if (!point)
        return false;
    *word = (dg_word){whole, 0};
    if (point < end) {
        if (!*point || *point != dg_plain_point(syntax) || end - point > SHORT_DIGITS ||
            take_decimal(point + 1, end, &fraction) != end)
            return false;
        word->places = (uint32_t)(end - point - 1);
        word->units = word->units * dg_limb_pow(10, word->places) + fraction;
    }
    if (minus)
        word->units = -word->units;
    return true;
}

/* `fraction` has `places` digits, of which the last may be zeros. */
static char *put_fraction(const dg_style *style, char *out, uint64_t fraction, size_t places)
{
    for (; places && fraction % 10 == 0; places--)
        fraction /= 10;
    if (!places && !style->places)
        return out;
    *out = style->point;
    out = put_decimal(out + 1, fraction, places);
    return put_decimal(out, 0, dg_max(style->places, places) - places);
}

char *dg_mixed_write(const dg_style *style, char *out, const dg_word *word)
{
    enum {
        SHORT_LENGTH = 80
    }; /* leaves a line the room for a sign, a first place and a fraction */
    const dg_mixed *const mixed = &style->base->mixed;
    if (style->group || style->width > SHORT_DIGITS || mixed->length > SHORT_LENGTH ||
        ((word->places || style->places) && (dg_max(word->places, style->places) > SHORT_DIGITS ||
                                             style->ratio || style->point == style->colon)))
        return NULL;
    const dg_wide magnitude = dg_word_magnitude(word);
    const uint64_t unit = word->places ? dg_limb_pow(10, word->places) : 1;
    if (magnitude >> 64 >= unit)
        return NULL;
    uint64_t first = (uint64_t)(word->places ? magnitude / unit : magnitude);
    const uint64_t fraction = (uint64_t)magnitude - first * unit;
    uint32_t later[DG_MOST_SIZES];
    for (size_t i = mixed->count; i-- > 0; first /= mixed->sizes[i])
        later[i] = (uint32_t)(first % mixed->sizes[i]);
    size_t width = 1;
    for (uint64_t rest = first; rest >= 10; rest /= 10)
        width++;
    *out = '-';
    out = put_decimal(out + (word->units < 0), first, dg_max(width, style->width));
    return put_fraction(style, dg_mixed_spell(style, out, later), fraction, word->places);
}
