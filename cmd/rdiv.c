#include "filter/tool.h"

static const char *exact;

static const option options[] = {{"exact", 'x', FLAG, &exact}, {0}};

static void check_divisor(calc *c, dg_value b)
{
    const dg_value *const modulus = settings_modulus(c->settings);
    if (modulus && !dg_nat_is_one(dg_value_gcd(&c->work, b, *modulus).top))
        dg_fail(&c->work, DG_NO_INVERSE);
    if (!modulus && dg_value_is_zero(b))
        dg_fail(&c->work, DG_ZERO_DIVISOR);
}

static void divide_rounding(calc *c, dg_value a, dg_value b)
{
    const settings *const s = c->settings;
    dg_value rem = a, *const wanted = s->shows_remainder ? &rem : NULL;
    const dg_value q = c->hand ? dg_hand_divrem(&c->work, c->hand, a, b, s->grid, wanted)
                               : dg_value_divrem(&c->work, a, b, s->grid, wanted);
    calc_emit_with_remainder(c, q, rem);
}

static void divide_exactly(calc *c, dg_value a, dg_value b)
{
    const dg_value *const modulus = settings_modulus(c->settings);
    if (c->hand)
        calc_emit(c, dg_hand_div(&c->work, c->hand, a, b));
    else if (modulus)
        calc_emit(c, calc_mul(c, a, dg_value_invert(&c->work, b, *modulus)));
    else
        calc_emit(c, dg_value_div(&c->work, a, b));
}

static void prepare(settings *s)
{
    if (exact && s->shows_remainder)
        usage_error("an exact quotient (-x) leaves no remainder (-r, -R)");
    if ((exact && !s->rounds) || s->modulus_text)
        s->op.finish = divide_exactly;
    else if (!s->shows_remainder)
        s->op.word_finish = dg_word_div;
    else if (!s->shows_result)
        s->op.word_finish = dg_word_mod;
}

static const tool rdiv = {
    .name = "rdiv",
    .help =
        "Divide the first number by all the others, rounding down, in any base.\n"
        "  -x, --exact        the exact quotient, as a fraction\n",
    .examples =
        "  rdiv -R 100 7                             # 14 2\n"
        "  rdiv -x 100 7                             # 14.(285714)\n"
        "  rdiv -s 2 48.86 1.18                      # 41.41\n",
    .features = HAS_RESULTS | HAS_MODULUS | HAS_REMAINDER | HAS_EUCLID,
    .options = options,
    .by_hand = DG_HAND_DIV,
    .operation = {.combine = calc_mul,
                  .identity = 1,
                  .finish = divide_rounding,
                  .needs_two = true,
                  .multiplies = true,
                  .check_later = check_divisor},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rdiv, argc, argv);
}
