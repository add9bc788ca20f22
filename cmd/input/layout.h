/* What the characters between numbers mean. A digit of the base is never one of them. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "system/span.h"
#include "text/read.h"

#include <endian.h>
#include <string.h>

typedef struct {
    const dg_syntax *syntax;
    dg_span delimiter; /* empty if runs of blanks part the fields */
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

static inline bool starts_with(dg_span text, dg_span start)
{
    return text.length >= start.length && memcmp(text.start, start.start, start.length) == 0;
}

/* The first byte from p on that is below `limit`, at most 128, or `end`. Tries 8 at a time. */
static inline const char *find_below(const char *p, const char *end, uint8_t limit)
{
    const uint64_t ones = UINT64_MAX / 255;
    for (uint64_t bytes; end - p >= 8; p += 8) {
        memcpy(&bytes, p, 8);
        bytes = le64toh(bytes);
        const uint64_t below = (bytes - ones * limit) & ~bytes & ones << 7;
        if (below)
            return p + __builtin_ctzll(below) / 8;
    }
    while (p < end && (uint8_t)*p >= limit)
        p++;
    return p;
}

/* Without the blanks, no-break spaces, line ends and byte-order marks at either end. */
dg_span trimmed(const layout *l, dg_span text);

/* Whether a line is empty or a comment. */
bool holds_nothing(const layout *l, dg_span line);

#endif
