/* The methods on numerals, as they use one another. */
#ifndef DG_ALGORITHMS_H
#define DG_ALGORITHMS_H

#include "hand/trace.h"

/* Fails the work if that many operations on digits are past DG_HAND_EFFORT. Returns dg_ok(). */
static inline bool dg_afford(dg_work *w, double effort)
{
    if (effort > DG_HAND_EFFORT)
        dg_fail_because(w, DG_TOO_LARGE,
                        "a textbook method would need over 10^9 operations on digits");
    return dg_ok(w);
}

/* At least the number of binary digits in an integer x. */
static inline size_t dg_digits_bits(dg_digits x)
{
    return dg_digits_width(x) * dg_bit_length(x.base->radix.base - 1);
}

/* |b|^-places */
static inline dg_digits dg_digits_unit(dg_work *w, const dg_base *base, ptrdiff_t places)
{
    return dg_digits_scale(w, dg_digits_one(base), -places);
}

/* add.c */
dg_digits dg_traced_add(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
dg_digits dg_traced_sub(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
/* Ends a sum of rows, which stand on the trace after `top` and whose digits are in `columns`. */
dg_digits dg_traced_total(dg_work *w, dg_trace *trace, dg_step **top, const dg_base *base,
                          dg_tally columns);
dg_digits dg_plus(dg_work *w, dg_digits a, dg_digits b); /* classical and quiet */
dg_digits dg_minus(dg_work *w, dg_digits a, dg_digits b);

/* mul.c */
dg_digits dg_traced_mul(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
dg_digits dg_product(dg_work *w, dg_digits a, dg_digits b); /* classical and quiet */

/* a = result d + rest, or x = result^2 + rest */
typedef struct {
    dg_digits result, rest;
} dg_answer;

/* halve.c: on integers, which in a positive base have no minus sign */
typedef struct {
    const bool *odd; /* whether x, x/2, x/4 and so on are odd, until the half is 0 */
    size_t count;
} dg_halves;

dg_halves dg_halves_of(dg_work *w, dg_digits x); /* x >= 0 */
dg_digits dg_double_plus(dg_work *w, dg_digits x, bool odd);
dg_digits dg_french_product(dg_work *w, dg_trace *trace, dg_digits a, dg_digits b);

/* Each kind of division takes an integer d other than 0, and no minus signs. The quotient has
 * `places` digits after the point, and is at most one unit of the last from a / d. */
dg_answer dg_halving_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                              ptrdiff_t places);
/* longdiv.c */
dg_answer dg_long_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t places);
dg_answer dg_nonrestoring_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                                   ptrdiff_t places);

/* div.c: any signs and fractions */
dg_answer dg_traced_div(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d,
                        ptrdiff_t places);
/* Adds `by` to a quotient, and keeps its remainder true. */
dg_answer dg_move_quotient(dg_work *w, dg_answer x, dg_digits d, dg_digits by);
/* For d > 0. The first makes a quotient that is at most one unit off the one rounded down. */
dg_answer dg_round_down(dg_work *w, dg_answer x, dg_digits d, ptrdiff_t places);
dg_answer dg_floor_div(dg_work *w, dg_digits a, dg_digits d, ptrdiff_t places);
/* How many places of the expansion of a / d in base b to work out: up to its end, or through its
 * first period, or else a sample. `*ending` gets the step that says which. */
ptrdiff_t dg_places_to_show(dg_work *w, dg_digits a, dg_digits d, int64_t b, dg_step *ending);
/* The exact quotient. With `places` NULL, its digits are worked out as far as they are telling. */
dg_value dg_traced_ratio(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d,
                         const ptrdiff_t *places);

/* round.c */
ptrdiff_t dg_hand_places(dg_work *w, dg_grid grid); /* up to DG_HAND_LONGEST */

/* euclid.c */
/* x modulo m, and its inverse */
dg_digits dg_traced_reduce(dg_work *w, dg_trace *trace, dg_digits x, dg_digits m);
dg_digits dg_traced_invert(dg_work *w, dg_trace *trace, dg_digits x, dg_digits m);

/* pow.c: n >= 0 is an integer. `m` may be NULL; if not, 0 <= x < m. */
dg_digits dg_traced_pow(dg_work *w, dg_trace *trace, dg_digits x, dg_digits n, const dg_digits *m);

/* sqrt.c: x >= 0; the root has `places` digits after the point, and is less than a unit off */
dg_answer dg_traced_sqrt(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                         ptrdiff_t places);
/* Adds `by` to a root, and keeps its remainder true. */
dg_answer dg_move_root(dg_work *w, dg_answer x, dg_digits by);

#endif
