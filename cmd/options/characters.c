#include "options/characters.h"

static void check_no_digit(const settings *s, const char *name, const char *mark)
{
    if (dg_is_digit(&s->in, *mark))
        usage_error("--%s %s is a digit of the input base", name, show_string(mark).text);
}

static bool parts_digits(const settings *s, const char *mark)
{
    return dg_has_colons(&s->in) && *mark == s->syntax.colon;
}

static bool splits_at_blanks(const settings *s)
{
    return !s->table.layout.is_delimited && s->table.columns.count;
}

static void check_separator(const settings *s, const char *mark)
{
    check_no_digit(s, "separator", mark);
    if (parts_digits(s, mark) || (s->in.notation == DG_COLONS && *mark == ';'))
        usage_error("--separator %s is part of the input base's notation", show_string(mark).text);
    if (given("point") && strcmp(mark, s->syntax.point) == 0)
        usage_error("--separator and --point must differ");
    if (is_blank(&s->table.layout, *mark) && splits_at_blanks(s))
        usage_error(
            "a blank cannot be both skipped by --separator and part fields; name a delimiter with "
            "-d");
}

static void check_point(const settings *s, const char *name, const char *mark)
{
    check_no_digit(s, name, mark);
    if (parts_digits(s, mark) || is_one_of(*mark, "+-/()\\bBeEoOxX") ||
        !trimmed(&s->table.layout, span_of(mark)).length)
        usage_error("--%s %s has another meaning in a number", name, show_string(mark).text);
}

static void check_delimiter(const settings *s, const layout *l)
{
    if (l->delimiter.length)
        check_no_digit(s, "delimiter", l->delimiter.start);
    for (const char *p = l->candidates; p && *p; p++)
        if (dg_is_digit(&s->in, *p))
            usage_error("'%c' is a digit of the input base, so name the delimiter of --csv with -d",
                        *p);
    if (l->has_quotes &&
        (*l->delimiter.start == '"' || dg_is_digit(&s->in, '"') || dg_is_digit(&s->out, '"')))
        usage_error("with --delimiter, '\"' quotes fields and can be nothing else");
}

void characters_check(const settings *s)
{
    if (s->syntax.separator)
        check_separator(s, s->syntax.separator);
    if (given("point") || s->parse.decimal)
        check_point(s, given("point") ? "point" : "decimal", s->syntax.point);
    if (s->table.layout.is_delimited)
        check_delimiter(s, &s->table.layout);
    if (splits_at_blanks(s) && parts_digits(s, " "))
        usage_error("a blank cannot be both the colon and part fields; name a delimiter with -d");
}
