/* Powers with any rational exponent, and so roots of any degree. */
#ifndef DG_ROOT_H
#define DG_ROOT_H

#include "num/round.h"

/* x^n, rounded once; without a grid it is exact, in radix `to`, or DG_IRRATIONAL. A negative x has
 * roots of odd degree only. DG_TOO_LARGE comes at once if the result is far past `max_digits`, or
 * if its digits times the degree are and the answer would not be quick. */
dg_value dg_value_pow_ratio(dg_work *w, dg_value x, dg_value n, const dg_grid *grid,
                            const dg_radix *to, size_t max_digits);

#endif
