#include "dress/dress.h"
#include "dress/twos.h"
#include "filter/tool.h"

#include <stdio.h>

static dress dressed;

static void write_length(calc *c, dg_value x)
{
    char text[24];
    const size_t length = dg_text_length(&c->work, &c->settings->out, x);
    snprintf(text, sizeof text, "%zu", dg_max(length, c->settings->style.width));
    calc_put(c, span_of(text));
}

static void convert(calc *c, dg_value x)
{
    const settings *const s = c->settings;
    if (dressed.bits)
        x = twos_decode(c, x, dressed.bits);
    x = calc_reduce(c, x);
    x = c->hand ? dg_hand_convert(&c->work, c->hand, x, &s->out, s->rounds ? &s->grid : NULL)
                : calc_round(c, x);
    if (dressed.bits)
        x = twos_encode(c, x, dressed.bits);
    if (dressed.counts_digits)
        write_length(c, x);
    else
        calc_write(c, x);
}

static void prepare(settings *s)
{
    dressed = dress_apply(s);
    s->op.keeps_value = !dressed.bits && !dressed.counts_digits;
}

static const tool rconv = {
    .name = "rconv",
    .help =
        "Write each number, or each line of input, in another base.\n"
        "  -u, --upper        upper-case digits     -w, --width N      at least N digits\n"
        "  --prefix           0x, 0o or 0b          --group N[C]       C every N digits\n"
        "  --pad              1:05:09, not 1:5:9    --colon C          C for the colon\n"
        "  --twos BITS        two's complement      --length           count the digits\n"
        "  --ratio            1/3, not 0.(3)        --max-period N     else a ratio\n",
    .examples =
        "  rconv -o 16 255                           # ff\n"
        "  echo 15214 | rconv -o 60                  # 4:13:34\n"
        "  rconv -i 16 -d , --header -f id <users.csv\n",
    .features = HAS_RESULTS | HAS_MODULUS,
    .options = dress_options,
    .by_hand = DG_HAND_CONVERT,
    .operation = {.each = convert},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rconv, argc, argv);
}
