#include "filter/tool.h"

static const tool radd = {
    .name = "radd",
    .help = "Add numbers exactly, in any base.\n",
    .examples =
        "  seq 100 | radd                            # 5050\n"
        "  radd -b 60 1:45:30 0:20:45                # 2:6:15\n"
        "  radd -d , --header -f price <orders.csv   # a column's total\n",
    .features = HAS_RESULTS | HAS_MODULUS | HAS_RUNNING,
    .by_hand = DG_HAND_ADD,
    .operation = {.combine = calc_add,
                  .identity = 0,
                  .word_combine = dg_word_add,
                  .word_gather = dg_word_sum},
};

int main(int argc, char **argv)
{
    return tool_main(&radd, argc, argv);
}
