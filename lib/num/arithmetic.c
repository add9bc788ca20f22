/* The four operations. Finite fractions only line up their points. Ratios take the least common
 * bottom in a sum and cancel across in a product, which keeps a long run of them small. */
#include "num/value.h"

static dg_value in_radix_of(dg_work *w, dg_value x, dg_value other)
{
    const dg_radix *const radix = dg_value_radix(other);
    return dg_value_radix(x) == radix ? x : dg_value_rebase(w, x, radix);
}

/* Divides both by their gcd. */
static void cancel(dg_work *w, dg_nat *a, dg_nat *b)
{
    if (dg_nat_is_one(*a) || dg_nat_is_one(*b))
        return;
    const dg_nat common = dg_nat_gcd(w, *a, *b);
    *a = dg_nat_div(w, *a, common, NULL);
    *b = dg_nat_div(w, *b, common, NULL);
}

dg_value dg_value_add(dg_work *w, dg_value a, dg_value b)
{
    b = in_radix_of(w, b, a);
    const size_t places = dg_max(a.places, b.places);
    dg_nat x = dg_nat_shift_up(w, a.top, places - a.places);
    dg_nat y = dg_nat_shift_up(w, b.top, places - b.places), bottom = a.bottom;
    if (a.bottom.length || b.bottom.length) {
        dg_nat only_a = dg_value_bottom(a), only_b = dg_value_bottom(b);
        cancel(w, &only_a, &only_b);
        x = dg_nat_mul(w, x, only_b);
        y = dg_nat_mul(w, y, only_a);
        bottom = dg_nat_mul(w, dg_value_bottom(a), only_b);
    }
    if (a.negative == b.negative)
        return dg_value_make(w, dg_nat_add(w, x, y), bottom, places, a.negative);
    if (dg_nat_cmp(x, y) >= 0)
        return dg_value_make(w, dg_nat_sub(w, x, y), bottom, places, a.negative);
    return dg_value_make(w, dg_nat_sub(w, y, x), bottom, places, b.negative);
}

dg_value dg_value_sub(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_add(w, a, dg_value_neg(b));
}

dg_value dg_value_mul(dg_work *w, dg_value a, dg_value b)
{
    b = in_radix_of(w, b, a);
    dg_nat a_bottom = dg_value_bottom(a), b_bottom = dg_value_bottom(b);
    if (a.places + b.places > DG_MOST_PLACES)
        dg_fail(w, DG_TOO_LARGE);
    cancel(w, &a.top, &b_bottom);
    cancel(w, &b.top, &a_bottom);
    const dg_nat top = dg_nat_mul(w, a.top, b.top);
    return dg_value_make(w, top, dg_nat_mul(w, a_bottom, b_bottom), a.places + b.places,
                         a.negative != b.negative);
}

dg_value dg_value_shift(dg_work *w, dg_value x, size_t up, size_t down)
{
    const size_t places = x.places + down, common = dg_min(places, up);
    if (places - common > DG_MOST_PLACES)
        dg_fail(w, DG_TOO_LARGE);
    return dg_value_make(w, dg_nat_shift_up(w, x.top, up - common), x.bottom, places - common,
                         x.negative);
}

/* Nothing is cancelled here: a quotient that is about to be rounded never needs a gcd. */
dg_value dg_value_div(dg_work *w, dg_value a, dg_value b)
{
    if (dg_value_is_zero(b))
        dg_fail(w, DG_ZERO_DIVISOR);
    b = in_radix_of(w, b, a);
    const dg_nat top = dg_nat_mul(w, a.top, dg_value_bottom(b));
    const dg_value quotient = dg_value_make(w, top, dg_nat_mul(w, dg_value_bottom(a), b.top),
                                            a.places, a.negative != b.negative);
    return dg_value_shift(w, quotient, b.places, 0);
}
