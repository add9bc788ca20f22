#include "filter/tool.h"

static void extract_root(calc *c, dg_value x)
{
    const settings *const s = c->settings;
    dg_value rem = x, *const wanted = s->shows_remainder ? &rem : NULL;
    const dg_value root = c->hand ? dg_hand_sqrtrem(&c->work, c->hand, x, s->grid, wanted)
                                  : dg_value_sqrtrem(&c->work, x, s->grid, wanted);
    calc_emit_with_remainder(c, root, rem);
}

static size_t extract_word_roots(dg_word *words, size_t count)
{
    size_t i = 0;
    for (; i < count && !words[i].places && words[i].units >= 0; i++)
        words[i].units = dg_wide_sqrt((dg_wide)words[i].units);
    return i;
}

static void prepare(settings *s)
{
    if (!s->shows_remainder)
        s->op.word_each = extract_word_roots;
}

static const tool risqrt = {
    .name = "risqrt",
    .help = "Take the square root of each number, or of each line of input, rounding down.\n",
    .examples =
        "  echo 150 | risqrt -R                      # 12 6\n"
        "  risqrt -s 10 2                            # 1.4142135624\n"
        "  risqrt -o 60 -s 3 2                       # 1;24:51:10\n",
    .features = HAS_RESULTS | HAS_REMAINDER,
    .by_hand = DG_HAND_SQRT,
    .operation = {.each = extract_root},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&risqrt, argc, argv);
}
