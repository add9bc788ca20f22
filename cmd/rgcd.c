#include "run/main.h"

static const option options[] = {
    {.name = "lcm", .help = "find the least common multiple instead"},
    {.name = "bezout", .help = "for two numbers a and b, print g s t with s*a + t*b = g"},
    {0},
};

enum { BEZOUT_RESULTS = 3 };

static dg_value gcd(context *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_gcd(c->work, c->hand, a, b) : dg_value_gcd(c->work, a, b);
}

/* By way of multiply(), which minds the limit. */
static dg_value lcm(context *c, dg_value a, dg_value b)
{
    if (c->hand)
        return dg_hand_lcm(c->work, c->hand, a, b);
    if (dg_value_is_zero(a))
        return a;
    const dg_grid whole = dg_base_grid(c->settings->in, 0, DG_FLOOR);
    return multiply(c, a, dg_value_divrem(c->work, b, gcd(c, a, b), whole, NULL));
}

static void bezout(context *c, dg_value a, dg_value b, dg_value *results)
{
    results[1] = results[2] = a;
    results[0] = c->hand ? dg_hand_bezout(c->work, c->hand, a, b, &results[1], &results[2])
                         : dg_value_bezout(c->work, a, b, &results[1], &results[2]);
    for (size_t i = 0; i < BEZOUT_RESULTS; i++)
        results[i] = result_of(c, results[i]);
}

static bool word_bezout(const context *c, const dg_word *a, const dg_word *b, dg_word *results)
{
    return !c->settings->rounds && dg_word_bezout(results, a, b);
}

static void prepare(settings *s)
{
    operation *const op = &s->compute.op;
    given_one_of("lcm bezout");
    given_without("bezout", "by");
    if (given("lcm"))
        op->combine =
            (combiner){.values = lcm, .words = dg_word_lcm, .identity = 1, .multiplies = true};
    if (given("bezout")) {
        *op = (operation){
            .finish = bezout, .word_finish = word_bezout, .only_two = true, .needs_integers = true};
        s->format.arity = BEZOUT_RESULTS;
    }
}

static const tool rgcd = {
    .name = "rgcd",
    .help = "Find the greatest common divisor of integers, in any base.\n",
    .examples =
        "  rgcd 111 45                               # 3\n"
        "  seq 10 | rgcd --lcm                       # 2520\n"
        "  rgcd --bezout 111 45                      # 3 -2 5\n",
    .features = CALCULATES | HAS_LISTS | HAS_GROUPS,
    .options = options,
    .by_hand = DG_HAND_GCD,
    .operation = {.combine = {.values = gcd, .words = dg_word_gcd},
                  .needs_integers = true,
                  .drops_signs = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rgcd, argc, argv);
}
