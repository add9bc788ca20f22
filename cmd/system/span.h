/* Making and measuring spans of text. */
#ifndef SPAN_H
#define SPAN_H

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

#endif
