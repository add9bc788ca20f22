/* From a value to text. */
#ifndef DG_WRITE_H
#define DG_WRITE_H

#include "limb/memory.h"
#include "text/base.h"

enum { DG_DEFAULT_MAX_PERIOD = 1000 };

typedef struct {
    const dg_base *base;
    size_t places;          /* at least this many digits after the point of a finite fraction */
    size_t width;           /* at least this many before it */
    size_t max_period;      /* a value with a longer period is written as a ratio */
    size_t group;           /* digits to a group before the point, or 0 */
    const char *group_mark; /* one character, in UTF-8 */
    char colon;
    bool ratio, prefix, pad;
} dg_style;

/* The canonical form. */
static inline dg_style dg_style_of(const dg_base *base)
{
    return (dg_style){.base = base, .max_period = DG_DEFAULT_MAX_PERIOD, .colon = ':'};
}

/* Appends x to `out`; appends nothing if the work fails. */
void dg_text_write(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x);

/* How many digits stand before the point in the expansion of x. */
size_t dg_text_length(dg_work *w, const dg_base *base, dg_value x);

#endif
