#include "emit/report.h"

#include <stdio.h>
#include <sys/stat.h>

static exit_status status_of(const emit_settings *s, const failure *f)
{
    return f->status == DG_NO_MEMORY ? EXIT_SYSTEM : s->bad_status;
}

/* The cause in words. It may be made in `room`. */
static const char *cause_of(const failure *f, size_t max_digits, char room[SHOWN_BYTES * 2])
{
    if (*f->cause)
        return f->cause;
    if (f->status != DG_TOO_LARGE)
        return dg_status_text(f->status);
    snprintf(room, SHOWN_BYTES * 2, "more than %zu digits; --max-digits sets the limit",
             max_digits);
    return room;
}

/* `argument` ends in a NUL. */
static void hint_at_file(const failure *f, dg_span argument, char *hint, size_t size)
{
    struct stat file;
    if (f->status != DG_BAD_NUMBER || stat(argument.start, &file) != 0 || S_ISDIR(file.st_mode))
        return;
    const shown name = show(argument);
    const int length = (int)strlen(name.text) - 2;
    if (strpbrk(argument.start, " \t*?[]()&;|<>$#\""))
        snprintf(hint, size, "; to read the file, use < %s", name.text);
    else
        snprintf(hint, size, "; to read the file, use < %.*s", length, name.text + 1);
}

/* A line that starts like a number would be lost as a header. */
static void hint_at_header(dg_span row, uint64_t line, char *hint, size_t size)
{
    const char *p = without_byte_order_mark(row).start;
    while (p < span_end(row) && is_one_of(*p, " \t\"+-.$("))
        p++;
    if (p < span_end(row) && is_decimal_digit(*p))
        return;
    if (line == 1)
        snprintf(hint, size, "; if this line is a header, use --header");
    else
        snprintf(hint, size,
                 "; if the header ends with this line, use --header=%ju; else see --invalid",
                 (uintmax_t)line);
}

void report_row(const emit_settings *s, output *o, const failure *f, dg_span row, bool is_first)
{
    const bool goes_on = s->invalid != INVALID_ABORT && !f->is_fatal && f->status != DG_NO_MEMORY;
    char place[32] = "", hint[2 * SHOWN_BYTES] = "", room[2 * SHOWN_BYTES];
    o->has_passed_bad = true;
    if (goes_on && s->invalid == INVALID_IGNORE)
        return;
    output_flush(o);
    if (o->block) {
        const uint64_t line = output_line_at(o, row.start);
        snprintf(place, sizeof place, "line %ju: ", (uintmax_t)line);
        if (f->may_be_heading && is_first)
            hint_at_header(row, line, hint, sizeof hint);
    } else {
        hint_at_file(f, row, hint, sizeof hint);
    }
    const shown culprit = show(f->culprit.start ? trimmed(s->layout, f->culprit) : row);
    const char *const cause = cause_of(f, s->max_digits, room);
    if (!goes_on)
        die(status_of(s, f), "%s%s: %s%s", place, culprit.text, cause, hint);
    message("%s%s: %s%s", place, culprit.text, cause, hint);
}

void report_total(const emit_settings *s, const failure *f, uint64_t lines, const dg_span *key)
{
    char room[2 * SHOWN_BYTES];
    const char *const cause = cause_of(f, s->max_digits, room);
    if (key)
        die(status_of(s, f), "for the key %s: %s", show(*key).text, cause);
    if (lines)
        die(status_of(s, f), "after line %ju: %s", (uintmax_t)lines, cause);
    die(status_of(s, f), "%s", cause);
}

static const char *const doubts[DOUBT_KINDS] = {
    [DOUBT_HEADER] =
        "this number was taken for the name of its column; if the table has no header, use "
        "--header=0",
    [DOUBT_COMMENT] =
        "this was taken for a comment, but looks like a row; under --csv and --tsv there are no "
        "comments",
    [DOUBT_QUOTED_TAB] =
        "these quotes have joined rows; if they are only text, such as ditto marks, use --tsv",
    [DOUBT_DECIMAL] =
        "the separator was skipped where it parts no groups of digits; if it is the point, use "
        "--decimal in its place",
    [DOUBT_SEPARATOR] = "the --separator was skipped where it may have a meaning",
    [DOUBT_TOTAL] =
        "this row equals the sum of the others, and was added to them; if it is their total, use "
        "--footer, or --footer=N if it is the Nth line from the end"};

static void warn(uint64_t line, const char *text, const char *why)
{
    char place[32] = "";
    if (line)
        snprintf(place, sizeof place, "line %ju: ", (uintmax_t)line);
    message("%s%s: warning: %s", place, text, why);
}

void report_doubt(output *o, doubt_kind kind, const doubt *d, dg_span row)
{
    char text[4 * SHOWN_BYTES];
    output_flush(o);
    if (o->history->warned >> kind & 1)
        return;
    o->history->warned |= 1U << kind;
    snprintf(text, sizeof text,
             "this name stands over field %zu of the line, but counting the names gives another; "
             "if that field is meant, use -f %zu",
             d->field, d->field);
    warn(o->block ? output_line_at(o, row.start) : 0, show(d->culprit).text,
         kind == DOUBT_COLUMN ? text : doubts[kind]);
}

void report_total_row(uint64_t line, const shown *row)
{
    warn(line, row->text, doubts[DOUBT_TOTAL]);
}
