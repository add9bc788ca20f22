/* What only integers have: divisors in common, and residues. */
#include "num/value.h"

static dg_value integer_in(dg_work *w, dg_value x, const dg_radix *radix)
{
    return dg_value_rebase(w, dg_value_integer(w, x), radix);
}

dg_value dg_value_gcd(dg_work *w, dg_value a, dg_value b)
{
    a = dg_value_integer(w, a);
    b = integer_in(w, b, dg_value_radix(a));
    return dg_value_of(dg_nat_gcd(w, a.top, b.top), false);
}

dg_value dg_value_lcm(dg_work *w, dg_value a, dg_value b)
{
    a = dg_value_integer(w, a);
    b = integer_in(w, b, dg_value_radix(a));
    if (dg_value_is_zero(a))
        return a;
    const dg_nat missing = dg_nat_div(w, b.top, dg_nat_gcd(w, a.top, b.top), NULL);
    return dg_value_of(dg_nat_mul(w, a.top, missing), false);
}

static dg_value sign_of(dg_value x)
{
    return dg_value_is_zero(x) ? x : dg_value_of(dg_nat_one(dg_value_radix(x)), x.negative);
}

dg_value dg_value_bezout(dg_work *w, dg_value a, dg_value b, dg_value *s, dg_value *t)
{
    a = dg_value_integer(w, a);
    b = integer_in(w, b, dg_value_radix(a));
    if (dg_value_is_zero(a) || dg_value_is_zero(b)) {
        *s = sign_of(a);
        *t = sign_of(b);
        return dg_value_gcd(w, a, b);
    }
    dg_nat cofactor;
    bool negative;
    const dg_value g =
        dg_value_of(dg_nat_gcd_cofactor(w, a.top, b.top, &cofactor, &negative), false);
    *s = dg_value_of(cofactor, negative != a.negative);
    const dg_value rest = dg_value_sub(w, g, dg_value_mul(w, *s, a));
    *t = dg_value_of(dg_nat_div(w, rest.top, b.top, NULL), rest.negative != b.negative);
    return g;
}

static dg_nat modulus_in(dg_work *w, dg_value m, const dg_radix *radix)
{
    m = integer_in(w, m, radix);
    if (dg_value_is_zero(m))
        dg_fail(w, DG_ZERO_DIVISOR);
    if (m.negative)
        dg_fail_because(w, DG_BAD_ARGUMENT, "the modulus must be positive");
    return dg_ok(w) ? m.top : dg_nat_one(radix);
}

static dg_value residue(dg_work *w, dg_nat magnitude, bool negative, dg_nat m)
{
    const dg_nat rem = dg_nat_mod(w, magnitude, m);
    return dg_value_of(negative && rem.length ? dg_nat_sub(w, m, rem) : rem, false);
}

dg_value dg_value_mod(dg_work *w, dg_value x, dg_value m)
{
    x = dg_value_integer(w, x);
    return residue(w, x.top, x.negative, modulus_in(w, m, dg_value_radix(x)));
}

dg_value dg_value_invert(dg_work *w, dg_value x, dg_value m)
{
    const dg_nat modulus = modulus_in(w, m, dg_value_radix(x));
    x = dg_value_mod(w, x, dg_value_of(modulus, false));
    dg_nat common = modulus, inverse = x.top;
    bool negative = false;
    if (!dg_value_is_zero(x))
        common = dg_nat_gcd_cofactor(w, x.top, modulus, &inverse, &negative);
    if (!dg_nat_is_one(common))
        dg_fail(w, DG_NO_INVERSE);
    return residue(w, inverse, negative, modulus);
}

dg_value dg_value_powmod(dg_work *w, dg_value x, dg_value n, dg_value m)
{
    n = dg_value_integer(w, n);
    m = dg_value_of(modulus_in(w, m, dg_value_radix(x)), false);
    x = n.negative ? dg_value_invert(w, x, m) : dg_value_mod(w, x, m);
    return dg_ok(w) ? dg_value_of(dg_nat_powmod(w, x.top, n.top, m.top), false) : x;
}
