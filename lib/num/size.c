#include "num/size.h"

bool dg_far_too_long(double bits, const dg_radix *radix, size_t max_digits)
{
    return bits > (double)max_digits + DG_SLACK_BITS &&
           bits > (double)max_digits * dg_log2((double)radix->base) * (1 + 0x1p-30) + DG_SLACK_BITS;
}

double dg_value_bits_bound(dg_value x)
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

/* Each limb and each place brings the error of one dg_log2(), and the sums round. */
double dg_value_log2_error(dg_value x)
{
    return (double)(x.top.length + x.bottom.length + x.places + 4) * 0x1p-39;
}

double dg_value_bits(dg_value x)
{
    const double top = dg_nat_log2(x.top), bottom = denominator_bits(x);
    return top > bottom ? top : bottom;
}

/* Any form of a number has as many digits as it, or its reciprocal, has before the point. */
bool dg_product_too_long(dg_value a, dg_value b, const dg_radix *radix, size_t max_digits)
{
    if (!dg_far_too_long(dg_value_bits_bound(a) + dg_value_bits_bound(b), radix, max_digits) ||
        dg_value_is_zero(a) || dg_value_is_zero(b))
        return false;
    const double bits = dg_value_log2(a) + dg_value_log2(b);
    return dg_far_too_long(bits < 0 ? -bits : bits, radix, max_digits);
}
