#include "options/appearance.h"
#include "run/main.h"
#include "text/write.h"

static pattern bits;
static bool counts_digits, writes_ratio;
static size_t least_digits;

static dg_value length_of(context *c, dg_value x)
{
    const size_t length = dg_max(dg_text_length(c->work, c->settings->out, x), least_digits);
    if (c->hand)
        dg_hand_to_length(c->work, c->hand, length);
    return dg_value_from(c->work, length, &dg_base_decimal()->radix);
}

static void convert(context *c, dg_value x, dg_value *results)
{
    const compute_settings *const s = c->settings;
    x = pattern_decode(c, &bits, x);
    x = c->hand ? dg_hand_convert(c->work, c->hand, x, s->out, rounding_grid(c)) : result_of(c, x);
    x = pattern_encode(c, &bits, x);
    if (s->shows_steps && writes_ratio)
        dg_hand_to_ratio(c->work, c->hand, x, s->out);
    *results = counts_digits ? length_of(c, x) : x;
}

static bool convert_word_in_full(const context *c, const dg_word *x, dg_word *results)
{
    const compute_settings *const s = c->settings;
    dg_word y = {x->units, x->places};
    if (!pattern_decode_word(c, &bits, &y) || !word_result(c, &y, &y) ||
        !pattern_encode_word(c, &bits, &y) ||
        (counts_digits && (s->out->negative || !dg_has_plain_digits(s->out))))
        return false;
    if (counts_digits) {
        const size_t digits =
            dg_max(dg_wide_digits(dg_word_magnitude(&y), s->words.to), y.places + 1) - y.places;
        y = (dg_word){dg_max(digits, least_digits), 0};
    }
    *results = (dg_word){y.units, y.places};
    return true;
}

static void prepare(settings *s)
{
    compute_settings *const c = &s->compute;
    bits = appearance_read(s);
    counts_digits = given("length");
    writes_ratio = given("ratio");
    least_digits = s->style.width;
    if (counts_digits)
        *s->format.forms = FORM_COUNT;
    if (bits.bits || counts_digits)
        c->op.word_each = convert_word_in_full;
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
