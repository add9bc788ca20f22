#include "num/root.h"
#include "options/appearance.h"
#include "run/main.h"
#include "text/write.h"

static pattern bits;
static bool counts_digits, keeps_bytes;
static const dg_style *style;

static dg_value length_of(context *c, dg_value x)
{
    const size_t length = dg_max(dg_text_length(c->work, c->settings->out, x), style->width);
    if (c->hand)
        dg_hand_to_length(c->work, c->hand, length);
    return dg_value_from(c->work, length, &dg_base_decimal()->radix);
}

/* As its own first power, 1e-200000000 is rounded in another base without being written out. */
static dg_value by_engine(context *c, dg_value x)
{
    const dg_base *const out = c->settings->out;
    if (x.places <= DG_WORD_PLACES || !rounding_grid(c) || modulus_of(c) ||
        dg_value_radix(x)->base == out->radix.base)
        return result_of(c, x);
    return dg_value_pow_ratio(c->work, x, dg_value_one(&out->radix), grid_of(c), &out->radix,
                              out->max_digits);
}

static void convert(context *c, dg_value x, dg_value *results)
{
    const compute_settings *const s = c->settings;
    x = pattern_decode(c, &bits, x);
    x = c->hand ? dg_hand_convert(c->work, c->hand, x, s->out, rounding_grid(c)) : by_engine(c, x);
    x = pattern_encode(c, &bits, x);
    if (c->hand && !counts_digits)
        dg_hand_to_style(c->work, c->hand, x, style);
    if (c->hand && keeps_bytes)
        dg_hand_to_bytes(c->work, c->hand);
    *results = counts_digits ? length_of(c, x) : x;
}

static bool convert_word(const context *c, const dg_word *x, dg_word *results)
{
    return pattern_convert_word(c, &bits, x, results);
}

static bool measure_word(const context *c, const dg_word *x, dg_word *results)
{
    const compute_settings *const s = c->settings;
    dg_word y;
    if (s->out->negative || !dg_has_plain_digits(s->out) || !convert_word(c, x, &y))
        return false;
    const size_t digits = dg_max(dg_wide_digits(dg_word_magnitude(&y), s->words.to), y.places + 1);
    *results = (dg_word){dg_max(digits - y.places, style->width), 0};
    return true;
}

static void prepare(settings *s)
{
    compute_settings *const c = &s->compute;
    bits = appearance_read(s);
    counts_digits = given("length");
    keeps_bytes = given("bytes");
    style = &s->style;
    if (counts_digits)
        *s->format.forms = FORM_COUNT;
    if (bits.bits || counts_digits)
        c->op.word_each = counts_digits ? measure_word : convert_word;
    else
        c->op.keeps_value = !c->rounds && !c->has_modulus && !c->by_hand;
}

static const tool rconv = {
    .name = "rconv",
    .help = "Write each number, or each line of input, in another base or form.\n",
    .examples =
        "  rconv -o 16 255                           # ff\n"
        "  echo 15214 | rconv -o 60                  # 4:13:34\n"
        "  rconv -i 16 --csv -f id <users.csv\n",
    .features = CALCULATES | HAS_MODULUS,
    .options = appearance_options,
    .by_hand = DG_HAND_CONVERT,
    .operation = {.each = convert, .word_each = word_result},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rconv, argc, argv);
}
