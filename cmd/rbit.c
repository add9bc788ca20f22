#include "num/bitwise.h"
#include "run/main.h"

static const option options[] = {
    {.name = "and", .help = "keep the bits that are set in all the numbers"},
    {.name = "or", .help = "keep the bits that are set in any of them"},
    {.name = "xor", .help = "keep the bits that are set in an odd number of them"},
    {0},
};

static dg_value both(context *c, dg_value a, dg_value b)
{
    return dg_value_and(c->work, a, b);
}

static dg_value either(context *c, dg_value a, dg_value b)
{
    return dg_value_or(c->work, a, b);
}

static dg_value only_one(context *c, dg_value a, dg_value b)
{
    return dg_value_xor(c->work, a, b);
}

static void prepare(settings *s)
{
    if (!given_one_of("and or xor"))
        usage_error("choose one of --and, --or and --xor");
    s->compute.op.combine = given("and")
                                ? (combiner){.values = both, .words = dg_word_and, .identity = -1}
                            : given("or") ? (combiner){.values = either, .words = dg_word_or}
                                          : (combiner){.values = only_one, .words = dg_word_xor};
}

static const tool rbit = {
    .name = "rbit",
    .help = "Combine integers bit by bit. A negative number has endless leading ones.\n",
    .examples =
        "  rbit -b 16 --xor ff00 0ff0                # f0f0\n"
        "  rbit --and -1 255                         # 255\n"
        "  seq 4 | rbit --or                         # 7\n",
    .features = HAS_OUTPUT | HAS_LISTS | HAS_GROUPS,
    .options = options,
    .operation = {.needs_integers = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rbit, argc, argv);
}
