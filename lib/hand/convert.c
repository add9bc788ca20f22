/* Changes of base, for their own sake or at the end of another working. */
#include "hand/convert.h"

#include "hand/rounding.h"

/* Converts by the hand's method, in the base that this works in. Within one base there is nothing
 * to do, unless a method was asked for. */
static dg_value convert(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_exact x,
                        const dg_base *to, const dg_grid *grid)
{
    const dg_method method = dg_method_for(hand, DG_HAND_CONVERT, to);
    if (method == DG_BY_NEGATE)
        return dg_convert_by_negating(w, trace, x, to);
    const dg_digits digits = x.digits;
    if (hand->method == DG_BY_DEFAULT && dg_same_base(digits.base, to))
        return dg_value_rebase(w, dg_digits_value(w, digits), &to->radix);
    ptrdiff_t places = 0;
    if (grid && digits.low < 0) {
        const size_t wanted = dg_grid_plain(w, *grid, dg_digits_value(w, digits), 1).places;
        places = (ptrdiff_t)dg_min(wanted, DG_HAND_LONGEST);
    }
    (void)dg_afford(w, (double)dg_digits_bits(digits) * 2 * (double)dg_digits_width(digits));
    const bool evaluates = method == DG_BY_HORNER || method == DG_BY_POWERS;
    if (evaluates)
        dg_show_base(trace, to);
    return (evaluates ? dg_convert_by_evaluating : dg_convert_by_expanding)(
        w, trace, method, digits, to, grid ? &places : NULL);
}

/* The last line states the result, even if neither the base nor rounding changes anything. */
static dg_value conclude(dg_work *w, dg_trace *trace, dg_value x, const dg_base *from,
                         const dg_base *to, const dg_grid *grid)
{
    const dg_value rounded = dg_traced_round(w, trace, x, from, to, grid);
    if (trace && dg_same_base(from, to) && dg_value_cmp(w, x, rounded) == 0)
        DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_SAME_BASE), dg_spell_exact(w, to, x, 0));
    return rounded;
}

/* Negating needs the declared base, so there a prefix is dealt with as in any other operand. */
dg_value dg_hand_convert(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                         const dg_grid *grid)
{
    const bool negates = dg_method_for(hand, DG_HAND_CONVERT, to) == DG_BY_NEGATE;
    dg_hand own = *hand;
    own.base = negates ? hand->base : dg_own_base(hand->base, x);
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_method method = dg_method_for(&own, DG_HAND_CONVERT, to);
    if (own.base != hand->base &&
        (hand->modulus || method == DG_BY_DIVIDE || method == DG_BY_TOPDOWN))
        dg_show_base(trace, own.base);
    dg_exact digits = negates && !hand->modulus && x.bottom.length
                          ? dg_spell_repeating(w, own.base, x)
                          : dg_exact_of(dg_operand(w, trace, &own, x));
    if (hand->modulus)
        digits = dg_exact_of(dg_traced_reduce(w, trace, digits.digits, dg_spell_modulus(w, &own)));
    x = conclude(w, trace, convert(w, trace, &own, digits, to, grid), own.base, to, grid);
    dg_trace_close(w, trace);
    return x;
}

static bool is_short(dg_exact x)
{
    return dg_exact_ends(x) && dg_digits_width(x.digits) <= DG_HAND_OPERAND;
}

/* A number that ends only in the new base is an integer with the point moved. */
static void convert_as_integer(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_value x,
                               dg_exact written, const dg_base *to)
{
    const ptrdiff_t places = dg_spell_exact(w, to, x, 0).places;
    const dg_value power = dg_digits_value(w, dg_digits_shift(dg_digits_one(to), places));
    const dg_exact n = dg_spell_exact(w, hand->base, dg_value_mul(w, power, x), 0);
    if (!is_short(n) || n.places)
        return;
    DG_SHOW_EXACT(
        trace,
        DG_STEP(DG_STEP_AS_INTEGER, n.digits, dg_spell_exact(w, hand->base, power, 0).digits),
        written);
    (void)dg_traced_round(w, trace, convert(w, trace, hand, n, to, NULL), hand->base, to, NULL);
}

/* One that ends in neither base is a ratio, whose terms are converted and divided again. */
static void convert_as_ratio(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_value x,
                             dg_exact written, const dg_base *to)
{
    const dg_exact before = dg_spell_ratio(w, hand->base, x), after = dg_spell_ratio(w, to, x);
    const dg_exact terms[] = {dg_exact_of(before.digits), dg_exact_of(before.over)};
    if (!is_short(terms[0]) || !is_short(terms[1]) || !is_short(dg_exact_of(after.digits)) ||
        !is_short(dg_exact_of(after.over)))
        return;
    DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_AS_RATIO, before.digits, before.over), written);
    for (size_t i = 0; i < DG_COUNT(terms); i++) {
        const dg_value term = convert(w, trace, hand, terms[i], to, NULL);
        (void)dg_traced_round(w, trace, term, hand->base, to, NULL);
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    dg_show_base(trace, to);
    (void)dg_traced_ratio(w, trace, DG_BY_SCHOOL, after.digits, after.over);
}

dg_value dg_hand_output(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                        const dg_grid *grid)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    if (trace && !dg_same_base(hand->base, to)) {
        const dg_hand usual = {.method = DG_BY_DEFAULT, .base = hand->base};
        const dg_exact written = dg_spell_exact(w, hand->base, x, 0);
        if (is_short(written))
            (void)convert(w, trace, &usual, written, to, grid);
        else if (dg_exact_ends(dg_spell_exact(w, to, x, 0)))
            convert_as_integer(w, trace, &usual, x, written, to);
        else if (!dg_exact_ends(written))
            convert_as_ratio(w, trace, &usual, x, written, to);
    }
    x = dg_traced_round(w, trace, x, hand->base, to, grid);
    dg_trace_close(w, trace);
    return x;
}
