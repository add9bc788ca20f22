/* What the characters between numbers mean. A digit of the base is never one of them. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "system/span.h"
#include "text/syntax.h"

typedef struct {
    const dg_syntax *syntax;
    bool is_delimited;      /* otherwise runs of blanks part the fields */
    dg_span delimiter;      /* empty too in a table of one column, and while there are candidates */
    const char *candidates; /* until a header has shown the delimiter, each of these bytes is one */
    bool has_quotes;
    bool is_strict; /* there are no comments, and no backslash joins lines */
} layout;

/* The blanks that part fields. No-break spaces do not: they join the groups of a number. */
static inline bool is_blank(const layout *l, char c)
{
    return c == ' ' ? !dg_is_digit(l->syntax->base, c) : c == '\t' || c == '\v' || c == '\f';
}

static inline bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

/* Files that were joined have these marks in their midst. */
static inline dg_span without_byte_order_mark(dg_span text)
{
    return starts_with(text, (dg_span){"\xEF\xBB\xBF", 3}) ? span_after(text, 3) : text;
}

/* Without the blanks, no-break spaces, line ends and byte-order marks at either end. */
dg_span trimmed(const layout *l, dg_span text);

/* Whether a line starts with '#' and a blank, though the layout may have no comments. */
bool looks_like_comment(const layout *l, dg_span line);

/* Whether a line is empty or a comment. */
bool holds_nothing(const layout *l, dg_span line);

#endif
