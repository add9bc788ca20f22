/* Rounding, once, from the exact value. */
#ifndef DG_ROUND_H
#define DG_ROUND_H

#include "num/value.h"

/* The multiples of B^-places, and the rule that picks one. A result with places has this radix. */
typedef struct {
    const dg_radix *radix;
    bool negative_base;
    size_t places;
    dg_rounding mode; /* DG_EUCLID is DG_FLOOR unless the divisor is negative */
} dg_grid;

dg_value dg_value_round(dg_work *w, dg_value x, dg_grid grid);
/* `rem` may be NULL. It gets a - q b, or x - root^2. */
dg_value dg_value_divrem(dg_work *w, dg_value a, dg_value b, dg_grid grid, dg_value *rem);
dg_value dg_value_sqrtrem(dg_work *w, dg_value x, dg_grid grid, dg_value *rem);

/* The last step of those two, for a caller that has found the digits itself. In units of the grid's
 * last place, the magnitude of a quotient is whole + rest/over with rest < over, and the square of
 * a root is whole^2 + rest/over with `whole` as large as can be. The three share any one radix. */
typedef struct {
    dg_nat whole, rest, over;
} dg_unrounded;

dg_value dg_round_quotient(dg_work *w, dg_unrounded x, bool dividend_negative,
                           bool divisor_negative, dg_grid grid);
dg_value dg_round_root(dg_work *w, dg_unrounded x, dg_grid grid);

#endif
