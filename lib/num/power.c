/* Powers with an integer exponent. */
#include "num/size.h"

static bool power_too_long(dg_value x, uint64_t n, const dg_radix *to, size_t max_digits)
{
    return dg_far_too_long(dg_value_bits_bound(x) * (double)n, to, max_digits) &&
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
