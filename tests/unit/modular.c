/* Greatest common divisors, cofactors and modular powers. The checks rely on products and
 * quotients, which have tests of their own. */
#include "nat/montgomery.h"
#include "support/support.h"

/* A common divisor that is also a combination of a and b is the greatest. */
static void check_gcd(dg_work *w, dg_nat a, dg_nat b)
{
    dg_nat s;
    bool negative;
    const dg_nat g = dg_nat_gcd_cofactor(w, a, b, &s, &negative);
    CHECK(is_sound_nat(g) && is_sound_nat(s));
    CHECK(!dg_nat_mod(w, a, g).length && !dg_nat_mod(w, b, g).length);
    const dg_nat product = dg_nat_mul(w, s, a);
    CHECK(!dg_nat_mod(w, dg_nat_add(w, product, negative ? g : dg_nat_sub(w, b, g)), b).length);
    CHECK(dg_nat_cmp(dg_nat_mul(w, dg_nat_add(w, s, s), g), b) <= 0);
    CHECK(is_same_nat(w, dg_nat_gcd(w, a, b), g));
}

static size_t gcd_length(void)
{
    return around(one_in(3) ? 2 : dg_tuning.half_gcd);
}

static void gcds(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat a = random_nat(w, radix, gcd_length());
    const dg_nat b = random_nat(w, radix, one_in(2) ? a.length : gcd_length());
    const dg_nat common = one_in(2) ? dg_nat_one(radix) : random_nat(w, radix, 1 + below(a.length));
    check_gcd(w, dg_nat_mul(w, a, common), dg_nat_mul(w, b, common));
}

static void gcds_of_related_numbers(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat a = random_nat(w, radix, gcd_length()), zero = dg_nat_zero(radix);
    const dg_nat small = random_nat(w, radix, 1 + below(3));
    check_gcd(w, a, a);
    check_gcd(w, a, dg_nat_add(w, a, small));
    check_gcd(w, dg_nat_mul(w, a, small), a);
    CHECK(is_same_nat(w, dg_nat_gcd(w, a, zero), a) && is_same_nat(w, dg_nat_gcd(w, zero, a), a));
}

/* Euclid's algorithm run backwards, so that its quotients can be chosen: runs of 1, which make the
 * most steps, and among them some too long for a step on single words. */
static void gcds_with_chosen_quotients(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t length = dg_min(gcd_length(), 2 * dg_tuning.half_gcd + 2);
    const uint64_t rarity = (uint64_t)1 << below(10);
    const dg_nat g = random_nat(w, radix, 1 + below(2));
    const dg_mark mark = w->top;
    dg_nat a = g, b = dg_nat_zero(radix);
    while (a.length < length || !b.length) {
        const dg_nat multiple =
            one_in(rarity) ? dg_nat_mul(w, a, random_nat(w, radix, 1 + below(3))) : a;
        const dg_nat larger = dg_nat_add(w, multiple, b);
        b = a;
        a = larger;
        DG_KEEP(w, mark, a.limbs, b.limbs);
    }
    CHECK(is_same_nat(w, dg_nat_gcd(w, a, b), g));
    check_gcd(w, a, b);
}

/* One bit at a time from the lowest, unlike the library. */
static dg_nat plain_powmod(dg_work *w, dg_nat x, dg_nat n, dg_nat m)
{
    const dg_mark mark = w->top;
    dg_nat power = dg_nat_mod(w, dg_nat_one(m.radix), m);
    while (n.length && dg_ok(w)) {
        dg_nat bit;
        n = dg_nat_div(w, n, dg_nat_from(w, 2, n.radix), &bit);
        if (bit.length)
            power = dg_nat_mod(w, dg_nat_mul(w, power, x), m);
        x = dg_nat_mod(w, dg_nat_mul(w, x, x), m);
        DG_KEEP(w, mark, n.limbs, power.limbs, x.limbs);
    }
    return power;
}

/* Takes m and m + 1 in turn, since odd and even moduli have different methods. */
static void check_powmod(dg_work *w, dg_nat n, dg_nat m)
{
    const dg_nat one = dg_nat_one(m.radix), next = dg_nat_add(w, m, one);
    const dg_nat x =
        one_in(4) ? dg_nat_sub(w, m, one) : dg_nat_mod(w, random_nat(w, m.radix, m.length), m);
    CHECK(is_same_nat(w, dg_nat_powmod(w, x, n, m), plain_powmod(w, x, n, m)));
    CHECK(is_same_nat(w, dg_nat_powmod(w, x, n, next), plain_powmod(w, x, n, next)));
}

/* The window grows with the exponent, which need not be in the radix of the modulus. */
static void powers_with_long_exponents(dg_work *w)
{
    const dg_radix *const radix = random_radix(w), *const other = random_radix(w);
    const dg_nat n = random_nat(w, other, below(one_in(8) ? 60 : 4));
    check_powmod(w, n, random_nat(w, radix, 1 + below(3)));
}

/* Montgomery's product has kernels for ranges of sizes, and division takes over after the last. */
static void powers_with_long_moduli(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t most =
        DG_MONTGOMERY_LIMBS * DG_LIMB_BITS / (1 + dg_bit_length(radix->limb.value / 2));
    const size_t lengths[] = {1 + below(most), most - 2 + below(4),
                              around(dg_min(dg_tuning.blocks[dg_cpu_level()], 40))};
    const dg_nat n = dg_nat_from(w, below(40), radix);
    const size_t length = PICK(lengths);
    check_powmod(w, n, one_in(4) ? maximal_nat(w, radix, length) : random_nat(w, radix, length));
}

/* Limbs that are all maximal fill a kernel's sums as far as they can be, at its greatest length. */
static void powers_at_the_limits_of_kernels(dg_work *w)
{
    static const size_t most_bits[] = {62 * 56, 120 * 52, 120 * 54, 120 * 60};
    const dg_radix *const radix = &base_named(w, "2")->radix;
    const dg_nat m = maximal_nat(w, radix, PICK(most_bits) / DG_LIMB_BITS - below(2));
    const dg_nat one = dg_nat_one(radix), less = dg_nat_sub(w, m, one);
    const uint64_t n = 2 + below(40);
    CHECK(dg_nat_cmp(dg_nat_powmod(w, less, dg_nat_from(w, n, radix), m), n % 2 ? less : one) == 0);
}

int main(void)
{
    RUN_EVERYWHERE(gcds, 40);
    RUN_EVERYWHERE(gcds_of_related_numbers, 15);
    RUN_EVERYWHERE(gcds_with_chosen_quotients, 15);
    RUN_EVERYWHERE(powers_with_long_exponents, 40);
    RUN_EVERYWHERE(powers_with_long_moduli, 15);
    RUN_EVERYWHERE(powers_at_the_limits_of_kernels, 10);
    return 0;
}
