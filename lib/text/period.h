/* The shape of a ratio's expansion. */
#ifndef DG_PERIOD_H
#define DG_PERIOD_H

#include "text/base.h"

typedef struct {
    dg_value digits;       /* the expansion up to the end of its first period */
    size_t places, period; /* digits after the point that do not repeat, and that do */
} dg_expansion;

/* x as a finite fraction, if it is long and one division shows that it ends, as it does over a
 * power of a factor of the base. Otherwise x as it is. It is in the base's radix. */
dg_value dg_try_finite(dg_work *w, dg_value x, const dg_base *base);

/* x is in lowest terms and in the base's radix. False if the period is over `max_period`. */
bool dg_expand(dg_work *w, dg_value x, const dg_base *base, size_t max_period, dg_expansion *e);

#endif
