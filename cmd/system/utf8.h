/* Single characters of UTF-8. */
#ifndef UTF8_H
#define UTF8_H

#include "text/read.h"

static inline dg_span span_of(const char *text)
{
    return (dg_span){text, __builtin_strlen(text)};
}

static inline dg_span span_between(const char *start, const char *end)
{
    return (dg_span){start, (size_t)(end - start)};
}

static inline const char *span_end(dg_span text)
{
    return text.start + text.length;
}

/* The length of the well-formed character that `text` starts with, or 0. */
size_t utf8_decode(dg_span text, uint32_t *code);

/* Writes up to 4 bytes and returns the end. */
char *utf8_encode(char *out, uint32_t code);

#endif
