/* Split the denominator into a part that divides a power of the base b and a part d that is prime
 * to b. The least such power counts the digits that do not repeat, and the period is the least L
 * with b^L = 1 modulo d. */
#include "text/period.h"

#include "text/order.h"

/* The least power of a prime that divides the base exactly and d as often as it does a limb's
 * radix, or 0 if there is none. No prime divides the base more than 32 times. */
static uint64_t frequent_factor(dg_nat d, const dg_base *base)
{
    const uint64_t limb = d.radix->limb.value, size = base->radix.base;
    const uint64_t lacking = limb / (uint64_t)dg_wide_gcd(d.limbs[0], limb);
    uint64_t left = size / (uint64_t)dg_wide_gcd(dg_limb_powmod(lacking, 32, base->digit), size);
    uint64_t least = 0;
    for (uint64_t p = 2; left > 1; p = (p + 1) * (p + 1) > left ? left : p + 1) {
        uint64_t power = 1;
        for (; left % p == 0; left /= p)
            power *= p;
        least = power > 1 && (!least || power < least) ? power : least;
    }
    return least;
}

/* No fewer places than a ratio over d can need if it ends; 0 if d makes that unlikely. */
static size_t most_places(dg_nat d, const dg_base *base)
{
    const uint64_t factor = d.length <= 2 ? 2 : frequent_factor(d, base);
    return factor ? (size_t)(dg_nat_log2(d) / dg_log2((double)factor)) + 1 + d.radix->digits : 0;
}

dg_value dg_try_finite(dg_work *w, dg_value x, const dg_base *base)
{
    enum { SHORT_LIMBS = 4 };
    if (!x.bottom.length ||
        x.top.length + x.bottom.length + x.places / base->radix.digits <= SHORT_LIMBS)
        return x;
    const dg_mark mark = w->top;
    const size_t zeros = dg_nat_trailing_zeros(x.bottom);
    const dg_nat d = dg_nat_shift_down(w, x.bottom, zeros, NULL);
    const size_t places = dg_ok(w) ? most_places(d, base) : 0;
    if (places && places < base->max_digits) {
        const dg_floor q = dg_nat_quotient(w, dg_nat_shift_up(w, x.top, places), d, 1);
        if (!q.fraction && !q.rem.length)
            return dg_value_make(w, q.whole, q.rem, x.places + zeros + places, x.negative);
    }
    dg_release(w, mark);
    return x;
}

/* Returns the part of d that is prime to the base. The rest of d times `cofactor` is B^places. */
static dg_nat split_denominator(dg_work *w, dg_nat d, const dg_base *base, dg_nat *cofactor,
                                size_t *places)
{
    const dg_mark mark = w->top;
    *cofactor = dg_nat_one(d.radix);
    *places = 0;
    if (dg_wide_gcd(dg_nat_limb(d, 0) % base->radix.base, base->radix.base) == 1)
        return d;
    for (size_t digits = d.radix->digits;; digits *= 2) {
        const dg_nat whole = dg_nat_shift_up(w, dg_nat_one(d.radix), digits);
        const dg_nat shared = dg_nat_gcd(w, whole, d), rest = dg_nat_div(w, d, shared, NULL);
        if (!dg_ok(w) || dg_wide_gcd(dg_nat_limb(rest, 0), base->radix.base) == 1) {
            const dg_nat other = dg_nat_div(w, whole, shared, NULL);
            const size_t zeros = dg_nat_trailing_zeros(other);
            *cofactor = dg_nat_shift_down(w, other, zeros, NULL);
            *places = digits - zeros;
            return rest;
        }
        dg_release(w, mark);
    }
}

/* In base -B, a tail worth 1/(B+1) is written in two digits although its period in value is 1. */
static bool has_two_expansions(dg_work *w, dg_value scaled, const dg_base *base)
{
    if (!base->negative)
        return false;
    const dg_value modulus = dg_value_from(w, base->radix.base + 1, &base->radix);
    const dg_value top = dg_value_of(scaled.top, scaled.negative);
    return dg_nat_cmp(scaled.bottom, modulus.top) == 0 &&
           dg_nat_is_one(dg_value_mod(w, top, modulus).top);
}

bool dg_expand(dg_work *w, dg_value x, const dg_base *base, size_t max_period, dg_expansion *e)
{
    dg_nat cofactor;
    *e = (dg_expansion){x, 0, 0};
    const dg_nat d = split_denominator(w, dg_value_bottom(x), base, &cofactor, &e->places);
    const dg_nat top = dg_nat_mul(w, x.top, cofactor);
    e->digits = dg_value_make(w, top, d, e->places, x.negative);
    if (!dg_ok(w) || dg_nat_is_one(d))
        return true;
    const dg_value scaled = {top, d, 0, x.negative != (e->places % 2 == 1)};
    e->period = has_two_expansions(w, scaled, base)
                    ? 2
                    : dg_order_of_base(w, d, base, dg_min(max_period, base->max_digits));
    if (!e->period || e->period > max_period)
        return false;
    if (e->places + e->period >= base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    e->digits = dg_value_round(w, e->digits, dg_base_grid(base, e->places + e->period, DG_CHOP));
    return true;
}
