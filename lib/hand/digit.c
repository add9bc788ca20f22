/* What can be read off a numeral without carrying.
 *
 * The places below p are worth less than |b|^p whatever their digits, and any two fillings of them
 * differ by less than that too. So the highest place where two numerals differ decides their order,
 * in a negative base as in a positive one. */
#include "hand/digit.h"

dg_digits dg_digits_of(const dg_base *base, const uint32_t *digit, size_t length, ptrdiff_t low)
{
    while (length && !digit[length - 1])
        length--;
    if (!length)
        return dg_digits_zero(base);
    size_t zeros = 0;
    while (!digit[zeros])
        zeros++;
    return (dg_digits){base, digit + zeros, length - zeros, low + (ptrdiff_t)zeros, false};
}

/* The digits of x from place `low` up to, but without, place `end`. */
static dg_digits slice(dg_digits x, ptrdiff_t low, ptrdiff_t end)
{
    low = dg_higher(low, x.low);
    end = dg_lower(end, dg_digits_end(x));
    if (low >= end)
        return dg_digits_zero(x.base);
    const uint32_t *const digit = x.digit + (low - x.low);
    return dg_digits_marked(dg_digits_of(x.base, digit, (size_t)(end - low), low), x.minus);
}

dg_digits dg_digits_above(dg_digits x, ptrdiff_t place)
{
    return slice(x, place, PTRDIFF_MAX);
}

dg_digits dg_digits_below(dg_digits x, ptrdiff_t place)
{
    return slice(x, PTRDIFF_MIN, place);
}

int dg_digits_cmp(dg_digits x, dg_digits y)
{
    if (x.minus != y.minus)
        return x.minus ? -1 : 1;
    const ptrdiff_t low = dg_lower(x.low, y.low);
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), dg_digits_end(y)); place-- > low;) {
        const uint32_t ours = dg_digits_at(x, place), theirs = dg_digits_at(y, place);
        if (ours != theirs)
            return ((ours > theirs) != x.minus ? 1 : -1) * dg_place_sign(x.base, place);
    }
    return 0;
}

/* Reads x from the top until the value reaches `enough` or the place `*last`, which is updated. */
static dg_signed_wide read_head(dg_digits x, dg_signed_wide enough, ptrdiff_t *last)
{
    dg_signed_wide head = 0;
    ptrdiff_t place = dg_digits_end(x);
    while (place > *last && -enough < head && head < enough)
        head = head * dg_base_value(x.base) + dg_digits_at(x, --place);
    *last = place;
    return x.minus ? -head : head;
}

dg_signed_wide dg_digits_small(dg_digits x)
{
    ptrdiff_t last = 0;
    return read_head(x, (dg_signed_wide)1 << 120, &last);
}

/* Leading digits cancel in a negative base, so they are read by value and not by count. */
double dg_digits_guess(dg_digits x, dg_digits y)
{
    const dg_signed_wide enough = (dg_signed_wide)1 << 60;
    const double b = (double)dg_base_value(x.base);
    ptrdiff_t above = x.low, below = y.low;
    double ratio = (double)read_head(x, enough, &above);
    ratio /= (double)read_head(y, enough, &below);
    for (; above > below && ratio * ratio < 0x1p200; above--)
        ratio *= b;
    for (; above < below && ratio * ratio > 0x1p-200; above++)
        ratio /= b;
    return (above - below) % 2 && b < 0 ? -ratio : ratio;
}
