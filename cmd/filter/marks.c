#include "filter/marks.h"

static void check_no_digit(const settings *s, const char *name, const char *mark)
{
    if (dg_is_digit(&s->in, *mark))
        usage_error("--%s %s is a digit of the input base", name, show_string(mark).text);
}

static bool parts_digits(const settings *s, const char *mark)
{
    return s->in.notation == DG_COLONS && *mark == s->syntax.colon;
}

static bool splits_at_blanks(const settings *s)
{
    return !s->layout.delimiter.length && (s->field_list || s->mode == MODE_ROWS);
}

static void check_separator(const settings *s, const char *mark)
{
    check_no_digit(s, "separator", mark);
    if (parts_digits(s, mark) || (s->in.notation == DG_COLONS && *mark == ';'))
        usage_error("--separator %s is part of the input base's notation", show_string(mark).text);
    if (s->point_is_declared && strcmp(mark, s->syntax.point) == 0)
        usage_error("--separator and --point must differ");
    if (is_blank(&s->layout, *mark) && splits_at_blanks(s))
        usage_error(
            "a blank cannot be both skipped by --separator and part fields; name a "
            "delimiter with -d");
}

static void check_point(const settings *s, const char *mark)
{
    check_no_digit(s, "point", mark);
    if (parts_digits(s, mark) || strchr("+-/()\\bBeEoOxX", *mark) ||
        !trimmed(&s->layout, span_of(mark)).length)
        usage_error("--point %s has another meaning in a number", show_string(mark).text);
}

static void check_delimiter(const settings *s, const char *mark)
{
    check_no_digit(s, "delimiter", mark);
    if (*mark == '"' || dg_is_digit(&s->in, '"') || dg_is_digit(&s->out, '"'))
        usage_error("with --delimiter, '\"' quotes fields and can be nothing else");
}

void marks_check(const settings *s)
{
    if (s->syntax.separator)
        check_separator(s, s->syntax.separator);
    if (s->point_is_declared)
        check_point(s, s->syntax.point);
    if (s->layout.delimiter.length)
        check_delimiter(s, s->layout.delimiter.start);
    if (splits_at_blanks(s) && parts_digits(s, " "))
        usage_error("a blank cannot be both the colon and part fields; name a delimiter with -d");
}
