#include "text/power.h"

#include "num/size.h"
#include "text/period.h"

/* Whether x has an expansion that ends, and whose powers never end in zeros, as those of 0.8 do in
 * base 16. No prime divides a base more than 32 times. */
static bool expands_simply(dg_work *w, dg_value *x, const dg_base *base)
{
    dg_expansion e;
    *x = dg_value_reduce(w, dg_value_rebase(w, *x, &base->radix));
    if (!dg_has_places(base) || dg_is_digit(base, '.') || !dg_expand(w, *x, base, 0, &e) ||
        !e.places || !dg_limb_powmod(dg_nat_limb(e.digits.top, 0), 32, base->digit))
        return false;
    *x = e.digits;
    return true;
}

dg_value dg_text_pow(dg_work *w, dg_value x, dg_value n, const dg_base *base)
{
    n = dg_value_integer(w, n);
    if (n.negative) {
        x = dg_value_div(w, dg_value_one(dg_value_radix(x)), x);
        n = dg_value_neg(n);
    }
    uint64_t count;
    if (!dg_value_is_whole(x) && dg_nat_fits(n.top, &count) && count > 1 &&
        expands_simply(w, &x, base) &&
        dg_far_too_long(dg_value_bits(x) * (double)count, &base->radix, base->max_digits))
        dg_fail(w, DG_TOO_LARGE);
    return dg_value_pow(w, x, n, &base->radix, base->max_digits);
}
