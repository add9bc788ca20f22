/* Quotients and roots on a grid. The method finds the magnitude, rounded down, and what is left;
 * num/round.h says whether the rounding mode takes the next multiple instead; and the remainder
 * follows by hand. Places of another base are reached by multiplying the operand by the power of
 * that base, and working to whole units. A grid that is coarser than units is reached from them. */
#include "hand/rounding.h"

/* The method works to `places`, on an operand that makes its result `factor` times too large. */
typedef struct {
    dg_grid grid; /* a plain one */
    ptrdiff_t places;
    dg_digits factor;
    dg_digits unit; /* of the grid, times the factor */
} scale;

/* For a quotient `degree` is 1, and for a root 2. */
static scale apply_scale(dg_work *w, dg_trace *trace, dg_digits *x, dg_grid plain, int64_t degree)
{
    const dg_base *const base = x->base;
    const dg_digits one = dg_digits_one(base);
    const size_t count = plain.places + plain.zeros;
    if (!dg_within_longest(w, (double)count) || !count)
        return (scale){plain, 0, one, one};
    if (plain.radix->base == base->radix.base)
        return (scale){plain, (ptrdiff_t)plain.places, one,
                       dg_digits_unit(w, base, dg_grid_scale(plain))};
    const dg_digits other = dg_digits_from(w, base, (int64_t)plain.radix->base);
    const dg_digits n = dg_digits_from(w, base, (int64_t)count);
    const dg_digits power = dg_traced_pow(w, NULL, other, n, NULL);
    if (plain.zeros)
        return (scale){plain, 0, one, power};
    const dg_digits product = dg_product(w, *x, degree > 1 ? dg_product(w, power, power) : power);
    dg_show(trace, DG_STEP(DG_STEP_SCALE, other, n, power, *x,
                           dg_term_if(degree > 1, dg_digits_from(w, base, degree)), product));
    *x = product;
    return (scale){plain, 0, power, one};
}

/* What to add to a result >= 0 to bring it down to the grid. */
static dg_digits down_to_grid(dg_work *w, dg_digits result, scale s)
{
    if (!s.grid.zeros)
        return dg_digits_zero(result.base);
    return dg_digits_signed(w, dg_floor_div(w, result, s.unit, 0).rest, -1);
}

/* x.result in units of the grid, and x.rest / over as a ratio of integers */
static dg_unrounded unrounded(dg_work *w, dg_answer x, dg_digits over, scale s)
{
    const ptrdiff_t point = dg_higher(dg_digits_places(x.rest), dg_digits_places(over));
    const dg_digits whole = s.grid.zeros ? dg_floor_div(w, x.result, s.unit, 0).result
                                         : dg_digits_shift(x.result, s.places);
    return (dg_unrounded){dg_digits_value(w, whole).top,
                          dg_digits_value(w, dg_digits_shift(x.rest, point)).top,
                          dg_digits_value(w, dg_digits_shift(over, point)).top};
}

static bool went_up(dg_work *w, dg_value rounded, dg_digits down, scale s)
{
    rounded.negative = false;
    return dg_value_cmp(w, dg_value_mul(w, dg_digits_value(w, s.factor), rounded),
                        dg_digits_value(w, down)) != 0;
}

/* Dropping what is left over needs no words. */
static bool needs_telling(dg_digits found, dg_answer x, dg_rounding mode)
{
    const bool drops = mode == DG_FLOOR || mode == DG_TRUNC || mode == DG_CHOP || mode == DG_EUCLID;
    return x.rest.length && (!drops || dg_digits_cmp(found, x.result) != 0);
}

/* The answer is stated again after rounding if its remainder is wanted, or if nothing else says
 * that it has moved. */
static bool needs_restating(dg_digits found, dg_answer x, dg_rounding mode, bool wants_rest)
{
    return needs_telling(found, x, mode) ? wants_rest : dg_digits_cmp(found, x.result) != 0;
}

static dg_choice choice_of(dg_work *w, dg_digits result, int side, scale s)
{
    return (dg_choice){dg_digits_value(w, result),
                       dg_digits_value(w, s.unit),
                       side,
                       s.grid.mode,
                       result.base,
                       (size_t)s.places};
}

/* Shows x / factor, unless that is x, and returns it. */
static dg_value unscale(dg_work *w, dg_trace *trace, dg_step_kind kind, dg_digits x,
                        dg_digits factor)
{
    const dg_value value = dg_value_div(w, dg_digits_value(w, x), dg_digits_value(w, factor));
    if (trace && dg_digits_cmp(factor, dg_digits_one(x.base)) != 0)
        DG_SHOW_EXACT(trace, DG_STEP(kind, x, factor), dg_spell_exact(w, x.base, value, 0));
    return value;
}

static void conclude(dg_work *w, dg_trace *trace, dg_answer x, scale s, int degree, dg_value *rem)
{
    if (trace)
        (void)unscale(w, trace, DG_STEP_UNSCALE, x.result, s.factor);
    if (rem)
        *rem = unscale(w, trace, DG_STEP_UNSCALE_REST, x.rest,
                       degree > 1 ? dg_product(w, s.factor, s.factor) : s.factor);
    dg_trace_close(w, trace);
}

/* Turns an answer for a / d into one for |a| / |d|, and back. */
static dg_answer with_signs(dg_work *w, dg_answer x, int a_sign, int d_sign)
{
    return (dg_answer){dg_digits_signed(w, x.result, a_sign * d_sign),
                       dg_digits_signed(w, x.rest, a_sign)};
}

/* Moves the quotient that was found onto the grid, and returns its value there. */
static dg_value round_quotient(dg_work *w, dg_answer *found, bool negative, dg_digits d, scale s)
{
    const int a_sign = negative ? -1 : 1, d_sign = dg_digits_sign(d);
    const dg_digits size = dg_digits_abs(w, d);
    dg_answer q = dg_round_down(w, with_signs(w, *found, a_sign, d_sign), size, s.places);
    q = dg_move_quotient(w, q, size, down_to_grid(w, q.result, s));
    const dg_unrounded exact = unrounded(w, q, dg_product(w, size, s.unit), s);
    const dg_value rounded = dg_round_quotient(w, exact, negative, d_sign < 0, s.grid);
    if (went_up(w, rounded, q.result, s))
        q = dg_move_quotient(w, q, size, s.unit);
    *found = with_signs(w, q, a_sign, d_sign);
    return rounded;
}

dg_value dg_hand_divrem(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_grid grid,
                        dg_value *rem)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_hand plain = {.method = hand->method, .base = hand->base};
    dg_digits x = dg_operand(w, trace, &plain, a);
    const dg_digits d = dg_operand(w, trace, &plain, b);
    const scale s = apply_scale(w, trace, &x, dg_grid_plain(w, grid, dg_value_div(w, a, b), 1), 1);
    const dg_method method = dg_method_for(hand, DG_HAND_DIV, hand->base);
    dg_answer q = dg_traced_div(w, trace, method, x, d, s.places);
    const dg_digits found = q.result;
    const dg_value rounded = round_quotient(w, &q, a.negative, d, s);
    if (trace && needs_telling(found, q, grid.mode)) {
        const int side = dg_digits_sign(q.rest) * dg_digits_sign(d);
        dg_show_quotient_rounded(w, trace, x, d, choice_of(w, q.result, side, s));
    }
    if (needs_restating(found, q, grid.mode, rem != NULL))
        dg_show(trace, DG_STEP(DG_STEP_DIVIDED, x, q.result, d, q.rest));
    conclude(w, trace, q, s, 1, rem);
    return grid.significant ? dg_value_rebase(w, rounded, grid.radix) : rounded;
}

/* The same for a root. */
static dg_value round_root(dg_work *w, dg_answer *found, scale s)
{
    dg_answer root = *found;
    if (dg_digits_sign(root.rest) < 0)
        root = dg_move_root(w, root,
                            dg_digits_signed(w, dg_digits_unit(w, s.unit.base, s.places), -1));
    root = dg_move_root(w, root, down_to_grid(w, root.result, s));
    const dg_value rounded =
        dg_round_root(w, unrounded(w, root, dg_product(w, s.unit, s.unit), s), s.grid);
    *found = went_up(w, rounded, root.result, s) ? dg_move_root(w, root, s.unit) : root;
    return rounded;
}

dg_value dg_hand_sqrtrem(dg_work *w, const dg_hand *hand, dg_value x, dg_grid grid, dg_value *rem)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_hand plain = {.method = hand->method, .base = hand->base};
    dg_digits n = dg_operand(w, trace, &plain, x);
    const dg_digits two = dg_digits_from(w, hand->base, 2);
    if (x.negative)
        dg_fail(w, DG_NEGATIVE_ROOT);
    const scale s = apply_scale(w, trace, &n, dg_grid_plain(w, grid, x, 2), 2);
    dg_answer root = dg_traced_sqrt(w, trace, hand->method, n, s.places);
    dg_show(trace, DG_STEP(DG_STEP_ROOTED, n, root.result, two, root.rest));
    const dg_digits found = root.result;
    const dg_value rounded = round_root(w, &root, s);
    if (trace && needs_telling(found, root, grid.mode))
        dg_show_root_rounded(w, trace, n, choice_of(w, root.result, dg_digits_sign(root.rest), s));
    if (needs_restating(found, root, grid.mode, rem != NULL))
        dg_show(trace, DG_STEP(DG_STEP_ROOTED, n, root.result, two, root.rest));
    conclude(w, trace, root, s, 2, rem);
    return grid.significant ? dg_value_rebase(w, rounded, grid.radix) : rounded;
}
