#include "methods.h"

#include "support.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static dg_value reduced(dg_work *w, const trial *t, dg_value x)
{
    return t->hand.modulus ? dg_value_mod(w, x, t->modulus) : x;
}

static void add(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_add(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_add(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void add_many(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    dg_value terms[14];
    const size_t count = 2 + t->choice % (DG_COUNT(terms) - 1);
    for (size_t i = 0; i < count; i++)
        terms[i] = i % 3 == 1 ? t->b : t->a;
    if (by_hand) {
        *results = dg_hand_sum(w, &t->hand, terms, count);
        return;
    }
    *results = reduced(w, t, terms[0]);
    for (size_t i = 1; i < count; i++)
        *results = reduced(w, t, dg_value_add(w, *results, reduced(w, t, terms[i])));
}

static void subtract(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_sub(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_sub(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void negate(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_neg(w, &t->hand, t->a) : reduced(w, t, dg_value_neg(t->a));
}

static void multiply(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_mul(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_mul(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void divide(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_divrem(w, &t->hand, t->a, t->b, t->grid, results + 1)
                       : dg_value_divrem(w, t->a, t->b, t->grid, results + 1);
}

static void divide_exactly(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value a = by_hand ? t->a : reduced(w, t, t->a);
    if (by_hand)
        *results = dg_hand_div(w, &t->hand, a, t->b);
    else if (t->hand.modulus)
        *results = reduced(w, t, dg_value_mul(w, a, dg_value_invert(w, t->b, t->modulus)));
    else
        *results = dg_value_div(w, a, t->b);
}

static void root(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value x = t->variant ? t->a : dg_value_mul(w, t->a, t->a);
    *results = by_hand ? dg_hand_sqrtrem(w, &t->hand, x, t->grid, results + 1)
                       : dg_value_sqrtrem(w, x, t->grid, results + 1);
}

static void bezout(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_bezout(w, &t->hand, t->a, t->b, results + 1, results + 2)
                       : dg_value_bezout(w, t->a, t->b, results + 1, results + 2);
}

static void gcd(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_gcd(w, &t->hand, t->a, t->b) : dg_value_gcd(w, t->a, t->b);
}

static void lcm(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_lcm(w, &t->hand, t->a, t->b) : dg_value_lcm(w, t->a, t->b);
}

static void power(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value small = dg_value_from(w, (int64_t)(t->choice % 12) - 2, &t->hand.base->radix);
    const dg_value n = t->hand.modulus ? t->b : small;
    const size_t most = t->variant ? 40 : DG_DEFAULT_MAX_DIGITS;
    if (by_hand)
        *results = dg_hand_pow(w, &t->hand, t->a, n, &t->out->radix, most);
    else if (t->hand.modulus)
        *results = dg_value_powmod(w, t->a, n, t->modulus);
    else
        *results = dg_value_pow(w, t->a, n, &t->out->radix, most);
}

static void convert(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    if (by_hand)
        *results = dg_hand_convert(w, &t->hand, t->a, t->out, t->variant ? &t->grid : NULL);
    else
        *results =
            t->variant ? dg_value_round(w, reduced(w, t, t->a), t->grid) : reduced(w, t, t->a);
}

static uint64_t modulus_for(const trial *t)
{
    const int64_t b = dg_base_value(t->hand.base);
    const int64_t moduli[] = {imaxabs(b - 1), imaxabs(b + 1), INT64_C(1152921504606846883)};
    const int64_t m = moduli[t->choice / 20];
    return m > 1 ? (uint64_t)m : 3;
}

/* A true claim passes, and one that is 1 off does not, nor one whose remainder is too large. */
static void cast(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value one = dg_value_from(w, 1, &t->hand.base->radix);
    const dg_value a = dg_value_integer(w, t->a), b = dg_value_integer(w, t->b);
    const dg_value off = t->variant ? one : dg_value_from(w, 0, &t->hand.base->radix);
    const dg_value product = dg_value_add(w, dg_value_mul(w, a, b), off);
    const dg_value claims[][4] = {
        {a, b, dg_value_add(w, dg_value_add(w, a, b), off)},
        {a, b, dg_value_add(w, dg_value_sub(w, a, b), off)},
        {a, b, product},
        {dg_value_add(w, product, a), b, a, a},
        {a, dg_value_add(w, one, one), dg_value_add(w, dg_value_mul(w, a, a), off)},
        {dg_value_neg(one), dg_value_neg(one), dg_value_sub(w, off, one)}};
    const size_t i = t->choice % DG_COUNT(claims);
    const char sign = "+-*/^^"[i];
    const uint64_t modulus = modulus_for(t);
    const bool fits = dg_value_cmp(w, dg_value_of(a.top, false), dg_value_of(b.top, false)) < 0;
    const bool passes = by_hand ? dg_hand_check(w, &t->hand, sign, claims[i], &modulus, 1)
                                : !t->variant && (sign != '/' || fits);
    *results = dg_value_from(w, passes, &t->hand.base->radix);
}

const exercise ALL_EXERCISES[EXERCISES] = {
    {"add", add, DG_HAND_ADD},
    {"add many", add_many, DG_HAND_ADD},
    {"subtract", subtract, DG_HAND_SUB},
    {"negate", negate, DG_HAND_NEGATE},
    {"multiply", multiply, DG_HAND_MUL},
    {"divide", divide, DG_HAND_DIV},
    {"divide exactly", divide_exactly, DG_HAND_DIV},
    {"root", root, DG_HAND_SQRT},
    {"bezout", bezout, DG_HAND_GCD},
    {"gcd", gcd, DG_HAND_GCD},
    {"lcm", lcm, DG_HAND_GCD},
    {"power", power, DG_HAND_POW},
    {"convert", convert, DG_HAND_CONVERT},
    {"cast", cast, DG_HAND_CAST},
};

dg_method random_method(dg_operation kind, char *name)
{
    const char *names = dg_method_names(kind);
    if (one_in(8))
        return DG_BY_DEFAULT;
    for (uint64_t skips = below(12); skips; skips--)
        names = strchr(names, ' ') ? strchr(names, ' ') + 1 : dg_method_names(kind);
    snprintf(name, METHOD_NAME_BYTES, "%.*s", (int)strcspn(names, ","), names);
    note("method %s", name);
    dg_method method;
    CHECK(dg_method_find(kind, name, &method));
    return method;
}

static const dg_base *opposite_of(dg_work *w, const dg_base *base)
{
    char name[24];
    snprintf(name, sizeof name, "%" PRId64, -dg_base_value(base));
    return base_named(w, name);
}

static void pick_bases(dg_work *w, trial *t, base_picker *pick)
{
    do {
        const dg_base *const in = t->hand.base = pick(w);
        if (t->hand.method == DG_BY_NEGATE)
            t->out = opposite_of(w, in);
        else
            t->out = one_in(2) ? in : pick(w);
    } while (dg_method_unfit(t->hand.method, t->hand.base, t->out));
}

static void pick_operands(dg_work *w, trial *t, size_t digits)
{
    const dg_base *const base = t->hand.base;
    const bool modular = one_in(4), fractions = one_in(modular ? 16 : 2);
    t->a = (fractions ? random_finite : random_integer)(w, base, digits);
    t->b = (fractions ? random_finite : random_integer)(w, base, digits);
    if (t->hand.method == DG_BY_NEGATE && !modular && one_in(2))
        t->a = dg_value_div(w, t->a, dg_value_from(w, 1 + below(40), &base->radix));
    if (dg_base_value(base) == 10 && one_in(4) && dg_value_is_whole(t->a))
        t->a = dg_value_rebase(w, t->a, &dg_base_of_prefix('o')->radix);
    note_value("a", t->a);
    note_value("b", t->b);
    if (!modular)
        return;
    t->modulus = random_integer(w, base, digits);
    t->modulus.negative = t->modulus.negative && !fractions && one_in(16);
    if (fractions && dg_value_is_zero(t->modulus)) /* which of two errors comes first is open */
        t->modulus = dg_value_from(w, 7, &base->radix);
    t->hand.modulus = &t->modulus;
    note_value("modulus", t->modulus);
}

static dg_grid random_grid(const dg_base *base)
{
    const size_t places = one_in(2) ? below(7) : 0;
    dg_grid grid = dg_base_grid(base, places, (dg_rounding)below(DG_AWAY + 1));
    if (!places && one_in(4))
        grid.zeros = 1 + below(3);
    else if (!places && !base->negative && one_in(3))
        grid.significant = 1 + below(5);
    note("%zu places, %zu zeros, %zu significant, mode %d", places, grid.zeros, grid.significant,
         (int)grid.mode);
    return grid;
}

void random_trial(dg_work *w, trial *t, const exercise *e, base_picker *pick, size_t digits)
{
    note("%s", e->name);
    char name[METHOD_NAME_BYTES];
    *t = (trial){.hand = {.method = random_method(e->kind, name)}};
    pick_bases(w, t, pick);
    pick_operands(w, t, digits);
    t->grid = random_grid(t->out);
    t->variant = one_in(2);
    t->choice = below(60);
}
