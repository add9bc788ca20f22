/* Division of any two numerals, by any method: the minus signs are set aside, and both points move
 * until the divisor is an integer. An exact quotient is the digits found plus the remainder over
 * the divisor, wherever the division stops; so how far it goes only decides what it shows. */
#include "hand/algorithms.h"

enum {
    MOST_PLACES = 1100, /* of an expansion that is worked out in full */
    SAMPLE = 12         /* places of a longer one */
};

static dg_answer divide_integers(dg_work *w, dg_trace *trace, dg_method method, dg_digits a,
                                 dg_digits d, ptrdiff_t places)
{
    if (method == DG_BY_HALVING)
        return dg_halving_division(w, trace, a, d, places);
    if (method == DG_BY_NONRESTORING)
        return dg_nonrestoring_division(w, trace, a, d, places);
    if (d.base->negative)
        return dg_bounded_division(w, trace, a, d, places);
    return (method == DG_BY_SCHOOL ? dg_school_division : dg_knuth_division)(w, trace, a, d,
                                                                             places);
}

dg_answer dg_traced_div(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d,
                        ptrdiff_t places)
{
    if (!d.length)
        dg_fail(w, DG_ZERO_DIVISOR);
    if (!dg_ok(w))
        return (dg_answer){dg_digits_zero(a.base), dg_digits_zero(a.base)};
    const ptrdiff_t point = dg_digits_places(d);
    const dg_digits x = dg_digits_marked(dg_digits_shift(a, point), false);
    const dg_digits y = dg_digits_marked(dg_digits_shift(d, point), false);
    const bool set_aside = point || a.minus || d.minus;
    if (set_aside)
        dg_show_signed(trace, '/', DG_STEP(DG_STEP_INSTEAD, a, d, x, y));
    const dg_answer found = divide_integers(w, trace, method, x, y, places);
    const dg_answer answer = {
        dg_digits_signed(w, found.result, a.minus != d.minus ? -1 : 1),
        dg_digits_signed(w, dg_digits_shift(found.rest, -point), a.minus ? -1 : 1)};
    dg_show(trace, DG_STEP(DG_STEP_DIVIDED, x, found.result, y, found.rest));
    if (set_aside)
        dg_show(trace, DG_STEP(DG_STEP_DIVIDED, a, answer.result, d, answer.rest));
    return answer;
}

dg_answer dg_move_quotient(dg_work *w, dg_answer x, dg_digits d, dg_digits by)
{
    return (dg_answer){dg_plus(w, x.result, by), dg_minus(w, x.rest, dg_product(w, d, by))};
}

dg_answer dg_round_down(dg_work *w, dg_answer x, dg_digits d, ptrdiff_t places)
{
    const dg_digits unit = dg_digits_unit(w, d.base, places);
    if (dg_digits_sign(x.rest) < 0)
        return dg_move_quotient(w, x, d, dg_digits_signed(w, unit, -1));
    if (dg_digits_cmp(x.rest, dg_digits_scale(w, d, -places)) >= 0)
        return dg_move_quotient(w, x, d, unit);
    return x;
}

dg_answer dg_floor_div(dg_work *w, dg_digits a, dg_digits d, ptrdiff_t places)
{
    return dg_round_down(w, dg_traced_div(w, NULL, DG_BY_CLASSICAL, a, d, places), d, places);
}

ptrdiff_t dg_places_to_work(dg_exact x)
{
    return x.over.base || x.places > MOST_PLACES ? SAMPLE : x.places;
}

void dg_show_ending(dg_trace *trace, dg_exact x)
{
    if (x.over.base)
        dg_show_bare(trace, DG_STEP_UNENDING);
    else if (x.places > MOST_PLACES)
        dg_show_bare(trace, DG_STEP_GOES_ON);
    else if (x.period)
        dg_show_bare(trace, DG_STEP_REPEATS);
}

dg_value dg_exact_quotient(dg_work *w, dg_answer x, dg_digits d)
{
    const dg_value tail = dg_value_div(w, dg_digits_value(w, x.rest), dg_digits_value(w, d));
    return dg_value_add(w, dg_digits_value(w, x.result), tail);
}

/* A method that does not keep to the bounds of an expansion may end a unit off. */
dg_value dg_traced_ratio(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d)
{
    const dg_value ratio = dg_value_div(w, dg_digits_value(w, a), dg_digits_value(w, d));
    const dg_exact expansion = dg_spell_exact(w, a.base, ratio, 0);
    const ptrdiff_t places = dg_places_to_work(expansion);
    dg_answer found = dg_traced_div(w, trace, method, a, d, places);
    const dg_digits leading = dg_digits_above(expansion.digits, -places);
    if (!expansion.over.base && dg_digits_cmp(leading, found.result) != 0) {
        found = dg_move_quotient(w, found, d, dg_minus(w, leading, found.result));
        dg_show(trace, DG_STEP(DG_STEP_CORRECTED, a, found.result, d, found.rest));
    }
    dg_show_ending(trace, expansion);
    if (found.rest.length)
        DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_RATIO, a, d), expansion);
    return dg_exact_quotient(w, found, d);
}
