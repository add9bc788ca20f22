#include "filter/tool.h"

static const char *wants_lcm, *wants_bezout;

static const option options[] = {
    {"lcm", 0, FLAG, &wants_lcm}, {"bezout", 0, FLAG, &wants_bezout}, {0}};

static dg_value magnitude(calc *c, dg_value x)
{
    return dg_value_of(calc_integer(c, x).top, false);
}

static dg_value gcd(calc *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_gcd(&c->work, c->hand, a, b) : dg_value_gcd(&c->work, a, b);
}

/* By way of calc_mul(), which minds the limit. */
static dg_value lcm(calc *c, dg_value a, dg_value b)
{
    if (c->hand)
        return dg_hand_lcm(&c->work, c->hand, a, b);
    if (dg_value_is_zero(a))
        return a;
    const dg_grid whole = dg_base_grid(&c->settings->in, 0, DG_FLOOR);
    return calc_mul(c, a, dg_value_divrem(&c->work, b, gcd(c, a, b), whole, NULL));
}

static void bezout(calc *c, dg_value a, dg_value b)
{
    dg_value s = a, t = b;
    calc_emit(c, c->hand ? dg_hand_bezout(&c->work, c->hand, a, b, &s, &t)
                         : dg_value_bezout(&c->work, a, b, &s, &t));
    calc_put(c, span_of(" "));
    calc_emit(c, s);
    calc_put(c, span_of(" "));
    calc_emit(c, t);
}

static void prepare(settings *s)
{
    if (wants_lcm && wants_bezout)
        usage_error("choose one of --lcm and --bezout");
    if (wants_lcm)
        s->op = (operation){.combine = lcm, .identity = 1, .multiplies = true, .admit = magnitude};
    if (wants_bezout)
        s->op = (operation){.finish = bezout, .only_two = true, .admit = calc_integer};
}

static const tool rgcd = {
    .name = "rgcd",
    .help =
        "Find the greatest common divisor of integers, in any base.\n"
        "  --lcm              the least common multiple instead\n"
        "  --bezout           of two numbers a and b: g s t, with s*a + t*b = g\n",
    .examples =
        "  rgcd 111 45                               # 3\n"
        "  seq 10 | rgcd --lcm                       # 2520\n"
        "  rgcd --bezout 111 45                      # 3 -2 5\n",
    .features = HAS_RESULTS,
    .options = options,
    .by_hand = DG_HAND_GCD,
    .operation = {.combine = gcd, .identity = 0, .admit = magnitude, .word_combine = dg_word_gcd},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rgcd, argc, argv);
}
