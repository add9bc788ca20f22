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

/* Text is searched 8 bytes at a time, the first in the lowest bits of a word. */
static inline uint64_t eight_bytes(const char *p)
{
    uint64_t bytes;
    memcpy(&bytes, p, sizeof bytes);
    return le64toh(bytes);
}

static inline uint64_t each_byte(uint8_t value)
{
    return UINT64_MAX / 255 * value;
}

/* Marks the bytes below `limit`, at most 128, by their top bit. The first mark is right, but a byte
 * just after a marked one may be marked wrongly. */
static inline uint64_t bytes_below(uint64_t bytes, uint8_t limit)
{
    return (bytes - each_byte(limit)) & ~bytes & each_byte(0x80);
}

/* The first byte from p on that is below `limit`, or `end`. */
static inline const char *find_below(const char *p, const char *end, uint8_t limit)
{
    for (; end - p >= 8; p += 8) {
        const uint64_t below = bytes_below(eight_bytes(p), limit);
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
