/* The forms of a value, and the moves between them. */
#include "num/value.h"

dg_value dg_value_make(dg_work *w, dg_nat top, dg_nat bottom, size_t places, bool negative)
{
    const size_t zeros = places ? dg_min(places, dg_nat_trailing_zeros(top)) : 0;
    if (zeros)
        top = dg_nat_shift_down(w, top, zeros, NULL);
    if (!top.length || !dg_ok(w))
        return dg_value_zero(top.radix);
    return (dg_value){top, dg_nat_is_one(bottom) ? dg_nat_zero(top.radix) : bottom, places - zeros,
                      negative};
}

dg_value dg_value_from(dg_work *w, dg_signed_wide integer, const dg_radix *radix)
{
    const dg_wide magnitude = integer < 0 ? 0 - (dg_wide)integer : (dg_wide)integer;
    return dg_value_of(dg_nat_from(w, magnitude, radix), integer < 0);
}

dg_nat dg_value_denominator(dg_work *w, dg_value x)
{
    return dg_nat_shift_up(w, dg_value_bottom(x), x.places);
}

dg_value dg_value_reduce(dg_work *w, dg_value x)
{
    if (dg_value_is_whole(x))
        return x;
    const dg_nat bottom = dg_value_denominator(w, x), common = dg_nat_gcd(w, x.top, bottom);
    const dg_nat top = dg_nat_div(w, x.top, common, NULL);
    return dg_value_make(w, top, dg_nat_div(w, bottom, common, NULL), 0, x.negative);
}

dg_value dg_value_shorten(dg_work *w, dg_value x)
{
    if (!x.bottom.length)
        return x;
    const dg_nat common = dg_nat_long_gcd(w, x.top, x.bottom);
    const dg_nat top = dg_nat_div(w, x.top, common, NULL);
    return dg_value_make(w, top, dg_nat_div(w, x.bottom, common, NULL), x.places, x.negative);
}

dg_value dg_value_integer(dg_work *w, dg_value x)
{
    if (dg_value_is_whole(x))
        return x;
    dg_nat rem = x.top;
    const dg_nat whole = x.places ? x.top : dg_nat_div(w, x.top, x.bottom, &rem);
    if (rem.length)
        dg_fail(w, DG_NOT_INTEGER);
    return dg_value_of(whole, x.negative);
}

static size_t exponent_of(uint64_t power, uint64_t root)
{
    size_t exponent = 1;
    for (; power > root; power /= root)
        exponent++;
    return exponent;
}

/* Places carry over between powers of one root; otherwise they become part of the bottom. */
dg_value dg_value_rebase(dg_work *w, dg_value x, const dg_radix *to)
{
    const uint64_t from = dg_value_radix(x)->base;
    const dg_nat top = dg_nat_rebase(w, x.top, to), bottom = dg_nat_rebase(w, x.bottom, to);
    if (from == to->base || !x.places)
        return dg_ok(w) ? (dg_value){top, bottom, x.places, x.negative} : dg_value_of(top, false);
    const uint64_t root = dg_common_root(from, to->base);
    if (!root) {
        const dg_nat power = dg_nat_pow(w, dg_nat_from(w, from, to), x.places);
        return dg_value_make(w, top, bottom.length ? dg_nat_mul(w, bottom, power) : power, 0,
                             x.negative);
    }
    const size_t roots = x.places * exponent_of(from, root), each = exponent_of(to->base, root);
    const size_t places = dg_ceil_div(roots, each);
    const uint64_t padding = dg_limb_pow(root, (uint32_t)(places * each - roots));
    return dg_value_make(w, dg_nat_mul_word(w, top, padding), bottom, places, x.negative);
}
