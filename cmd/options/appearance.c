#include "options/appearance.h"

#include "format/bytes.h"

const option appearance_options[] = {
    {.name = "upper", .letter = 'u', .help = "write letters in upper case"},
    {.name = "width",
     .letter = 'w',
     .value = "N",
     .help = "write at least N digits before the point"},
    {.name = "prefix", .help = "write 0x, 0o or 0b"},
    {.name = "group", .value = "N[C]", .help = "write C (default _) between groups of N digits"},
    {.name = "pad", .help = "write 1:05:09, not 1:5:9"},
    {.name = "colon", .value = "C", .help = "read and write C in place of the colon"},
    {.name = "sci", .help = "write an exponent, as in 1.2345e+4"},
    {.name = "ratio", .help = "write 1/3, not 0.(3)"},
    {.name = "max-period",
     .value = "N",
     .help = "write a ratio if more than N digits would repeat"},
    {.name = "length", .help = "print how many digits stand before the point"},
    {.name = "twos", .value = "BITS", .help = "numbers in base 2, 16, ... are two's complement"},
    {.name = "float", .value = "BITS", .help = "they are IEEE 754 patterns of 16, 32 or 64 bits"},
    {.name = "swap", .value = "BITS", .help = "reverse the bytes of an integer of this width"},
    {.name = "bytes", .help = "keep leading zero bytes, in base 2, 16, 256 or base58"},
    {.name = "text", .help = "convert words such as 0x1f in any text; copy the rest"},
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
static void read_group(settings *s, const char *value)
{
    char count[32] = "";
    const size_t digits = dg_min(strspn(value, "0123456789"), sizeof count - 1);
    memcpy(count, value, digits);
    s->style.group = read_count("group", digits ? count : value, 1);
    const char *const mark = value[digits] ? value + digits : "_";
    s->style.group_mark = read_character("group", mark);
    if (s->out.notation == DG_COLONS)
        usage_error("--group does not apply to colon notation, whose digits are parted already");
    if (dg_is_digit(&s->out, *mark) || is_one_of(*mark, "\"/()"))
        usage_error("--group: %s cannot part the digits of the output base",
                    show_string(mark).text);
    if (s->parse.decimal == *mark)
        usage_error("--group: %s is the point under --decimal", show_string(mark).text);
}

static void read_colon(settings *s, const char *colon)
{
    if ((uint8_t)*colon > '~' || is_one_of(*colon, "0123456789;/()\"\\"))
        usage_error("--colon %s: expected an ASCII character that has no other part in a number",
                    show_string(colon).text);
    s->syntax.colon = s->style.colon = *colon;
}

static void read_style(settings *s)
{
    if (given("upper"))
        raise_glyphs(&s->out);
    if (given("group"))
        read_group(s, given("group"));
    if (given("colon"))
        read_colon(s, given_character("colon"));
    if (given("prefix") && !dg_base_prefix(&s->out))
        usage_error("--prefix needs the output base 2, 8 or 16");
    if (given("width") && s->out.notation == DG_BIJECTIVE)
        usage_error("--width needs a zero to fill with, which bijective26 lacks");
    s->style.max_period = given_count("max-period", 0, s->style.max_period);
    s->style.prefix = given("prefix");
    s->style.pad = given("pad");
    s->style.ratio = given("ratio");
    s->style.width = given_count("width", 0, 0);
}

/* The places of the part before the exponent are all its digits but one. */
static void read_scientific(settings *s)
{
    dg_grid *const grid = &s->compute.words.grid;
    given_without("sci", "ratio length width group");
    if (!dg_is_standard(&s->out, 10))
        usage_error("--sci needs the output base 10");
    if (grid->zeros)
        usage_error(
            "with --sci, --scale counts places before the exponent, and cannot be negative");
    s->style.sci = true;
    if (s->compute.rounds && !grid->significant)
        grid->significant = grid->places + 1;
    grid->places = 0;
}

static void read_float(settings *s, pattern *p)
{
    if (p->bits != 16 && p->bits != 32 && p->bits != 64)
        usage_error("--float %s: expected 16, 32 or 64", show_string(given("float")).text);
    given_without("float", "mod steps method");
    if (!pattern_width(&s->out, p->bits))
        return;
    given_without("float", "scale sig");
    p->float_mode = given("round") ? s->compute.words.grid.mode : DG_EVEN;
    s->compute.rounds = false;
}

static void read_swap(pattern *p)
{
    const size_t bits = given_count("swap", 8, 0);
    given_without("swap", "steps method");
    if (bits % 8)
        usage_error("--swap %s: expected whole bytes, a multiple of 8 bits",
                    show_string(given("swap")).text);
    if (p->kind != NO_PATTERN && bits != p->bits)
        usage_error("--swap reverses the pattern, and so needs its width of %zu bits", p->bits);
    p->bits = bits;
    p->swaps = true;
}

static pattern read_pattern(settings *s)
{
    const char *const kind = given_one_of("twos float"), *const name = kind ? kind : "swap";
    pattern p = {.kind = !kind ? NO_PATTERN : given("twos") ? TWOS_COMPLEMENT : FLOATING_POINT};
    p.bits = kind ? given_count(kind, 1, 0) : 0;
    if (given("float"))
        read_float(s, &p);
    if (given("swap"))
        read_swap(&p);
    const size_t in = pattern_width(&s->in, p.bits), out = pattern_width(&s->out, p.bits);
    if (kind && !in && !out)
        usage_error("--%s needs a base that is a power of two: name it with -i or -o", kind);
    if ((out || (p.swaps && !kind)) && (s->style.places || given("sig")))
        usage_error("a pattern of --%s has no places for --%s", name, given_one_of("scale sig"));
    p.is_read = kind && in;
    p.is_written = kind && out;
    settings_limit(
        s, name, dg_max(dg_max(in, out), kind ? 0 : p.bits / dg_bit_length(s->out.radix.base | 1)));
    s->style.width = dg_max(s->style.width, out);
    return p;
}

static void read_bytes(settings *s)
{
    given_without("bytes", "twos float swap width length scale sig round mod ratio");
    if (!bytes_suit(&s->in) || !bytes_suit(&s->out))
        usage_error(
            "--bytes needs two of the bases 2, 16, 256 and base58: name them with -i and -o");
    s->format.bytes_of = &s->table.layout;
    s->compute.op.needs_integers = true;
}

static void read_text(settings *s)
{
    given_without("text",
                  "field csv tsv delimiter header footer missing money separator point bytes");
    if (!s->reads_input)
        usage_error(
            "--text copies standard input, and takes no operands; to read a file, use < file");
    if (!s->syntax.any_prefix && !dg_base_prefix(&s->in))
        usage_error("--text finds numbers by 0x, 0o and 0b, and the input base has no such prefix");
    s->is_free_text = true;
}

pattern appearance_read(settings *s)
{
    read_style(s);
    if (given("sci"))
        read_scientific(s);
    if (given("bytes"))
        read_bytes(s);
    if (given("text"))
        read_text(s);
    const pattern p = read_pattern(s);
    settings_limit(s, "width", s->style.width);
    return p;
}
