/* Powers, and the estimates of size that let a hopeless result be refused before it is computed. */
#include "num/value.h"

bool dg_far_too_long(double bits, const dg_radix *radix, size_t max_digits)
{
    return bits > (double)max_digits + DG_SLACK_BITS &&
           bits > (double)max_digits * dg_log2((double)radix->base) * (1 + 0x1p-30) + DG_SLACK_BITS;
}

/* No less than dg_value_bits(), and much quicker. */
static double bits_bound(dg_value x)
{
    const double places = (double)x.places * dg_bit_length(dg_value_radix(x)->base);
    return (double)(x.top.length + x.bottom.length) * DG_LIMB_BITS + places;
}

static double denominator_bits(dg_value x)
{
    return dg_nat_log2(x.bottom) + (double)x.places * dg_log2((double)dg_value_radix(x)->base);
}

double dg_value_log2(dg_value x)
{
    return dg_nat_log2(x.top) - denominator_bits(x);
}

double dg_value_bits(dg_value x)
{
    const double top = dg_nat_log2(x.top), bottom = denominator_bits(x);
    return top > bottom ? top : bottom;
}

/* Any form of a number has as many digits as it, or its reciprocal, has before the point. */
bool dg_product_too_long(dg_value a, dg_value b, const dg_radix *radix, size_t max_digits)
{
    if (!dg_far_too_long(bits_bound(a) + bits_bound(b), radix, max_digits) || dg_value_is_zero(a) ||
        dg_value_is_zero(b))
        return false;
    const double bits = dg_value_log2(a) + dg_value_log2(b);
    return dg_far_too_long(bits < 0 ? -bits : bits, radix, max_digits);
}

static bool power_too_long(dg_value x, uint64_t n, const dg_radix *to, size_t max_digits)
{
    return dg_far_too_long(bits_bound(x) * (double)n, to, max_digits) &&
           dg_far_too_long(dg_value_bits(x) * (double)n, to, max_digits);
}

dg_value dg_value_pow(dg_work *w, dg_value x, dg_value n, const dg_radix *to, size_t max_digits)
{
    n = dg_value_integer(w, n);
    const bool negative = x.negative && dg_nat_is_odd(n.top);
    if (n.negative)
        x = dg_value_div(w, dg_value_one(dg_value_radix(x)), x);
    uint64_t count;
    if (!dg_nat_fits(n.top, &count))
        count = UINT64_MAX; /* too many for all but 0 and 1, to which it is all the same */
    if (x.bottom.length || dg_value_radix(x)->base != to->base ||
        power_too_long(x, count, to, max_digits))
        x = dg_value_reduce(w, x);
    if (power_too_long(x, count, to, max_digits))
        dg_fail(w, DG_TOO_LARGE);
    x = dg_value_rebase(w, x, to);
    const dg_nat top = dg_nat_pow(w, x.top, count);
    return dg_value_make(w, top, dg_nat_pow(w, dg_value_bottom(x), count), x.places * count,
                         negative);
}
