#include "filter/diagnose.h"

#include "text/run.h"

#include <stdio.h>

static bool is_letter(uint32_t code)
{
    return (code | ('a' - 'A')) - 'a' < 26;
}

static bool is_currency(uint32_t code)
{
    return code == '$' || (code >= 0xA2 && code <= 0xA5) || (code >= 0x20A0 && code <= 0x20CF);
}

/* For a character that may stand between fields. */
static const char *fields_hint(const settings *s, uint32_t code)
{
    const bool combines = operation_combines(&s->op) && s->mode != MODE_ROWS;
    if (code == ',' && s->layout.delimiter.length)
        return "use --separator , if it groups digits, or --point , if it is the point";
    if (code == ',')
        return "use --separator , if it groups digits, --point , if it is the point, or -d , with "
               "-f or -l if it parts fields";
    if (code == ';')
        return "if it parts fields, use -d ';' with -f or -l";
    if (code == '\t')
        return combines ? "use -f to choose a field, or -l to combine a line's numbers"
                        : "use -f to choose fields, with -d '\\t' if tabs part them";
    return "use --separator ' ' if it groups digits (and --point C for another point), -f to "
           "choose a field, or -l where a tool combines a line's numbers";
}

static const char *mark_hint(const settings *s, uint32_t code)
{
    switch (code) {
    case '\0':
        return "this is binary data, or UTF-16 without a byte-order mark (convert it with iconv)";
    case '%':
        return "remove the percent sign, and divide by 100 if that is meant";
    case '"':
        return s->layout.delimiter.length ? "a quote must be the first character of its field"
                                          : "quotes are read only with -d, as in -d , -f 1";
    case '\'':
    case 0x2019:
        return "if it groups digits, name it with --separator";
    case '.':
        if (s->in.notation == DG_COLONS)
            return "if it parts the digits, rconv reads it with --colon .";
        return "if it groups digits, use --separator . (and --point ,)";
    case ':':
        if (s->in.notation == DG_COLONS)
            return s->syntax.colon == ':' ? "it may stand only between two digits" : NULL;
        return "use a base over 36 for colon notation, such as -i 60, or --separator : to skip it";
    case '-':
    case '+':
        return "a number has one sign, in front; to skip it between digits, name it with "
               "--separator";
    case '(':
        return "brackets hold repeating digits after the point; a negative number starts with '-'";
    case '\\':
        return "a backslash continues a number only at the very end of a line that has a next";
    case '_':
        return "it may stand only between two digits";
    case '#':
        return "a comment is a whole line that starts with '#' and a blank";
    default:
        return is_currency(code) ? "remove the currency sign first" : NULL;
    }
}

static const char *hint_for(const settings *s, dg_span text, size_t stop, uint32_t code)
{
    const dg_span rest = {text.start + stop, text.length - stop};
    const char *const separator = s->syntax.separator;
    if (separator && starts_with(rest, span_of(separator)))
        return "a separator may stand only between two digits";
    if (starts_with(rest, span_of(s->syntax.point)) && code != '.')
        return "a number has one point, and a digit beside it";
    if (code != ',' && code != ';' && code != '\t' && !dg_space_length(rest))
        return mark_hint(s, code);
    const dg_span next = trimmed(&s->layout, rest);
    uint32_t after = 0;
    utf8_decode(next, &after);
    return after == '%' || after == '#' || is_currency(after) ? mark_hint(s, after)
                                                              : fields_hint(s, code);
}

static void name_base(const settings *s, dg_span text, char *name, size_t size)
{
    const size_t sign = text.length && strchr("+-", *text.start);
    const dg_base *const prefixed =
        dg_prefix_at(&s->syntax, (dg_span){text.start + sign, text.length - sign});
    const dg_base *const base = prefixed ? prefixed : &s->in;
    if (base->notation == DG_ALPHABET)
        snprintf(name, size, "the input alphabet");
    else
        snprintf(name, size, "base %jd", (intmax_t)dg_base_value(base));
}

/* Whether the text would pass for a hexadecimal number, where no base has been declared. */
static bool suggests_base(const settings *s, dg_span text)
{
    const dg_base *const hex = dg_base_of_prefix('x');
    size_t digits = 0;
    while (digits < text.length && dg_is_digit(hex, text.start[digits]))
        digits++;
    return s->syntax.any_prefix && digits == text.length;
}

bool diagnose_number(const settings *s, dg_span text, size_t stop, char *why, size_t size)
{
    const dg_span rest = {text.start + stop, text.length - stop};
    uint32_t code = 0;
    size_t length = utf8_decode(rest, &code);
    if (!length && rest.length) { /* a legacy code page; 0x80 is the euro in Windows-1252 */
        length = 1;
        code = (uint8_t)*rest.start == 0x80 ? 0x20AC : (uint8_t)*rest.start;
    }
    const shown character = show((dg_span){rest.start, length});
    char place[48] = "", base[32];
    if (stop >= SHOWN_BYTES / 2)
        snprintf(place, sizeof place, " at byte %zu", stop + 1);
    name_base(s, text, base, sizeof base);
    const char *const hint = hint_for(s, text, stop, code);
    if (hint)
        snprintf(why, size, "unexpected %s%s: %s", character.text, place, hint);
    else
        snprintf(why, size, "%s%s is not a digit in %s%s", character.text, place, base,
                 suggests_base(s, text) ? "; -i sets the input base" : "");
    return is_letter(code) || (code > 0x7F && !hint) || (stop == 0 && (code == '"' || code == '#'));
}
