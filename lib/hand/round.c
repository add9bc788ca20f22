/* Quotients and roots on a grid. The method finds the magnitude, rounded down, and what is left;
 * num/round.h says whether the rounding mode takes the next multiple instead; and the remainder
 * follows by hand. Places of another base are reached by multiplying the operand by the power of
 * that base, and working to whole units. */
#include "hand/algorithms.h"

/* The grid's unit is |b|^-places / factor. */
typedef struct {
    dg_digits factor;
    ptrdiff_t places;
} scale;

ptrdiff_t dg_hand_places(dg_work *w, dg_grid grid)
{
    return dg_within_longest(w, (double)grid.places) ? (ptrdiff_t)grid.places : 0;
}

/* For a quotient `power` is 1, and for a root 2: the factor is that power of the grid's own. */
static scale apply_scale(dg_work *w, dg_trace *trace, dg_digits *x, dg_grid grid, int64_t power)
{
    const dg_base *const base = x->base;
    const ptrdiff_t places = dg_hand_places(w, grid);
    if (!places || grid.radix->base == base->radix.base)
        return (scale){dg_digits_one(base), places};
    const dg_digits other = dg_digits_from(w, base, (int64_t)grid.radix->base);
    const dg_digits factor =
        dg_traced_pow(w, NULL, other, dg_digits_from(w, base, power * places), NULL);
    const dg_digits product = dg_product(w, *x, factor);
    dg_show(trace,
            (dg_step){.kind = DG_STEP_SCALE, .count = places, .term = {*x, factor, product}});
    *x = product;
    return (scale){factor, 0};
}

/* x.result in units of its last place, and x.rest / over as a ratio of integers */
static dg_unrounded unrounded(dg_work *w, dg_answer x, dg_digits over, ptrdiff_t places)
{
    const ptrdiff_t point = dg_higher(dg_digits_places(x.rest), dg_digits_places(over));
    return (dg_unrounded){dg_digits_value(w, dg_digits_shift(x.result, places)).top,
                          dg_digits_value(w, dg_digits_shift(x.rest, point)).top,
                          dg_digits_value(w, dg_digits_shift(over, point)).top};
}

static bool went_up(dg_work *w, dg_value rounded, dg_nat whole, dg_grid grid)
{
    const dg_value down = dg_value_make(w, dg_nat_rebase(w, whole, grid.radix),
                                        dg_nat_zero(grid.radix), grid.places, rounded.negative);
    return dg_value_cmp(w, rounded, down) != 0;
}

static void conclude(dg_work *w, dg_trace *trace, dg_digits found, dg_answer x, scale s,
                     dg_value *rem)
{
    const bool changed = dg_digits_cmp(found, x.result) != 0;
    dg_show(trace, DG_STEP(changed ? DG_STEP_ROUNDED : DG_STEP_ANSWER, x.result, x.rest));
    if (rem)
        *rem = dg_value_div(w, dg_digits_value(w, x.rest), dg_digits_value(w, s.factor));
    dg_trace_close(w, trace);
}

/* Turns an answer for a / d into one for |a| / |d|, and back. */
static dg_answer with_signs(dg_work *w, dg_answer x, int a_sign, int d_sign)
{
    return (dg_answer){dg_digits_signed(w, x.result, a_sign * d_sign),
                       dg_digits_signed(w, x.rest, a_sign)};
}

dg_value dg_hand_divrem(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_grid grid,
                        dg_value *rem)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    dg_digits x = dg_spell_number(w, hand->base, a);
    const dg_digits d = dg_spell_number(w, hand->base, b), size = dg_digits_abs(w, d);
    const int a_sign = a.negative ? -1 : 1, d_sign = b.negative ? -1 : 1;
    const scale s = apply_scale(w, trace, &x, grid, 1);
    const dg_answer found = dg_traced_div(w, trace, hand->method, x, d, s.places);

    dg_answer q = dg_round_down(w, with_signs(w, found, a_sign, d_sign), size, s.places);
    const dg_unrounded exact = unrounded(w, q, dg_digits_shift(size, -s.places), s.places);
    const dg_value rounded = dg_round_quotient(w, exact, a.negative, b.negative, grid);
    if (went_up(w, rounded, exact.whole, grid))
        q = dg_move_quotient(w, q, size, dg_digits_unit(w, hand->base, s.places));
    conclude(w, trace, found.result, with_signs(w, q, a_sign, d_sign), s, rem);
    return rounded;
}

dg_value dg_hand_sqrtrem(dg_work *w, const dg_hand *hand, dg_value x, dg_grid grid, dg_value *rem)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    dg_digits n = dg_spell_number(w, hand->base, x);
    if (x.negative)
        dg_fail(w, DG_NEGATIVE_ROOT);
    const scale s = apply_scale(w, trace, &n, grid, 2);
    const dg_answer found = dg_traced_sqrt(w, trace, hand->method, n, s.places);

    const dg_digits unit = dg_digits_unit(w, hand->base, s.places);
    dg_answer root = found;
    if (dg_digits_sign(root.rest) < 0)
        root = dg_move_root(w, root, dg_digits_signed(w, unit, -1));
    const dg_unrounded exact = unrounded(w, root, dg_product(w, unit, unit), s.places);
    const dg_value rounded = dg_round_root(w, exact, grid);
    if (went_up(w, rounded, exact.whole, grid))
        root = dg_move_root(w, root, unit);
    conclude(w, trace, found.result, root, s, rem);
    return rounded;
}
