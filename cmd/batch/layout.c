#include "batch/layout.h"

#include "text/run.h"

enum { LONGEST_SPACE = 3 };

/* The length of the space that `text` starts with, or 0. */
static size_t space_length(const layout *l, dg_span text)
{
    if ((uint8_t)*text.start < 0x80)
        return is_blank(l, *text.start) || is_line_end(*text.start);
    const size_t mark = text.length - without_byte_order_mark(text).length;
    return mark ? mark : dg_space_length(text);
}

static size_t last_space_length(const layout *l, dg_span text)
{
    const char *const end = span_end(text);
    size_t length = (uint8_t)end[-1] < 0x80 ? 1 : dg_min(text.length, LONGEST_SPACE);
    while (length && space_length(l, (dg_span){end - length, length}) != length)
        length--;
    return length;
}

dg_span trimmed(const layout *l, dg_span text)
{
    for (size_t n; text.length && (n = space_length(l, text));)
        text = span_after(text, n);
    for (size_t n; text.length && (n = last_space_length(l, text));)
        text.length -= n;
    return text;
}

bool looks_like_comment(const layout *l, dg_span line)
{
    const dg_span text = trimmed(l, line);
    return text.length && *text.start == '#' && !dg_is_digit(l->syntax->base, '#') &&
           !span_holds(span_between(line.start, text.start), l->delimiter) &&
           (text.length == 1 || space_length(l, span_after(text, 1)));
}

bool holds_nothing(const layout *l, dg_span line)
{
    const dg_span text = trimmed(l, line);
    return !text.length || (*text.start == '#' && !l->is_strict && looks_like_comment(l, line));
}
