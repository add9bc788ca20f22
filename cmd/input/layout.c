#include "input/layout.h"

#include "text/run.h"

enum { LONGEST_SPACE = 3 };

/* The length of the space that `text` starts with, or 0. Joined files have marks in their midst. */
static size_t space_length(const layout *l, dg_span text)
{
    static const dg_span byte_order_mark = {"\xEF\xBB\xBF", 3};
    if ((uint8_t)*text.start < 0x80)
        return is_blank(l, *text.start) || is_line_end(*text.start);
    return starts_with(text, byte_order_mark) ? byte_order_mark.length : dg_space_length(text);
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
        text = (dg_span){text.start + n, text.length - n};
    for (size_t n; text.length && (n = last_space_length(l, text));)
        text.length -= n;
    return text;
}

bool holds_nothing(const layout *l, dg_span line)
{
    const dg_span text = trimmed(l, line);
    if (!text.length)
        return true;
    if (*text.start != '#' || dg_is_digit(l->syntax->base, '#'))
        return false;
    const bool in_later_field =
        l->delimiter.length && memmem(line.start, (size_t)(text.start - line.start),
                                      l->delimiter.start, l->delimiter.length);
    return !in_later_field &&
           (text.length == 1 || space_length(l, (dg_span){text.start + 1, text.length - 1}));
}
