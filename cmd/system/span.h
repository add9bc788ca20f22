/* Making, comparing and searching spans of text. */
#ifndef SPAN_H
#define SPAN_H

#include "limb/bytes.h"
#include "limb/limb.h"
#include "limb/memory.h"

static inline dg_span span_of(const char *text)
{
    return (dg_span){text, strlen(text)};
}

static inline dg_span span_between(const char *start, const char *end)
{
    return (dg_span){start, (size_t)(end - start)};
}

static inline const char *span_end(dg_span text)
{
    return text.start + text.length;
}

/* Without its first `count` bytes. */
static inline dg_span span_after(dg_span text, size_t count)
{
    return (dg_span){text.start + count, text.length - count};
}

static inline bool starts_with(dg_span text, dg_span start)
{
    return text.length >= start.length && memcmp(text.start, start.start, start.length) == 0;
}

static inline bool span_equals(dg_span a, dg_span b)
{
    return a.length == b.length && starts_with(a, b);
}

/* The first place of `part`, which is a character or a few, or else the end of the text. */
static inline const char *span_find(dg_span text, dg_span part)
{
    const char *p = text.start, *const end = span_end(text);
    while (part.length && (p = memchr(p, *part.start, (size_t)(end - p)))) {
        if (part.length == 1 || starts_with(span_between(p, end), part))
            return p;
        p++;
    }
    return end;
}

static inline bool span_holds(dg_span text, dg_span part)
{
    return span_find(text, part) < span_end(text);
}

static inline bool is_one_of(char c, const char *set)
{
    return c && strchr(set, c);
}

static inline bool is_decimal_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_ascii_letter(uint32_t code)
{
    return (code | ('a' - 'A')) - 'a' < 26;
}

/* Text is searched 8 bytes at a time, the first in the lowest bits of a word. */
static inline uint64_t each_byte(uint8_t value)
{
    return UINT64_MAX / 255 * value;
}

/* The first byte from p on that is below `limit`, at most 128, or `end`. */
static inline const char *find_below(const char *p, const char *end, uint8_t limit)
{
    for (; end - p >= 8; p += 8) {
        const uint64_t bytes = dg_load64(p);
        const uint64_t below = (bytes - each_byte(limit)) & ~bytes & each_byte(0x80);
        if (below)
            return p + __builtin_ctzll(below) / 8;
    }
    while (p < end && (uint8_t)*p >= limit)
        p++;
    return p;
}

#endif
