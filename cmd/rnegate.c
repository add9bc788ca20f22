#include "filter/tool.h"

static void negate(calc *c, dg_value x)
{
    calc_emit(c, c->hand ? dg_hand_neg(&c->work, c->hand, x) : dg_value_neg(x));
}

static size_t negate_words(dg_word *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        words[i].units = -words[i].units;
    return count;
}

static const tool rnegate = {
    .name = "rnegate",
    .help = "Change the sign of each number, or of each line of input, in any base.\n",
    .examples =
        "  echo 1.5 | rnegate                        # -1.5\n"
        "  rnegate -b -10 572                        # 1648\n"
        "  rnegate -m 7 2                            # 5\n",
    .features = HAS_RESULTS | HAS_MODULUS,
    .by_hand = DG_HAND_NEGATE,
    .operation = {.each = negate, .word_each = negate_words},
};

int main(int argc, char **argv)
{
    return tool_main(&rnegate, argc, argv);
}
