#include "reference.h"

#include "check.h"

#include <string.h>

enum { MOST_STEPS = 20000 }; /* on single digits, in one check */

static const uint64_t PRIMES[] = {REFERENCE_PRIME, INT64_MAX - 24};

typedef struct {
    uint64_t *digits; /* lowest first */
    size_t count;
    uint64_t base;
} numeral;

static size_t digit_room(dg_nat x)
{
    return x.length * x.radix->digits;
}

/* Padded with zeros to `count` digits. */
static numeral numeral_of(dg_work *w, dg_nat x, size_t count)
{
    const numeral n = {dg_take(w, count, sizeof *n.digits), count, x.radix->base};
    CHECK(n.digits && count >= digit_room(x));
    dg_limb rest = 0;
    for (size_t i = 0; i < count; i++, rest /= n.base) {
        if (i % x.radix->digits == 0)
            rest = dg_nat_limb(x, i / x.radix->digits);
        n.digits[i] = rest % n.base;
    }
    return n;
}

static bool spells(dg_work *w, numeral n, dg_nat x)
{
    return digit_room(x) <= n.count &&
           memcmp(n.digits, numeral_of(w, x, n.count).digits, n.count * sizeof *n.digits) == 0;
}

/* sum += a digit B^place */
static void add_row(numeral sum, numeral a, uint64_t digit, size_t place)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < a.count || carry; i++) {
        carry += sum.digits[place + i] + (i < a.count ? a.digits[i] * digit : 0);
        sum.digits[place + i] = carry % sum.base;
        carry /= sum.base;
    }
}

static bool agrees_by_digits(dg_work *w, dg_nat x, dg_nat a, dg_nat b, dg_nat c)
{
    const size_t room = dg_max(digit_room(a) + digit_room(b), digit_room(c)) + x.radix->digits;
    const numeral sum = numeral_of(w, c, room);
    const numeral top = numeral_of(w, a, digit_room(a)), bottom = numeral_of(w, b, digit_room(b));
    for (size_t i = 0; i < bottom.count; i++)
        if (bottom.digits[i])
            add_row(sum, top, bottom.digits[i], i);
    return spells(w, sum, x);
}

bool is_product_plus(dg_work *w, dg_nat x, dg_nat a, dg_nat b, dg_nat c)
{
    for (size_t i = 0; i < DG_COUNT(PRIMES); i++) {
        const uint64_t p = PRIMES[i];
        if (((dg_wide)slow_mod(a, p) * slow_mod(b, p) + slow_mod(c, p)) % p != slow_mod(x, p))
            return false;
    }
    const bool is_short = digit_room(a) * digit_room(b) + digit_room(c) <= MOST_STEPS;
    return is_sound_nat(x) && (!is_short || agrees_by_digits(w, x, a, b, c));
}

bool is_product(dg_work *w, dg_nat x, dg_nat a, dg_nat b)
{
    return is_product_plus(w, x, a, b, dg_nat_zero(x.radix));
}

/* Divides in place, and returns the remainder. */
static uint64_t short_division(numeral n, uint64_t divisor)
{
    uint64_t rest = 0;
    for (size_t i = n.count; i-- > 0; rest %= divisor) {
        rest = rest * n.base + n.digits[i];
        n.digits[i] = rest / divisor;
    }
    return rest;
}

static bool converts_by_digits(dg_work *w, dg_nat x, dg_nat y)
{
    const numeral from = numeral_of(w, y, digit_room(y)), to = numeral_of(w, x, digit_room(x));
    for (size_t i = 0; i < to.count; i++)
        if (short_division(from, to.base) != to.digits[i])
            return false;
    return spells(w, from, dg_nat_zero(y.radix));
}

bool is_same_nat(dg_work *w, dg_nat x, dg_nat y)
{
    for (size_t i = 0; i < DG_COUNT(PRIMES); i++)
        if (slow_mod(x, PRIMES[i]) != slow_mod(y, PRIMES[i]))
            return false;
    const bool is_short = digit_room(x) * digit_room(y) <= MOST_STEPS;
    return is_sound_nat(x) && (!is_short || converts_by_digits(w, x, y));
}

bool is_sound_nat(dg_nat x)
{
    for (size_t i = 0; i < x.length; i++)
        if (x.limbs[i] >= x.radix->limb.value)
            return false;
    return !x.length || x.limbs[x.length - 1];
}

bool is_sound_value(dg_value x)
{
    if (!x.top.length)
        return !x.negative && !x.places && !x.bottom.length;
    return is_sound_nat(x.top) && is_sound_nat(x.bottom) &&
           x.bottom.radix->base == x.top.radix->base &&
           (!x.places || x.top.limbs[0] % x.top.radix->base);
}

uint64_t slow_mod(dg_nat x, uint64_t m)
{
    dg_wide rest = 0;
    for (size_t i = x.length; i-- > 0;)
        rest = (rest * x.radix->limb.value + x.limbs[i]) % m;
    return (uint64_t)rest;
}

uint64_t slow_mulmod(uint64_t a, uint64_t b, uint64_t m)
{
    return (uint64_t)((dg_wide)a * b % m);
}

uint64_t slow_powmod(uint64_t x, uint64_t n, uint64_t m)
{
    uint64_t power = 1 % m;
    for (; n; n /= 2, x = slow_mulmod(x, x, m))
        if (n % 2)
            power = slow_mulmod(power, x, m);
    return power;
}

uint64_t image_of(dg_value x)
{
    const uint64_t p = REFERENCE_PRIME, scale = slow_powmod(dg_value_radix(x)->base, x.places, p);
    const uint64_t bottom = slow_mulmod(slow_mod(dg_value_bottom(x), p), scale, p);
    const uint64_t image = slow_mulmod(slow_mod(x.top, p), slow_powmod(bottom, p - 2, p), p);
    return x.negative ? (p - image) % p : image;
}

bool is_same_value(dg_work *w, dg_value x, dg_value y)
{
    return is_sound_value(x) && dg_value_cmp(w, x, y) == 0 && dg_ok(w);
}
