#include "random.h"

#include "check.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static _Thread_local uint64_t state;

/* SplitMix64 */
static uint64_t next(void)
{
    uint64_t z = state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

void seed_random(uint64_t seed)
{
    state = seed;
}

uint64_t below(uint64_t bound)
{
    return (uint64_t)((dg_wide)next() * bound >> 64);
}

bool one_in(uint64_t n)
{
    return below(n) == 0;
}

size_t around(size_t threshold)
{
    static const size_t halves[] = {1, 2, 2, 2, 4, 4, 8};
    const size_t centre = threshold * PICK(halves) / 2;
    return dg_max(centre + below(5), 3) - 2;
}

const dg_base *base_named(dg_work *w, const char *name)
{
    dg_base *const base = dg_take(w, 1, sizeof *base);
    note("base %s", name);
    CHECK(base && !dg_base_parse(base, name, DG_DEFAULT_MAX_DIGITS));
    return base;
}

/* The last five have the largest and the smallest limbs: two digits, and then only one. */
const dg_base *random_numeric_base(dg_work *w)
{
    static const uint64_t sizes[] = {
        2,  2,  3,  4,   7,    8,     10,         10,         10,         16,         16,
        36, 37, 60, 255, 1000, 65537, 1073741824, 1073741825, 2147483659, 4294967295, 4294967296};
    const uint64_t any = 2 + below(((uint64_t)2 << below(32)) - 1);
    const uint64_t size = one_in(8) ? any : PICK(sizes);
    char name[24];
    snprintf(name, sizeof name, "%s%" PRIu64, one_in(2) ? "-" : "", size);
    return base_named(w, name);
}

const dg_base *random_base(dg_work *w)
{
    static const char *const alphabets[] = {"base58",      "base62",     "crockford",
                                            "digits=ACGT", "digits=10",  "digits=0x_e",
                                            "digits=+-0",  "digits=.01", "digits=(/)"};
    return one_in(5) ? base_named(w, PICK(alphabets)) : random_numeric_base(w);
}

const dg_base *random_notation(dg_work *w)
{
    static const char *const names[] = {"hms", "dhms", "balanced3", "bijective26"};
    static const uint64_t sizes[] = {2, 3, 10, 11, 12, 60, 100, 101, 1000, 4294967296};
    if (!one_in(4))
        return base_named(w, PICK(names));
    char name[512] = "mixed";
    for (size_t i = 0, count = 1 + below(one_in(4) ? DG_MOST_SIZES : 3); i < count; i++)
        sprintf(name + strlen(name), "%c%" PRIu64, i ? ':' : '=', PICK(sizes));
    return base_named(w, name);
}

const dg_radix *random_radix(dg_work *w)
{
    return &random_numeric_base(w)->radix;
}

uint64_t random_digit(uint64_t base)
{
    const uint64_t extremes[] = {0, 0, 1, base / 2, base - 1, base - 1};
    return one_in(3) ? below(base) : PICK(extremes);
}

/* A run may also end inside a limb. */
static dg_limb extreme_limb(const dg_radix *radix)
{
    const uint64_t limit = radix->limb.value;
    const uint64_t power = dg_limb_pow(radix->base, (uint32_t)below(radix->digits));
    const dg_limb partial[] = {power, power - 1, limit - power, limit / 2 - 1};
    return one_in(4) ? PICK(partial) : random_digit(limit);
}

dg_nat random_nat(dg_work *w, const dg_radix *radix, size_t limbs)
{
    dg_limb *const x = dg_take(w, limbs, sizeof *x);
    note("%zu limbs", limbs);
    CHECK(x);
    const size_t longest_run = 1 + below(limbs);
    const bool all_uniform = one_in(4);
    for (size_t i = 0; i < limbs;) {
        const bool uniform = all_uniform || one_in(4);
        const dg_limb repeated = extreme_limb(radix);
        for (size_t run = 1 + below(longest_run); run && i < limbs; run--)
            x[i++] = uniform ? below(radix->limb.value) : repeated;
    }
    while (limbs && !x[limbs - 1])
        x[limbs - 1] = extreme_limb(radix);
    return (dg_nat){x, limbs, radix};
}

dg_nat maximal_nat(dg_work *w, const dg_radix *radix, size_t limbs)
{
    dg_limb *const x = dg_take(w, limbs, sizeof *x);
    note("%zu maximal limbs", limbs);
    CHECK(x);
    for (size_t i = 0; i < limbs; i++)
        x[i] = radix->limb.value - 1;
    return (dg_nat){x, limbs, radix};
}

/* In a negative base, the digits are extreme either as written or in the magnitude. */
static dg_value random_numeral(dg_work *w, const dg_base *base, size_t digits)
{
    const dg_radix *const radix = &base->radix;
    const dg_mark mark = w->top;
    const dg_value b =
        dg_value_from(w, one_in(3) ? (int64_t)radix->base : dg_base_value(base), radix);
    const bool uniform = one_in(3);
    dg_value x = dg_value_from(w, 0, radix);
    for (size_t left = one_in(2) ? digits : below(digits + 1); left; left--) {
        const uint64_t digit = uniform ? below(radix->base) : random_digit(radix->base);
        x = dg_value_add(w, dg_value_mul(w, x, b), dg_value_from(w, digit, radix));
        DG_KEEP(w, mark, x.top.limbs, b.top.limbs);
    }
    return one_in(3) ? dg_value_neg(x) : x;
}

/* The same value, perhaps in another form. */
static dg_value disguised(dg_work *w, dg_value x)
{
    if (one_in(8)) {
        const dg_value common = dg_value_from(w, 21, dg_value_radix(x));
        x = dg_value_div(w, dg_value_mul(w, x, common), common);
    }
    return one_in(8) ? dg_value_rebase(w, x, &dg_base_decimal()->radix) : x;
}

dg_value random_integer(dg_work *w, const dg_base *base, size_t digits)
{
    return disguised(w, random_numeral(w, base, digits));
}

dg_value random_finite(dg_work *w, const dg_base *base, size_t digits)
{
    const dg_value units = random_numeral(w, base, digits);
    return disguised(w, dg_value_shift(w, units, 0, below(digits + 1)));
}

dg_value random_rational(dg_work *w, const dg_base *base, size_t digits)
{
    const dg_value top =
        one_in(2) ? random_finite(w, base, digits) : random_integer(w, base, digits);
    const dg_value bottom =
        one_in(2) ? random_numeral(w, base, digits) : dg_value_from(w, below(30), &base->radix);
    return dg_value_is_zero(bottom) || one_in(3) ? top : dg_value_div(w, top, bottom);
}

size_t random_digit_count(const dg_base *base)
{
    return one_in(16) ? 1 + below(16 * (size_t)base->radix.digits) : 1 + below(8);
}

dg_word random_word(uint64_t base, bool with_places)
{
    const dg_wide most = ((dg_wide)1 << 127) - 1, bound = most >> below(127);
    dg_wide magnitude = (dg_wide)next() << 64;
    magnitude = (magnitude | next()) & bound;
    if (one_in(3)) {
        dg_wide power = 1;
        while (power <= bound / base)
            power *= base;
        magnitude = one_in(2) ? power - below(2) : bound - below(2);
    }
    const uint64_t most_places = one_in(8) ? DG_WORD_PLACES : 4;
    const uint32_t places = with_places && one_in(2) ? (uint32_t)below(most_places + 1) : 0;
    return (dg_word){one_in(3) ? -(dg_signed_wide)magnitude : (dg_signed_wide)magnitude, places};
}
