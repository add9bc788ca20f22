#include "run/main.h"

static void extract_root(context *c, dg_value x, dg_value *results)
{
    dg_value rem = x, *const wanted = c->settings->shows_remainder ? &rem : NULL;
    const dg_value root = c->hand ? dg_hand_sqrtrem(c->work, c->hand, x, *grid_of(c), wanted)
                                  : dg_value_sqrtrem(c->work, x, *grid_of(c), wanted);
    put_with_remainder(c, root, rem, results);
}

static bool extract_word_root(const context *c, const dg_word *x, dg_word *results)
{
    dg_word root;
    if (!c->settings->shows_remainder)
        return dg_word_sqrt(results, x, &c->settings->words);
    return dg_word_sqrt(&root, x, &c->settings->words) &&
           word_put_with_remainder(c, x, &root, &root, results);
}

static const tool risqrt = {
    .name = "risqrt",
    .help =
        "Take the square root of each number, or of each line of input. It is rounded\n"
        "down to an integer, or with -s or --sig to the nearest number of that length.\n",
    .examples =
        "  echo 150 | risqrt -R                      # 12 6\n"
        "  risqrt -s 10 2                            # 1.4142135624\n"
        "  risqrt -o 60 -s 3 2                       # 1;24:51:10\n",
    .features = CALCULATES | HAS_REMAINDER,
    .by_hand = DG_HAND_SQRT,
    .operation = {.each = extract_root, .word_each = extract_word_root},
};

int main(int argc, char **argv)
{
    return tool_main(&risqrt, argc, argv);
}
