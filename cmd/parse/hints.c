#include "parse/hints.h"

#include "parse/forms.h"
#include "parse/groups.h"
#include "parse/money.h"
#include "text/run.h"
#include "text/script.h"

#include <stdio.h>

/* The text at fault. */
typedef struct {
    const parse_settings *settings;
    const dg_syntax *syntax;
    dg_span text, rest; /* all, and from the character that does not fit */
    uint32_t code;      /* of that character */
} fault;

/* For a text that has regular groups and no fraction. */
static const char *groups_hint(const fault *f)
{
    if (f->code == ',')
        return "if it groups digits, use --decimal . (or --separator ,); if it is the point, "
               "--decimal , (or --point ,)";
    if (f->code == '.')
        return "if it groups digits, use --decimal , (or --point , --separator .); if it is the "
               "point, --decimal .";
    if (f->code == '\'' || f->code == 0x2019)
        return "if it groups digits, use --decimal . (or name it with --separator)";
    return "if it groups digits, use --decimal . (or --separator ' ', and --point C for another "
           "point)";
}

static const char *decimal_hint(const fault *f)
{
    const dg_base *const base = f->syntax->base;
    const bool with_point = is_decimal_with(base, f->text, '.');
    const bool with_comma = is_decimal_with(base, f->text, ',');
    const char *end;
    const bool has_groups =
        groups_judge(base, f->text, with_point ? '.' : ',', &end) != GROUPS_NONE;
    if (!with_point && !with_comma)
        return NULL;
    if (f->settings->are_operands && has_groups) /* where --decimal allows none */
        return f->code == ',' && with_point && with_comma
                   ? "if it groups digits, use --separator , and if it is the point, --point ,"
                   : "write it without groups, or name their mark with --separator (and --point)";
    if (with_point && with_comma)
        return groups_hint(f);
    if (with_point && f->code == ',')
        return "if it groups digits, use --decimal . (or --separator ,)";
    return with_point ? "if the point is '.', use --decimal ."
                      : "if the point is ',', use --decimal ,";
}

/* Whether the text would pass for a hexadecimal number, where no base has been declared. */
static bool suggests_base(const fault *f)
{
    const dg_base *const hex = dg_base_of_prefix('x');
    const size_t mark = is_one_of(*f->text.start, "$+-");
    bool has_letter = false;
    size_t digits = mark;
    for (; digits < f->text.length && dg_is_digit(hex, f->text.start[digits]); digits++)
        has_letter |= !is_decimal_digit(f->text.start[digits]);
    return f->syntax->any_prefix && has_letter && digits == f->text.length;
}

static const char *money_hint(const fault *f)
{
    amount a;
    if (f->settings->reads_money || !dg_is_standard(f->syntax->base, 10) || suggests_base(f) ||
        !money_split(f->text, &a) || a.number.length == f->text.length ||
        (!a.currency.id && is_one_of(*f->text.start, "+-") &&
         a.number.length + 1 == f->text.length))
        return NULL;
    const bool with_point = is_decimal_with(f->syntax->base, a.number, '.');
    const bool with_comma = is_decimal_with(f->syntax->base, a.number, ',');
    const bool has_mark = span_holds(a.number, span_of(".")) || span_holds(a.number, span_of(","));
    if (with_point && with_comma && has_mark && !f->settings->decimal)
        return "if it is an amount in a currency, use --money, with --decimal . or --decimal , to "
               "name its point";
    if (with_point || with_comma)
        return with_point ? "if it is an amount in a currency, use --money"
                          : "if it is an amount in a currency, use --money --decimal ,";
    return NULL;
}

static const char *fields_hint(const fault *f)
{
    const parse_settings *const s = f->settings;
    if (has_digits_of_bc(f->syntax->base, f->text))
        return "; if bc wrote this, give it an obase of 16 or less; if these are fields, see -f "
               "and -l";
    if (s->splits_lines || s->are_operands || money_hint(f) || has_unit_of_size(f->text))
        return "";
    if (f->code == ',')
        return "; if commas part fields, use -d , with -f or -l";
    if (f->code == ';')
        return "; if semicolons part fields, use -d ';' with -f or -l";
    if (f->code == '\t')
        return s->may_combine_lines
                   ? "; use -f to choose a field, or -l to combine a line's numbers"
                   : "; use -f to choose fields, with -d '\\t' if tabs part them";
    return f->code == ' '
               ? "; use -f to choose a field, or -l where a tool combines a line's numbers"
               : "";
}

/* Bases over 16 get none for a space: bc writes their digits as decimal numbers between spaces. */
static const char *separator_hint(const fault *f)
{
    const dg_base *const base = f->syntax->base;
    if (f->syntax->separator || f->settings->decimal || dg_is_standard(base, 10) ||
        dg_has_colons(base))
        return NULL;
    if (f->code == ':' && is_parted_by(base, f->text, ':', true))
        return "if it only parts groups of digits, use --separator :";
    if (f->code == '-' && is_parted_by(base, f->text, '-', false))
        return "if it only parts groups of digits, use --separator -";
    if (f->code == ' ' && base->radix.base <= 16 && is_parted_by(base, f->text, ' ', false))
        return "if it only parts groups of digits, use --separator ' '";
    return NULL;
}

static const char *colon_hint(const fault *f)
{
    if (dg_has_colons(f->syntax->base))
        return f->syntax->colon == ':' ? "it may stand only between two digits" : NULL;
    if (is_parted_by(dg_base_decimal(), f->text, ':', false))
        return "for a time, use -i hms; for colon notation, a base over 36, such as -i 60";
    return is_parted_by(dg_base_of_prefix('x'), f->text, ':', true)
               ? "for hexadecimal groups, use -i 16 --separator :"
               : "colons part the digits only in hms and in bases over 36";
}

static const char *character_hint(const fault *f)
{
    switch (f->code) {
    case '\0':
        return "this is binary data, or UTF-16 without a byte-order mark (convert it with iconv)";
    case '%':
        return "remove the percent sign, and divide by 100 if that is meant";
    case '"':
        return f->settings->layout->has_quotes ? "a quote must be the first character of its field"
                                               : "quotes are read only with -d or --csv";
    case '.':
        return dg_has_colons(f->syntax->base) ? "a number has one point; if this parts its digits, "
                                                "rconv reads it with --colon ."
                                              : "a number has one point";
    case ':':
        return colon_hint(f);
    case '-':
    case '+':
        return "a number has one sign, right in front of it";
    case '(':
        return "brackets hold repeating digits after the point; a negative number starts with '-'";
    case '\\':
        return "a backslash continues a number only at the very end of a line that has a next";
    case '_':
        return "it may stand only between two digits";
    case '#':
        return f->settings->layout->is_strict
                   ? "a table under --csv or --tsv has no comments"
                   : "a comment is a whole line that starts with '#' and a blank";
    case 0x2010:
    case 0x2011:
    case 0x2012:
    case 0x2013:
    case 0x2014:
        return "this dash is no minus sign; write '-'";
    default:
        return is_currency_sign(f->code) && !suggests_base(f)
                   ? "an amount has one currency, before or after it, and needs --money"
                   : NULL;
    }
}

static bool parts_something(const fault *f)
{
    return (f->code < 0x80 && is_one_of((char)f->code, ",;\t'")) || f->code == 0x2019 ||
           dg_space_length(f->rest);
}

static const char *hint_for(fault *f)
{
    const char *const separator = f->syntax->separator, *hint = money_hint(f);
    if (hint)
        return hint;
    if (has_unit_of_size(f->text) && dg_is_standard(f->syntax->base, 10))
        return "expand a size first, with numfmt --from=iec (or --from=si for thousands)";
    if ((parts_something(f) || f->code == '.') &&
        ((hint = separator_hint(f)) ||
         (dg_is_standard(f->syntax->base, 10) && (hint = decimal_hint(f)))))
        return hint;
    if (separator && starts_with(f->rest, span_of(separator)))
        return "a separator may stand only between two digits";
    if (starts_with(f->rest, span_of(f->syntax->point)) && f->code != '.')
        return "a number has one point, and a digit beside it";
    const dg_span next = trimmed(f->settings->layout, f->rest);
    if (next.length && next.start > f->rest.start && is_one_of(*next.start, "%#"))
        f->code = (uint8_t)*next.start;
    hint = separator_hint(f);
    return hint ? hint : character_hint(f);
}

static void name_base(const fault *f, char *name, size_t size)
{
    const dg_span unsigned_text = span_after(f->text, is_one_of(*f->text.start, "+-"));
    const dg_base *const prefixed = dg_prefix_at(f->syntax, unsigned_text);
    const dg_base *const base = prefixed ? prefixed : f->syntax->base;
    if (base->notation == DG_STANDARD || base->notation == DG_COLONS)
        snprintf(name, size, "base %jd", (intmax_t)dg_base_value(base));
    else
        snprintf(name, size, "the input %s", base->notation == DG_ALPHABET ? "alphabet" : "base");
}

/* In any script, and with any sign, symbol or currency. */
static bool starts_like_number(dg_span text)
{
    enum { SIGN_AND_DIGIT = 6 };
    amount a;
    uint32_t code;
    const size_t length = utf8_or_legacy(text, &code);
    const bool is_symbol = (code >= 0xA0 && code < 0xC0) || (code >= 0x2000 && code < 0x2C00);
    money_split(span_after(text, is_symbol ? length : 0), &a);
    return a.number.length && (is_one_of(*a.number.start, "0123456789.,") ||
                               dg_has_script_digit((dg_span){
                                   a.number.start, dg_min(a.number.length, SIGN_AND_DIGIT)}));
}

static void hint_at_missing(const parse_settings *s, workspace *ws, dg_span text)
{
    snprintf(ws->failure.cause, sizeof ws->failure.cause,
             s->missing ? "not a number; if it stands for none, add %s to the list of --missing"
                        : "not a number; if it stands for none, use --missing %s",
             show(text).text);
    ws->work.cause = ws->failure.cause;
}

void hint_at_number(const parse_settings *s, workspace *ws, dg_span whole, dg_span number,
                    size_t stop)
{
    if (!s->are_operands && is_placeholder_for_number(whole)) {
        hint_at_missing(s, ws, whole);
        return;
    }
    if (ws->work.cause || stop == number.length)
        return;
    fault f = {s, s->layout->syntax, number, span_after(number, stop), 0};
    const shown character = show((dg_span){f.rest.start, utf8_or_legacy(f.rest, &f.code)});
    const bool is_word =
        is_ascii_letter(f.code) || f.code > 0x7F || (!stop && is_one_of(*f.rest.start, "\"#"));
    char place[48] = "", base[32];
    if (stop >= SHOWN_BYTES / 2)
        snprintf(place, sizeof place, " at byte %zu", stop + 1);
    name_base(&f, base, sizeof base);
    const char *const hint = hint_for(&f);
    if (hint)
        snprintf(ws->failure.cause, sizeof ws->failure.cause, "unexpected %s%s: %s%s",
                 character.text, place, hint, fields_hint(&f));
    else
        snprintf(ws->failure.cause, sizeof ws->failure.cause, "%s%s is not a digit in %s%s",
                 character.text, place, base,
                 suggests_base(&f) ? "; -i sets the input base" : fields_hint(&f));
    ws->work.cause = ws->failure.cause;
    ws->failure.may_be_heading = is_word && !starts_like_number(whole);
}

void hint_at_groups(const parse_settings *s, workspace *ws, dg_span number)
{
    const char other = s->decimal == '.' ? ',' : '.';
    if (s->are_operands)
        refuse(ws, "under --decimal %c the point is '%c', and an operand has no groups", s->decimal,
               s->decimal);
    else if (is_decimal_with(s->layout->syntax->base, number, other))
        refuse(ws, "these are no groups of digits; if the point is '%c', use --decimal %c", other,
               other);
    else
        refuse(ws,
               "groups of digits have one mark; the last has three digits, earlier ones two or "
               "three, and the first starts with no 0");
}
