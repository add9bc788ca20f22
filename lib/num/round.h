/* Rounding, once, from the exact value. */
#ifndef DG_ROUND_H
#define DG_ROUND_H

#include "num/value.h"

/* The multiples of B^(zeros - places), and the rule that picks one. One of the two counts is 0.
 * With `significant`, which needs a positive base, each value has its own last place instead.
 * A result has this radix, unless all three counts are 0 or it is an operand left as it was. */
typedef struct {
    const dg_radix *radix;
    bool negative_base;
    size_t places;
    dg_rounding mode;   /* DG_EUCLID is DG_FLOOR unless the divisor is negative */
    size_t significant; /* digits to keep, or 0 */
    size_t zeros;
    size_t max_digits; /* `significant` or `zeros` past this is DG_TOO_LARGE; 0 is no limit */
} dg_grid;

/* The places of a plain grid, one without `significant`; negative if it has zeros. */
static inline ptrdiff_t dg_grid_scale(dg_grid grid)
{
    return (ptrdiff_t)grid.places - (ptrdiff_t)grid.zeros;
}

dg_value dg_value_round(dg_work *w, dg_value x, dg_grid grid);
/* `rem` may be NULL. It gets a - q b, or x - root^2. */
dg_value dg_value_divrem(dg_work *w, dg_value a, dg_value b, dg_grid grid, dg_value *rem);
dg_value dg_value_sqrtrem(dg_work *w, dg_value x, dg_grid grid, dg_value *rem);

/* The places to write for a result of this grid, which must still have the radix it came with.
 * They show every significant digit, zeros too; zero itself has none. */
size_t dg_grid_places(dg_grid grid, dg_value rounded);

/* The plain grid that rounds x (`degree` 1), or its square root (2), as `grid` does. It also
 * refuses the counts that make no sense, and then has none. */
dg_grid dg_grid_plain(dg_work *w, dg_grid grid, dg_value x, uint32_t degree);

/* The e with B^e <= |x| < B^(e+1), or 0 for zero. */
ptrdiff_t dg_value_exponent(dg_work *w, dg_value x, const dg_radix *radix);

/* The last step of a quotient or a root, for a caller that has found the digits itself. In units of
 * a plain grid's last place, the magnitude of a quotient is whole + rest/over with rest < over, and
 * the square of a root is whole^2 + rest/over with `whole` as large as can be. The three share any
 * one radix. */
typedef struct {
    dg_nat whole, rest, over;
} dg_unrounded;

dg_value dg_round_quotient(dg_work *w, dg_unrounded x, bool dividend_negative,
                           bool divisor_negative, dg_grid grid);
dg_value dg_round_root(dg_work *w, dg_unrounded x, dg_grid grid);

#endif
