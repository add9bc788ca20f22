#include "claim/verdict.h"
#include "system/platform.h"

/* Miller and Rabin's test, for odd n. No composite below 2^61 passes it in all of these bases. */
static bool is_prime(uint64_t n)
{
    static const uint64_t witnesses[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
    const dg_divisor modulus = dg_divisor_of(n);
    const int twos = __builtin_ctzll(n - 1);
    for (size_t i = 0; i < DG_COUNT(witnesses); i++) {
        uint64_t x = dg_limb_powmod(witnesses[i], (n - 1) >> twos, modulus);
        const bool starts_at_one = x == 1;
        for (int k = 1; k < twos && x != n - 1; k++)
            dg_divide((dg_wide)x * x, modulus, &x);
        if (!starts_at_one && x != n - 1)
            return false;
    }
    return true;
}

/* Each candidate is drawn afresh, so that all primes are equally likely. */
bool verdict_draw_prime(uint64_t *prime)
{
    for (uint64_t random[32]; platform_random(random, sizeof random);) {
        for (size_t i = 0; i < DG_COUNT(random); i++) {
            *prime = random[i] >> 5 | (uint64_t)1 << 59 | 1;
            if (is_prime(*prime))
                return true;
        }
    }
    return false;
}

static uint64_t residue(dg_value x, dg_divisor m)
{
    const uint64_t r = dg_nat_mod_word(x.top, m);
    return x.negative && r ? m.value - r : r;
}

static uint64_t product(uint64_t a, uint64_t b, dg_divisor m)
{
    uint64_t r;
    dg_divide((dg_wide)a * b, m, &r);
    return r;
}

/* x^|n|, by Horner's rule on the limbs of n. */
static uint64_t power(uint64_t x, dg_nat n, dg_divisor m)
{
    uint64_t result = 1;
    for (size_t i = n.length; i-- > 0;)
        result = product(dg_limb_powmod(result, n.radix->limb.value, m),
                         dg_limb_powmod(x, n.limbs[i], m), m);
    return result;
}

bool verdict_modulo(const claim *c, uint64_t modulus)
{
    const dg_divisor m = dg_divisor_of(modulus);
    const uint64_t a = residue(c->term[0], m), b = residue(c->term[1], m);
    const uint64_t result = residue(c->term[2], m);
    switch (c->sign) {
    case '+':
        return (a + b) % modulus == result;
    case '-':
        return (result + b) % modulus == a;
    case '*':
        return product(a, b, m) == result;
    case '/':
        return (product(result, b, m) + residue(c->term[3], m)) % modulus == a;
    default:
        return c->term[1].negative ? product(power(a, c->term[1].top, m), result, m) == 1
                                   : power(a, c->term[1].top, m) == result;
    }
}

bool verdict_on_remainder(dg_work *w, const claim *c)
{
    return c->sign != '/' || dg_value_cmp(w, dg_value_of(c->term[3].top, false),
                                          dg_value_of(c->term[1].top, false)) < 0;
}

bool verdict_on_size(const claim *c)
{
    const dg_value x = c->term[0], n = c->term[1];
    if (c->sign != '^' || dg_value_is_zero(x) || dg_nat_is_one(x.top))
        return true;
    uint64_t count;
    return !n.negative && dg_nat_fits(n.top, &count) &&
           (double)count * dg_nat_log2(x.top) < 1.001 * dg_nat_log2(c->term[2].top) + 64;
}
