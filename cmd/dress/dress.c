#include "dress/dress.h"

#include "dress/twos.h"

static struct {
    const char *upper, *width, *prefix, *group, *pad, *colon, *twos, *ratio, *max_period, *length;
} given;

const option dress_options[] = {
    {"upper", 'u', FLAG, &given.upper},
    {"width", 'w', VALUE, &given.width},
    {"prefix", 0, FLAG, &given.prefix},
    {"group", 0, VALUE, &given.group},
    {"pad", 0, FLAG, &given.pad},
    {"colon", 0, VALUE, &given.colon},
    {"twos", 0, VALUE, &given.twos},
    {"ratio", 0, FLAG, &given.ratio},
    {"max-period", 0, VALUE, &given.max_period},
    {"length", 0, FLAG, &given.length},
    {0},
};

static void raise_glyphs(dg_base *base)
{
    for (size_t i = 0; i < sizeof base->glyph; i++) {
        if (base->glyph[i] < 'a' || base->glyph[i] > 'z')
            continue;
        base->glyph[i] -= 'a' - 'A';
        if (base->worth[(uint8_t)base->glyph[i]] != i)
            usage_error("--upper would change the digits of a base in which case matters");
    }
}

/* N[C] */
static void read_group(settings *s)
{
    char count[32] = "";
    const size_t digits = dg_min(strspn(given.group, "0123456789"), sizeof count - 1);
    memcpy(count, given.group, digits);
    s->style.group = option_count("--group", digits ? count : given.group, 1);
    const char *const mark = given.group[digits] ? given.group + digits : "_";
    s->style.group_mark = option_character("--group", mark);
    if (s->out.notation == DG_COLONS)
        usage_error("--group does not apply to colon notation, whose digits are parted already");
    if (dg_is_digit(&s->out, *mark) || strchr("\"/()", *mark))
        usage_error("--group: %s cannot part the digits of the output base",
                    show_string(mark).text);
}

static void read_colon(settings *s)
{
    const char *const colon = option_character("--colon", given.colon);
    if ((uint8_t)*colon > '~' || strchr("0123456789;/()\"\\", *colon))
        usage_error("--colon %s: expected an ASCII character that has no other part in a number",
                    show_string(colon).text);
    s->syntax.colon = s->style.colon = *colon;
}

static size_t read_twos(settings *s)
{
    const size_t bits = option_count("--twos", given.twos, 1);
    const size_t in = twos_width(&s->in, bits), out = twos_width(&s->out, bits);
    if (!in && !out)
        usage_error("--twos needs a base that is a power of two: name it with -i or -o");
    if (out && s->style.places)
        usage_error("a pattern of --twos has no places for --scale");
    settings_limit(s, "--twos", dg_max(in, out));
    s->style.width = dg_max(s->style.width, out);
    return bits;
}

dress dress_apply(settings *s)
{
    if (given.upper)
        raise_glyphs(&s->out);
    if (given.group)
        read_group(s);
    if (given.colon)
        read_colon(s);
    if (given.prefix && !dg_base_prefix(&s->out))
        usage_error("--prefix needs the output base 2, 8 or 16");
    if (given.max_period)
        s->style.max_period = option_count("--max-period", given.max_period, 0);
    s->style.prefix = given.prefix != NULL;
    s->style.pad = given.pad != NULL;
    s->style.ratio = given.ratio != NULL;
    s->style.width = given.width ? option_count("--width", given.width, 0) : 0;
    const size_t bits = given.twos ? read_twos(s) : 0;
    settings_limit(s, "--width", s->style.width);
    return (dress){bits, given.length != NULL};
}
