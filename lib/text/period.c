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

/* Both of these return the part of d that is prime to the base. The rest of d times `cofactor` is
 * B^places. This one takes a place at a time. */
static dg_nat split_word(dg_work *w, uint64_t d, const dg_base *base, dg_nat *cofactor,
                         size_t *places)
{
    const uint64_t size = base->radix.base;
    *cofactor = dg_nat_one(&base->radix);
    for (*places = 0;; ++*places) {
        const uint64_t shared = (uint64_t)dg_wide_gcd(d % size, size);
        if (shared == 1)
            return dg_nat_from(w, d, &base->radix);
        d /= shared;
        *cofactor = dg_nat_mul_word(w, *cofactor, size / shared);
    }
}

static dg_nat split_long(dg_work *w, dg_nat d, const dg_base *base, dg_nat *cofactor,
                         size_t *places)
{
    const dg_mark mark = w->top;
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

/* top / (d B^places), up to the end of its first period. */
static dg_value chopped(dg_work *w, dg_nat top, dg_nat d, dg_expansion e, const dg_base *base,
                        bool negative)
{
    const size_t places = e.places + e.period;
    if (base->negative)
        return dg_value_round(w, dg_value_make(w, top, d, e.places, negative),
                              dg_base_grid(base, places, DG_CHOP));
    const dg_nat digits = dg_nat_div(w, dg_nat_shift_up(w, top, e.period), d, NULL);
    return dg_value_make(w, digits, dg_nat_zero(d.radix), places, negative);
}

bool dg_expand(dg_work *w, dg_value x, const dg_base *base, size_t max_period, dg_expansion *e)
{
    dg_nat cofactor;
    *e = (dg_expansion){x, 0, 0};
    const dg_nat bottom = dg_value_bottom(x);
    const dg_nat d = bottom.length == 1 ? split_word(w, *bottom.limbs, base, &cofactor, &e->places)
                                        : split_long(w, bottom, base, &cofactor, &e->places);
    const dg_nat top = dg_nat_mul(w, x.top, cofactor);
    if (!dg_ok(w) || dg_nat_is_one(d)) {
        e->digits = dg_value_make(w, top, d, e->places, x.negative);
        return true;
    }
    const dg_value scaled = {top, d, 0, x.negative != (e->places % 2 == 1)};
    e->period = has_two_expansions(w, scaled, base)
                    ? 2
                    : dg_order_of_base(w, d, base, dg_min(max_period, base->max_digits));
    if (!e->period || e->period > max_period)
        return false;
    if (e->places + e->period >= base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    e->digits = chopped(w, top, d, *e, base, x.negative);
    return true;
}
