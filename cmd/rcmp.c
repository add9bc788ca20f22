#include "compute/relation.h"
#include "run/main.h"

static const option options[] = {
    {.name = "lt", .help = "test that each number is less than the next"},
    {.name = "le", .help = "test that it is less or equal"},
    {.name = "eq", .help = "test that it is equal"},
    {.name = "ne", .help = "test that it is not equal"},
    {.name = "ge", .help = "test that it is greater or equal"},
    {.name = "gt", .help = "test that it is greater"},
    {0},
};

/* For each of those. */
static const uint32_t orders[] = {
    IF_LESS, IF_LESS | IF_EQUAL, IF_EQUAL, IF_LESS | IF_GREATER, IF_EQUAL | IF_GREATER, IF_GREATER};

static void compare(context *c, dg_value a, dg_value b, dg_value *results)
{
    *results = dg_value_from(c->work, dg_value_cmp(c->work, a, b), &c->settings->in->radix);
}

static bool compare_words(const context *c, const dg_word *a, const dg_word *b, dg_word *results)
{
    int order;
    const bool is_known = dg_word_cmp(&order, a, b, c->settings->words.from);
    if (is_known)
        *results = (dg_word){order, 0};
    return is_known;
}

/* Status 1 means "false" here, so no error may have it. */
static void prepare(settings *s)
{
    s->emit.bad_status = EXIT_USAGE;
    *s->format.forms = given_one_of("lt le eq ne ge gt") ? FORM_TRUTH : FORM_COUNT;
    for (size_t i = 0; i < DG_COUNT(orders); i++)
        if (given(options[i].name))
            s->compute.op = (operation){.reduce = relation_reducer(orders[i]), .needs_two = true};
}

static const tool rcmp = {
    .name = "rcmp",
    .operands = "[[NUMBER] NUMBER]...",
    .help =
        "Compare two numbers exactly, and print -1, 0 or 1. With a test, print nothing\n"
        "and exit with 0 if it holds, 1 if not, and 2 for bad input.\n"
        "\nWith one NUMBER, each line of input is compared with it, and a test prints the\n"
        "lines that pass. A - among the numbers stands for that of each line in turn.\n",
    .examples =
        "  rcmp 0.1 1/9                              # -1\n"
        "  rcmp --lt 0.3 1/3 && echo less            # less\n"
        "  rcmp --gt 100 --csv -f price <orders.csv  # the dear rows\n",
    .features = HAS_LISTS,
    .options = options,
    .operation = {.finish = compare, .word_finish = compare_words, .only_two = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rcmp, argc, argv);
}
