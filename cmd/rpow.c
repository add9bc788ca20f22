#include "filter/tool.h"

static void raise_to(calc *c, dg_value x, dg_value n)
{
    const dg_base *const out = &c->settings->out;
    const dg_value *const modulus = settings_modulus(c->settings);
    if (c->hand)
        calc_emit(c, dg_hand_pow(&c->work, c->hand, x, n, &out->radix, out->max_digits));
    else if (modulus)
        calc_emit(c, dg_value_powmod(&c->work, x, n, *modulus));
    else
        calc_emit(c, dg_value_pow(&c->work, x, n, &out->radix, out->max_digits));
}

static const tool rpow = {
    .name = "rpow",
    .help = "Raise the first number to the power of the second, an integer, in any base.\n",
    .examples =
        "  rpow 2 64                                 # 18446744073709551616\n"
        "  rpow 2 -3                                 # 0.125\n"
        "  rpow -m 497 4 13                          # 445\n",
    .features = HAS_ROUNDING | HAS_MODULUS,
    .by_hand = DG_HAND_POW,
    .operation = {.finish = raise_to, .only_two = true},
};

int main(int argc, char **argv)
{
    return tool_main(&rpow, argc, argv);
}
