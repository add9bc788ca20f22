/* The order of two values. Finite fractions of one base are compared from the top limb down. For
 * any others the logarithms decide, and only a near tie is multiplied out. */
#include "num/size.h"

static int sign_of(dg_value x)
{
    return x.negative ? -1 : !dg_value_is_zero(x);
}

/* Orders a against b B^shift, in time that does not grow with the shift. */
static int compare_shifted(dg_work *w, dg_nat a, dg_nat b, size_t shift)
{
    if (!shift)
        return dg_nat_cmp(a, b);
    const size_t whole = shift / a.radix->digits;
    const dg_nat high = dg_nat_high(a, whole);
    if (high.length < b.length || high.length > b.length + 1)
        return high.length < b.length ? -1 : 1;
    const int order = dg_nat_cmp(high, dg_nat_shift_up(w, b, shift % a.radix->digits));
    return order ? order : dg_nat_zero_limbs(a) < whole;
}

/* The magnitudes, in one base. */
static int compare_exactly(dg_work *w, dg_value a, dg_value b)
{
    const dg_nat x = b.bottom.length ? dg_nat_mul(w, a.top, b.bottom) : a.top;
    const dg_nat y = a.bottom.length ? dg_nat_mul(w, b.top, a.bottom) : b.top;
    return a.places >= b.places ? compare_shifted(w, x, y, a.places - b.places)
                                : -compare_shifted(w, y, x, b.places - a.places);
}

static int compare_magnitudes(dg_work *w, dg_value a, dg_value b)
{
    const bool same_base = dg_value_radix(a)->base == dg_value_radix(b)->base;
    if (same_base && !a.bottom.length && !b.bottom.length)
        return compare_exactly(w, a, b);
    const double gap = dg_value_log2(a) - dg_value_log2(b);
    const double error = dg_value_log2_error(a) + dg_value_log2_error(b);
    if (gap > error || gap < -error)
        return gap > 0 ? 1 : -1;
    if (dg_value_limbs(a) < dg_value_limbs(b))
        return compare_exactly(w, dg_value_rebase(w, a, dg_value_radix(b)), b);
    return compare_exactly(w, a, dg_value_rebase(w, b, dg_value_radix(a)));
}

int dg_value_cmp(dg_work *w, dg_value a, dg_value b)
{
    const int sign = sign_of(a);
    if (sign != sign_of(b) || !sign)
        return sign ? sign : -sign_of(b);
    const dg_mark mark = w->top;
    const int order = compare_magnitudes(w, a, b);
    dg_release(w, mark);
    return sign * order;
}
