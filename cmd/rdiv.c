#include "run/main.h"

static const option options[] = {
    {.name = "exact", .letter = 'x', .help = "print the exact quotient, such as 14.(285714)"},
    {0},
};

static void check_divisor(context *c, dg_value b)
{
    if (modulus_of(c) && !dg_nat_is_one(dg_value_gcd(c->work, b, *modulus_of(c)).top))
        dg_fail(c->work, DG_NO_INVERSE);
    if (!modulus_of(c) && dg_value_is_zero(b))
        dg_fail(c->work, DG_ZERO_DIVISOR);
}

static void divide_rounding(context *c, dg_value a, dg_value b, dg_value *results)
{
    dg_value rem = a, *const wanted = c->settings->shows_remainder ? &rem : NULL;
    const dg_value q = c->hand ? dg_hand_divrem(c->work, c->hand, a, b, *grid_of(c), wanted)
                               : dg_value_divrem(c->work, a, b, *grid_of(c), wanted);
    put_with_remainder(c, q, rem, results);
}

static bool divide_words(const context *c, const dg_word *a, const dg_word *b, dg_word *results)
{
    dg_word q;
    if (!c->settings->shows_remainder)
        return dg_word_divide(results, a, b, &c->settings->words);
    return dg_word_divide(&q, a, b, &c->settings->words) &&
           word_put_with_remainder(c, a, &q, b, results);
}

static void divide_exactly(context *c, dg_value a, dg_value b, dg_value *results)
{
    const dg_value q = c->hand         ? dg_hand_div(c->work, c->hand, a, b)
                       : modulus_of(c) ? multiply(c, a, dg_value_invert(c->work, b, *modulus_of(c)))
                                       : dg_value_div(c->work, a, b);
    *results = result_of(c, q);
}

static bool divide_words_exactly(const context *c, const dg_word *a, const dg_word *b,
                                 dg_word *results)
{
    const kept_number *const m = &c->settings->modulus;
    dg_word bezout[3], *const inverse = &bezout[1];
    if (!modulus_of(c))
        return word_quotient(c, a, b, results);
    return m->is_short && dg_word_bezout(bezout, b, &m->word) && bezout->units == 1 &&
           dg_word_mul(inverse, a, c->settings->words.from) && word_result(c, inverse, results);
}

static void prepare(settings *s)
{
    compute_settings *const c = &s->compute;
    if (given("exact") && c->shows_remainder)
        usage_error("an exact quotient (-x) leaves no remainder (-r, -R)");
    if ((given("exact") && !c->rounds) || c->has_modulus) {
        c->op.finish = divide_exactly;
        c->op.word_finish = divide_words_exactly;
    }
}

static const tool rdiv = {
    .name = "rdiv",
    .help =
        "Divide the first number by all the others, in any base. The quotient is rounded\n"
        "down to an integer, or with -s or --sig to the nearest number of that length.\n",
    .examples =
        "  rdiv -R 100 7                             # 14 2\n"
        "  rdiv -x 100 7                             # 14.(285714)\n"
        "  rdiv -s 2 48.86 1.18                      # 41.41\n",
    .features = CALCULATES | HAS_LISTS | HAS_MODULUS | HAS_REMAINDER | HAS_EUCLID,
    .options = options,
    .by_hand = DG_HAND_DIV,
    .operation = {.combine = MULTIPLYING,
                  .finish = divide_rounding,
                  .word_finish = divide_words,
                  .check_later = check_divisor,
                  .needs_two = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rdiv, argc, argv);
}
