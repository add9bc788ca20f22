#include "compute/addends.h"
#include "run/main.h"

static void prepare(settings *s)
{
    if (s->compute.by_hand)
        s->compute.op.reduce = addends_reducer;
}

static const tool radd = {
    .name = "radd",
    .help = "Add numbers exactly, in any base.\n",
    .examples =
        "  seq 100 | radd                            # 5050\n"
        "  radd -b hms 40:00:00 35:30:00             # 75:30:00\n"
        "  radd --csv -f price <orders.csv           # a column's total\n",
    .features = CALCULATES | HAS_LISTS | HAS_MODULUS | HAS_RUNNING | HAS_GROUPS,
    .by_hand = DG_HAND_ADD,
    .operation = {.combine = ADDING},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&radd, argc, argv);
}
