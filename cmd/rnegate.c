#include "run/main.h"

static void negate(context *c, dg_value x, dg_value *results)
{
    *results = result_of(c, c->hand ? dg_hand_neg(c->work, c->hand, x) : dg_value_neg(x));
}

static bool negate_word(const context *c, const dg_word *x, dg_word *results)
{
    return word_result(c, &(dg_word){-x->units, x->places}, results);
}

static const tool rnegate = {
    .name = "rnegate",
    .help = "Change the sign of each number, or of each line of input, in any base.\n",
    .examples =
        "  echo 1.5 | rnegate                        # -1.5\n"
        "  rnegate -b -10 572                        # 1648\n"
        "  rnegate -m 7 2                            # 5\n",
    .features = CALCULATES | HAS_MODULUS,
    .by_hand = DG_HAND_NEGATE,
    .operation = {.each = negate, .word_each = negate_word},
};

int main(int argc, char **argv)
{
    return tool_main(&rnegate, argc, argv);
}
