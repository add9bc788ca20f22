#include "filter/tool.h"

static const tool rmul = {
    .name = "rmul",
    .help = "Multiply numbers exactly, in any base.\n",
    .examples =
        "  seq 20 | rmul                             # 2432902008176640000\n"
        "  rmul -b 60 43:17:7 20:23                  # 14:42:17:53:41\n"
        "  rmul -l -d , --header -f qty,price <orders.csv | radd -s 2\n",
    .features = HAS_RESULTS | HAS_MODULUS | HAS_RUNNING,
    .by_hand = DG_HAND_MUL,
    .operation = {.combine = calc_mul,
                  .identity = 1,
                  .multiplies = true,
                  .word_combine = dg_word_mul},
};

int main(int argc, char **argv)
{
    return tool_main(&rmul, argc, argv);
}
