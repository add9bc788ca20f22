#include "filter/tool.h"

static void subtract(calc *c, dg_value first, dg_value rest)
{
    calc_emit(c, calc_sub(c, first, rest));
}

/* The rest is summed first, in any order, unless each subtraction is to be seen. */
static void prepare(settings *s)
{
    if (s->in_order)
        s->op = (operation){.combine = calc_sub, .needs_two = true};
}

static const tool rsub = {
    .name = "rsub",
    .help = "Subtract all the other numbers from the first, exactly, in any base.\n",
    .examples =
        "  rsub 10 3 2                               # 5\n"
        "  rsub -b 60 17:30:0 8:45:10                # 8:44:50\n"
        "  echo 0.01 | rsub 1 -                      # 0.99\n",
    .features = HAS_RESULTS | HAS_MODULUS | HAS_RUNNING,
    .by_hand = DG_HAND_SUB,
    .operation = {.combine = calc_add,
                  .finish = subtract,
                  .needs_two = true,
                  .word_combine = dg_word_add,
                  .word_gather = dg_word_sum,
                  .word_finish = dg_word_sub},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rsub, argc, argv);
}
