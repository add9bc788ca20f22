#include "filter/report.h"

#include <stdio.h>
#include <sys/stat.h>

static exit_status status_of(const calc *c)
{
    return c->work.status == DG_NO_MEMORY ? EXIT_SYSTEM : EXIT_BAD_NUMBER;
}

bool report_goes_on(const calc *c)
{
    return c->settings->invalid != INVALID_ABORT && !c->fatal && status_of(c) != EXIT_SYSTEM;
}

/* `argument` ends in a NUL. */
static void hint_at_file(const calc *c, dg_span argument, char *hint, size_t size)
{
    struct stat file;
    if (c->work.status != DG_BAD_NUMBER || stat(argument.start, &file) != 0 ||
        S_ISDIR(file.st_mode))
        return;
    const shown name = show(argument);
    const int length = (int)strlen(name.text) - 2;
    if (strpbrk(argument.start, " \t*?[]()&;|<>$#\""))
        snprintf(hint, size, "; to read the file, use < %s", name.text);
    else
        snprintf(hint, size, "; to read the file, use < %.*s", length, name.text + 1);
}

static void hint_at_header(uint64_t line, char *hint, size_t size)
{
    if (line == 1)
        snprintf(hint, size, "; if this line is a header, use --header");
    else
        snprintf(hint, size,
                 "; if the header ends with this line, use --header=%ju; else see --invalid",
                 (uintmax_t)line);
}

void report_failure(calc *c, uint64_t line, dg_span text)
{
    char place[32] = "", hint[2 * SHOWN_BYTES] = "";
    const bool goes_on = report_goes_on(c);
    if (!goes_on || c->settings->invalid != INVALID_IGNORE) {
        if (!line)
            hint_at_file(c, text, hint, sizeof hint);
        else if (c->may_be_heading)
            hint_at_header(line, hint, sizeof hint);
        if (line)
            snprintf(place, sizeof place, "line %ju: ", (uintmax_t)line);
        const shown culprit = show(c->culprit.start ? c->culprit : text);
        if (!goes_on)
            die(status_of(c), "%s%s: %s%s", place, culprit.text, calc_cause(c), hint);
        message("%s%s: %s%s", place, culprit.text, calc_cause(c), hint);
    }
    c->wrong |= c->settings->invalid == INVALID_FAIL;
    calc_clear(c);
}

void report_total(calc *c, uint64_t lines)
{
    if (lines)
        die(status_of(c), "after line %ju: %s", (uintmax_t)lines, calc_cause(c));
    die(status_of(c), "%s", calc_cause(c));
}

void report_input(const settings *s, const block *b, uint64_t line)
{
    const uintmax_t number = line;
    const shown start = show(b->rest);
    switch (b->fault) {
    case INPUT_UNREADABLE:
        die(EXIT_SYSTEM, "read error: %s", strerror(b->error));
    case INPUT_UNDECODABLE:
        die(EXIT_BAD_NUMBER, "line %ju: %s", number, b->cause);
    case INPUT_BINARY:
        die(EXIT_BAD_NUMBER, "line %ju: %s: NUL bytes, and no line end: this is not text", number,
            start.text);
    case INPUT_TOO_LONG:
    case INPUT_QUOTE_TOO_LONG:
        die(EXIT_BAD_NUMBER, "line %ju: %s: %s longer than %zu bytes; --max-digits sets the limit",
            number, start.text, b->fault == INPUT_TOO_LONG ? "the line is" : "an unclosed quote is",
            source_longest(s->in.max_digits));
    default:
        die(EXIT_SYSTEM, "line %ju: %s", number, dg_status_text(DG_NO_MEMORY));
    }
}
