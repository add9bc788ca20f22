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

static void gcd_and_lcm(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    results[0] = by_hand ? dg_hand_gcd(w, &t->hand, t->a, t->b) : dg_value_gcd(w, t->a, t->b);
    results[1] = by_hand ? dg_hand_lcm(w, &t->hand, t->a, t->b) : dg_value_lcm(w, t->a, t->b);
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

/* A true claim passes, and one that is 1 off does not. */
static void cast(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value one = dg_value_from(w, 1, &t->hand.base->radix);
    const dg_value m =
        dg_value_from(w, imaxabs(dg_base_value(t->hand.base) - 1), &t->hand.base->radix);
    const dg_value a = dg_value_integer(w, t->a), b = dg_value_integer(w, t->b);
    const dg_value off = t->variant ? one : dg_value_from(w, 0, &t->hand.base->radix);
    const dg_value product = dg_value_add(w, dg_value_mul(w, a, b), off);
    const dg_value claims[][4] = {
        {a, b, dg_value_add(w, dg_value_add(w, a, b), off)},
        {a, b, dg_value_add(w, dg_value_sub(w, a, b), off)},
        {a, b, product},
        {dg_value_add(w, product, m), b, a, m},
        {a, dg_value_add(w, one, one), dg_value_add(w, dg_value_mul(w, a, a), off)},
        {dg_value_neg(one), dg_value_neg(one), dg_value_sub(w, off, one)}};
    const size_t i = t->choice % DG_COUNT(claims);
    const bool passes = by_hand ? dg_hand_check(w, &t->hand, "+-*/^^"[i], claims[i]) : !t->variant;
    results[0] = dg_value_from(w, passes, &t->hand.base->radix);
}

const exercise ALL_EXERCISES[EXERCISES] = {
    {"add", add, DG_HAND_ADD},
    {"subtract", subtract, DG_HAND_SUB},
    {"negate", negate, DG_HAND_NEGATE},
    {"multiply", multiply, DG_HAND_MUL},
    {"divide", divide, DG_HAND_DIV},
    {"divide exactly", divide_exactly, DG_HAND_DIV},
    {"root", root, DG_HAND_SQRT},
    {"bezout", bezout, DG_HAND_GCD},
    {"gcd and lcm", gcd_and_lcm, DG_HAND_GCD},
    {"power", power, DG_HAND_POW},
    {"convert", convert, DG_HAND_CONVERT},
    {"cast", cast, DG_HAND_CAST},
};

/* Picks one of the names that a usage message lists, so that those are tested too. */
static dg_method random_method(dg_operation kind)
{
    const char *names = dg_method_names(kind);
    for (uint64_t skips = below(12); skips; skips--)
        names = strchr(names, ' ') ? strchr(names, ' ') + 1 : dg_method_names(kind);
    char name[16];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(names, ","), names);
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

static void pick_bases(dg_work *w, trial *t)
{
    do {
        const dg_base *const in = t->hand.base = random_base(w);
        if (t->hand.method == DG_BY_NEGATE)
            t->out = opposite_of(w, in);
        else
            t->out = one_in(2) ? in : random_base(w);
    } while (dg_method_unfit(t->hand.method, t->hand.base, t->out));
}

static void pick_operands(dg_work *w, trial *t, size_t digits)
{
    const dg_base *const base = t->hand.base;
    const bool modular = one_in(4), fractions = one_in(modular ? 16 : 2);
    t->a = (fractions ? random_finite : random_integer)(w, base, digits);
    t->b = (fractions ? random_finite : random_integer)(w, base, digits);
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

void random_trial(dg_work *w, trial *t, const exercise *e, size_t digits)
{
    *t = (trial){.hand = {.method = random_method(e->kind)}};
    pick_bases(w, t);
    pick_operands(w, t, digits);
    const size_t places = one_in(2) ? below(7) : 0;
    t->grid = dg_base_grid(t->out, places, (dg_rounding)below(DG_EUCLID + 1));
    t->variant = one_in(2);
    t->choice = below(60);
    note("%s, %zu places, mode %d", e->name, places, (int)t->grid.mode);
}
