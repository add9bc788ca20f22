#include "batch/layout.h"

#include "system/utf8.h"
#include "text/run.h"

/* The length of the space that `text` starts with, or 0. */
static size_t space_length(const layout *l, dg_span text)
{
    if ((uint8_t)*text.start < 0x80)
        return is_blank(l, *text.start) || is_line_end(*text.start);
    const size_t mark = text.length - without_byte_order_mark(text).length;
    return mark ? mark : dg_space_length(text);
}

/* The byte of a no-break space in Windows-1252 also ends other characters of UTF-8. */
static size_t last_space_length(const layout *l, dg_span text)
{
    return space_length(l, span_after(text, text.length - utf8_last_length(text)));
}

dg_span trimmed(const layout *l, dg_span text)
{
    if (text.length && (int8_t)*text.start > ' ' && (int8_t)span_end(text)[-1] > ' ')
        return text;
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
