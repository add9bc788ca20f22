#include "run/main.h"

static const option options[] = {
    {.name = "reverse", .letter = 'r', .help = "put the greatest number first"},
    {.name = "unique", .letter = 'u', .help = "of lines with equal numbers, keep only the first"},
    {0},
};

static void prepare(settings *s)
{
    s->compute.mode = MODE_SORT;
    s->compute.is_reversed = given("reverse");
    s->compute.is_unique = given("unique");
}

static const tool rsort = {
    .name = "rsort",
    .help =
        "Sort the numbers, or the lines of input, by their exact values. Lines are not\n"
        "changed, and those with equal numbers keep their order.\n",
    .examples =
        "  rsort '0.(3)' 0.04 1/7 | head -n 1        # 0.04\n"
        "  rsort -i 16 ff a 100 | tail -n 1          # 100\n"
        "  rsort -r --csv -f price <orders.csv       # the dearest first\n",
    .options = options,
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rsort, argc, argv);
}
