#include "num/word.h"

dg_value dg_word_value(dg_work *w, const dg_word *x, const dg_radix *radix)
{
    const dg_nat top = dg_nat_from(w, dg_word_magnitude(x), radix);
    return dg_value_make(w, top, dg_nat_zero(radix), x->places, x->units < 0);
}

bool dg_word_of(dg_word *word, dg_value x, const dg_radix *radix)
{
    uint64_t magnitude;
    if (x.bottom.length || x.places > DG_WORD_PLACES || !dg_nat_fits(x.top, &magnitude) ||
        (x.places && dg_value_radix(x)->base != radix->base))
        return false;
    *word = (dg_word){x.negative ? -(dg_signed_wide)magnitude : magnitude, (uint32_t)x.places};
    return true;
}

/* Whether a sum of two such numbers is still a word. */
static bool has_headroom(dg_signed_wide x)
{
    return (uint64_t)(x >> 125) + 1 < 2;
}

static bool add_places(dg_word *x, uint32_t places, uint64_t base)
{
    for (; x->places < places; x->places++) {
        if (dg_word_magnitude(x) >> 92)
            return false;
        x->units *= base;
    }
    return true;
}

static bool add_unaligned(dg_word *x, dg_word y, uint64_t base)
{
    dg_word sum = *x;
    if (!add_places(&sum, y.places, base) || !add_places(&y, sum.places, base) ||
        !dg_word_add(&sum, &y, base))
        return false;
    *x = sum;
    return true;
}

bool dg_word_add(dg_word *x, const dg_word *y, uint64_t base)
{
    if (x->places != y->places)
        return add_unaligned(x, *y, base);
    if (!has_headroom(x->units) || !has_headroom(y->units))
        return false;
    x->units += y->units;
    return true;
}

static bool is_small(dg_signed_wide x)
{
    return (uint64_t)(x >> 64) + (1 << 28) < 1 << 29;
}

/* 2^32 small numbers, up to 2^92, leave a sum that had headroom a word still. */
size_t dg_word_sum(dg_word *x, const dg_word *words, size_t count, uint64_t base)
{
    const dg_word *p = words, *const end = p + dg_min(count, UINT32_MAX);
    for (;; p++) {
        dg_signed_wide sum = x->units;
        if (has_headroom(sum))
            for (const uint32_t places = x->places;
                 p < end && p->places == places && is_small(p->units); p++)
                sum += p->units;
        x->units = sum;
        if (p == end || !dg_word_add(x, p, base))
            return (size_t)(p - words);
    }
}

bool dg_word_sub(dg_word *x, const dg_word *y, uint64_t base)
{
    return dg_word_add(x, &(dg_word){-y->units, y->places}, base);
}

bool dg_word_mul(dg_word *x, const dg_word *y, uint64_t base)
{
    (void)base;
    if (dg_wide_bit_length(dg_word_magnitude(x)) + dg_wide_bit_length(dg_word_magnitude(y)) > 127 ||
        x->places + y->places > DG_WORD_PLACES)
        return false;
    x->units *= y->units;
    x->places += y->places;
    return true;
}

bool dg_word_gcd(dg_word *x, const dg_word *y, uint64_t base)
{
    (void)base;
    if (x->places || y->places)
        return false;
    if (x->units != 1)
        x->units = (dg_signed_wide)dg_wide_gcd(dg_word_magnitude(y), dg_word_magnitude(x));
    return true;
}

bool dg_word_mod(dg_word *x, const dg_word *y, uint64_t base)
{
    (void)base;
    if (x->places || y->places || !y->units)
        return false;
    const dg_signed_wide rem = x->units % y->units;
    x->units = rem && (rem < 0) != (y->units < 0) ? rem + y->units : rem;
    return true;
}

bool dg_word_div(dg_word *x, const dg_word *y, uint64_t base)
{
    (void)base;
    if (x->places || y->places || !y->units)
        return false;
    const dg_signed_wide q = x->units / y->units;
    x->units = q - ((x->units < 0) != (y->units < 0) && q * y->units != x->units);
    return true;
}
