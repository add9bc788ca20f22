#include "filter/tool.h"
#include "text/power.h"

static void check_exponent(calc *c, dg_value n)
{
    if (!calc_ok(c))
        return;
    calc_integer(c, n);
    if (c->work.status == DG_NOT_INTEGER)
        c->work.cause = "the exponent is not an integer";
}

static void raise_to(calc *c, dg_value x, dg_value n)
{
    const dg_base *const out = &c->settings->out;
    const dg_value *const modulus = settings_modulus(c->settings);
    check_exponent(c, n);
    if (c->hand)
        calc_emit(c, dg_hand_pow(&c->work, c->hand, x, n, &out->radix, out->max_digits));
    else if (modulus)
        calc_emit(c, dg_value_powmod(&c->work, x, n, *modulus));
    else if (!c->settings->rounds)
        calc_emit(c, dg_text_pow(&c->work, x, n, out));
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
    .features = HAS_RESULTS | HAS_MODULUS,
    .by_hand = DG_HAND_POW,
    .operation = {.finish = raise_to, .only_two = true, .check_later = check_exponent},
};

int main(int argc, char **argv)
{
    return tool_main(&rpow, argc, argv);
}
