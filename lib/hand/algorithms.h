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

/* methods.c: the hand's method if the operation has it and it suits the bases, else the default */
dg_method dg_method_for(const dg_hand *hand, dg_operation operation, const dg_base *out);

/* operand.c: x in the hand's base, with a step if a prefix gave it another */
dg_digits dg_operand(dg_work *w, dg_trace *trace, const dg_hand *hand,
                     dg_value x); /* whole if modular */
dg_digits dg_integer_operand(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_value x);

/* add.c */
dg_digits dg_traced_add(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
dg_digits dg_traced_sub(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
dg_digits dg_traced_sum(dg_work *w, dg_trace *trace, dg_method method, const dg_digits *terms,
                        size_t count);
dg_digits dg_traced_negate(dg_work *w, dg_trace *trace, dg_method method, dg_digits x);
/* Ends a sum of rows whose digits are in `columns`. Its carries go to `top`, or for NULL below. */
dg_digits dg_traced_total(dg_work *w, dg_trace *trace, const dg_step **top, const dg_base *base,
                          dg_tally columns);
dg_digits dg_plus(dg_work *w, dg_digits a, dg_digits b); /* classical and quiet */
dg_digits dg_minus(dg_work *w, dg_digits a, dg_digits b);

/* mul.c */
dg_digits dg_traced_mul(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b);
dg_digits dg_product(dg_work *w, dg_digits a, dg_digits b); /* classical and quiet */

/* Each kind of product takes integers, and no minus signs. */
dg_digits dg_product_in_rows(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y);
dg_digits dg_karatsuba_product(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y);

/* a = result d + rest, or x = result^2 + rest */
typedef struct {
    dg_digits result, rest;
} dg_answer;

/* halve.c: on integers, which in a positive base have no minus sign */
typedef struct {
    const bool *odd; /* whether x, x/2, x/4 and so on are odd, until the half is 0 */
    size_t count;
} dg_halves;

dg_halves dg_halves_of(dg_work *w, dg_trace *trace, dg_digits x); /* x >= 0 */
dg_digits dg_double_plus(dg_work *w, dg_digits x, bool odd);
dg_digits dg_french_product(dg_work *w, dg_trace *trace, dg_digits a, dg_digits b);

/* Each kind of division takes an integer d other than 0, and no minus signs. The quotient has
 * `places` digits after the point, and is at most one unit of the last from a / d. */
dg_answer dg_halving_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                              ptrdiff_t places);
dg_answer dg_school_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                             ptrdiff_t places);
dg_answer dg_knuth_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                            ptrdiff_t places);
dg_answer dg_bounded_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                              ptrdiff_t places);
dg_answer dg_nonrestoring_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                                   ptrdiff_t places);

/* longdiv.c: the places after one are worth from 0 to 1 of it in a positive base B, and from
 * B/(1-B) to 1/(1-B) in a negative one. Returns -1, 0 or 1 as rest / row is under that range, in it
 * or at its upper end or above. B need not be the base that the work is in. */
int dg_beyond_bounds(dg_work *w, dg_digits rest, dg_digits row, const dg_base *base);
/* Takes from `*rest` the multiple of the row that brings it into range, and returns that digit. */
int64_t dg_take_digit(dg_work *w, dg_digits *rest, dg_digits row, const dg_base *base);

/* div.c: any signs and fractions */
dg_answer dg_traced_div(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d,
                        ptrdiff_t places);
/* Adds `by` to a quotient, and keeps its remainder true. */
dg_answer dg_move_quotient(dg_work *w, dg_answer x, dg_digits d, dg_digits by);
/* For d > 0. The first makes a quotient that is at most one unit off the one rounded down. */
dg_answer dg_round_down(dg_work *w, dg_answer x, dg_digits d, ptrdiff_t places);
dg_answer dg_floor_div(dg_work *w, dg_digits a, dg_digits d, ptrdiff_t places);
dg_value dg_exact_quotient(dg_work *w, dg_answer x, dg_digits d); /* result + rest / d */
/* How many places of an expansion to work out: up to its end, or through its first period, or else
 * a sample. The ending is a step that says which. */
ptrdiff_t dg_places_to_work(dg_exact x);
void dg_show_ending(dg_trace *trace, dg_exact x);
/* The exact quotient, whose digits are worked out that far. */
dg_value dg_traced_ratio(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d);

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
