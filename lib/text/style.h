/* The form in which a number is written. */
#ifndef DG_STYLE_H
#define DG_STYLE_H

#include "text/base.h"

enum { DG_DEFAULT_MAX_PERIOD = 1000 };

/* In a mixed base, `width` and `group` concern the first place, and the others are always padded.
 * A bijective base has no zero to fill a width with. */
typedef struct {
    const dg_base *base;
    size_t places;          /* at least this many digits after the point of a finite fraction */
    size_t width;           /* at least this many before it */
    size_t max_period;      /* a value with a longer period is written as a ratio */
    size_t group;           /* digits to a group before the point, or 0 */
    const char *group_mark; /* one character, in UTF-8 */
    char colon;
    char point; /* colon notation keeps its ';' */
    bool ratio, prefix, pad;
    bool sci; /* in base 10: a significand, to which `places` applies, and an exponent */
} dg_style;

/* The canonical form. */
static inline dg_style dg_style_of(const dg_base *base)
{
    return (dg_style){
        .base = base, .max_period = DG_DEFAULT_MAX_PERIOD, .colon = ':', .point = '.'};
}

#endif
