#include "num/root.h"
#include "num/word_power.h"
#include "run/main.h"
#include "text/power.h"

static void check_exponent(context *c, dg_value n)
{
    if (!context_ok(c) || !c->hand)
        return;
    dg_value_integer(c->work, n);
    if (c->work->status == DG_NOT_INTEGER)
        c->work->cause = "the method needs an exponent that is an integer";
}

static dg_value power(context *c, dg_value x, dg_value n)
{
    const dg_base *const out = c->settings->out;
    if (c->hand)
        return result_of(c, dg_hand_pow(c->work, c->hand, x, n, &out->radix, out->max_digits));
    if (modulus_of(c))
        return rounded(c, dg_value_powmod(c->work, x, n, *modulus_of(c)));
    if (n.bottom.length)
        n = dg_value_reduce(c->work, n);
    if (!c->settings->rounds && dg_value_is_whole(n))
        return dg_text_pow(c->work, x, n, out);
    return dg_value_pow_ratio(c->work, x, n, c->settings->rounds ? grid_of(c) : NULL, &out->radix,
                              out->max_digits);
}

static void raise_to(context *c, dg_value x, dg_value n, dg_value *results)
{
    check_exponent(c, n);
    *results = power(c, x, n);
    if (c->work->status == DG_IRRATIONAL)
        c->work->cause = "the power is irrational; round it with -s or --sig";
}

/* x^(top/bottom), for a positive bottom and no modulus. The exact way is for short powers only, but
 * it alone can tell a tie. */
static bool raise_to_ratio(const context *c, const dg_word *x, const dg_word *top,
                           const dg_word *bottom, dg_word *results)
{
    static const dg_word one = {1, 0};
    const compute_settings *const s = c->settings;
    const dg_wide p = dg_word_magnitude(top), q = (dg_wide)bottom->units;
    if (!s->rounds || s->has_modulus || top->places || (p | q) >> 32)
        return false;
    const uint32_t common = p == 1 ? 1 : (uint32_t)dg_wide_gcd(p, q);
    const uint32_t count = (uint32_t)p / common, degree = (uint32_t)q / common;
    if (top->units < 0)
        return dg_word_power(results, &one, x, count, degree, &s->words);
    dg_word y = {x->units, x->places};
    return (dg_word_pow(&y, &(dg_word){count, 0}, s->words.from) &&
            dg_word_root(results, &y, degree, &s->words)) ||
           dg_word_power(results, x, &one, count, degree, &s->words);
}

static bool raise_word(const context *c, const dg_word *x, const dg_word *n, dg_word *results)
{
    const compute_settings *const s = c->settings;
    dg_word y = {x->units, x->places};
    if (s->has_modulus)
        return word_reduce(c, &y) && dg_word_powmod(&y, n, &s->modulus.word) &&
               word_result(c, &y, results);
    if (!n->places &&
        dg_word_pow(&y, &(dg_word){(dg_signed_wide)dg_word_magnitude(n), 0}, s->words.from) &&
        (n->units < 0 ? word_quotient(c, &(dg_word){1, 0}, &y, results)
                      : word_result(c, &y, results)))
        return true;
    return n->places < s->words.from->count &&
           raise_to_ratio(c, x, &(dg_word){n->units, 0},
                          &(dg_word){(dg_signed_wide)s->words.from->at[n->places], 0}, results);
}

static const tool rpow = {
    .name = "rpow",
    .operands = "[[NUMBER] EXPONENT]",
    .help =
        "Raise a number to a power, in any base. An exponent such as 1/3 takes a root.\n"
        "\nWith only an EXPONENT, each line of input is raised to it. A - stands for the\n"
        "number of each line in turn. With no operand, the input holds both numbers.\n",
    .examples =
        "  rpow 2 64                                 # 18446744073709551616\n"
        "  rpow -s 5 2 1/3                           # 1.25992\n"
        "  rpow -m 497 4 13                          # 445\n",
    .features = CALCULATES | HAS_LISTS | HAS_MODULUS,
    .by_hand = DG_HAND_POW,
    .operation = {.finish = raise_to,
                  .word_finish = raise_word,
                  .word_by_ratio = raise_to_ratio,
                  .check_later = check_exponent,
                  .only_two = true},
};

int main(int argc, char **argv)
{
    return tool_main(&rpow, argc, argv);
}
