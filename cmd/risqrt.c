#include "filter/tool.h"

static void extract_root(calc *c, dg_value x)
{
    const settings *const s = c->settings;
    dg_value rem = x, *const wanted = s->shows_remainder ? &rem : NULL;
    const dg_value root = c->hand ? dg_hand_sqrtrem(&c->work, c->hand, x, s->grid, wanted)
                                  : dg_value_sqrtrem(&c->work, x, s->grid, wanted);
    calc_emit_with_remainder(c, root, rem);
}

static bool extract_word_root(dg_word *x)
{
    if (x->places || x->units < 0)
        return false;
    x->units = dg_wide_sqrt((dg_wide)x->units);
    return true;
}

static void prepare(settings *s)
{
    if (!s->shows_remainder)
        s->op.word_each = extract_word_root;
}

static const tool risqrt = {
    .name = "risqrt",
    .help = "Take the square root of each number, or of each line of input, rounding down.\n",
    .examples =
        "  echo 150 | risqrt -R                      # 12 6\n"
        "  risqrt -s 10 2                            # 1.4142135624\n"
        "  risqrt -o 60 -s 3 2                       # 1;24:51:10\n",
    .features = HAS_ROUNDING | HAS_REMAINDER,
    .by_hand = DG_HAND_SQRT,
    .operation = {.each = extract_root},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&risqrt, argc, argv);
}
