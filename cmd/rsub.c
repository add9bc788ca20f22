#include "run/main.h"

static const option options[] = {
    {.name = "delta", .help = "print each number minus the one before it"},
    {0},
};

static void take_away(context *c, dg_value first, dg_value rest, dg_value *results)
{
    *results = result_of(c, subtract(c, first, rest));
}

static bool take_word_away(const context *c, const dg_word *first, const dg_word *rest,
                           dg_word *results)
{
    dg_word difference = {first->units, first->places};
    return dg_word_sub(&difference, rest, c->settings->words.from) &&
           word_result(c, &difference, results);
}

/* The rest is summed first, in any order, unless each subtraction is to be seen. */
static void prepare(settings *s)
{
    compute_settings *const c = &s->compute;
    if (given("delta") && c->mode != MODE_TOTAL)
        usage_error(
            "--delta needs one list of numbers: not -l, --running, '-' or a single operand");
    if (given("delta")) {
        c->mode = MODE_DELTA;
        c->in_order = true;
    }
    if (c->in_order)
        c->op =
            (operation){.combine = {.values = subtract, .words = dg_word_sub}, .needs_two = true};
}

static const tool rsub = {
    .name = "rsub",
    .help = "Subtract all the other numbers from the first, exactly, in any base.\n",
    .examples =
        "  rsub 10 3 2                               # 5\n"
        "  rsub -b hms 17:30:00 8:45:10              # 8:44:50\n"
        "  echo 0.01 | rsub 1 -                      # 0.99\n",
    .features = CALCULATES | HAS_LISTS | HAS_MODULUS | HAS_RUNNING,
    .options = options,
    .by_hand = DG_HAND_SUB,
    .operation = {.combine = ADDING,
                  .finish = take_away,
                  .word_finish = take_word_away,
                  .needs_two = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rsub, argc, argv);
}
