#include "run/main.h"

static bool times_ratio(const context *c, const dg_word *x, const dg_word *top,
                        const dg_word *bottom, dg_word *results)
{
    dg_word product = {x->units, x->places};
    return dg_word_mul(&product, top, c->settings->words.from) &&
           word_quotient(c, &product, bottom, results);
}

static const tool rmul = {
    .name = "rmul",
    .help = "Multiply numbers exactly, in any base.\n",
    .examples =
        "  seq 20 | rmul                             # 2432902008176640000\n"
        "  rmul -b 60 43:17:7 20:23                  # 14:42:17:53:41\n"
        "  rmul -l --csv -f qty,price <orders.csv | radd -s 2\n",
    .features = CALCULATES | HAS_LISTS | HAS_MODULUS | HAS_RUNNING | HAS_GROUPS,
    .by_hand = DG_HAND_MUL,
    .operation = {.combine = MULTIPLYING, .word_by_ratio = times_ratio},
};

int main(int argc, char **argv)
{
    return tool_main(&rmul, argc, argv);
}
