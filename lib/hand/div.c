/* Division of any two numerals, by any method: the minus signs are set aside, and both points move
 * until the divisor is an integer. An exact quotient is the digits found plus the remainder over
 * the divisor, wherever the division stops; so how far it goes only decides what it shows. */
#include "hand/algorithms.h"

#include "text/write.h"

enum {
    SAMPLE = 12,               /* places of an expansion with no end or period in sight */
    LOOKOUT = 20 * 1000 * 1000 /* digits of remainders that the search for them may run through */
};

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
    if (point || a.minus || d.minus)
        dg_show(trace, (dg_step){.kind = DG_STEP_INSTEAD, .sign = '/', .term = {a, d, x, y}});
    const dg_answer found = method == DG_BY_HALVING ? dg_halving_division(w, trace, x, y, places)
                            : method == DG_BY_NONRESTORING
                                ? dg_nonrestoring_division(w, trace, x, y, places)
                                : dg_long_division(w, trace, x, y, places);
    return (dg_answer){dg_digits_signed(w, found.result, a.minus != d.minus ? -1 : 1),
                       dg_digits_signed(w, dg_digits_shift(found.rest, -point), a.minus ? -1 : 1)};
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

/* How far back r stands among the `count` remainders before it; 0 if it is new. */
static size_t seen_before(const dg_digits *seen, size_t count, dg_digits r)
{
    for (size_t i = 0; i < count; i++)
        if (dg_digits_cmp(seen[i], r) == 0)
            return count - i;
    return 0;
}

/* Remainders that are congruent modulo d lead to the same digits, but for one case: in a negative
 * base, 1/(1-b) and b/(1-b) are congruent and take turns. An expansion that ends does so within as
 * many places as the integers of the ratio have bits. */
ptrdiff_t dg_places_to_show(dg_work *w, dg_digits a, dg_digits d, int64_t b, dg_step *ending)
{
    enum { KEPT = DG_DEFAULT_MAX_PERIOD + 1 };
    const dg_mark start = w->top;
    const size_t bits = dg_digits_bits(dg_digits_shift(d, dg_digits_places(a)));
    const size_t most = dg_min(KEPT + bits, LOOKOUT / (a.length + d.length + 1));
    dg_digits *const seen = dg_take(w, KEPT, sizeof *seen);
    a = dg_digits_signed(w, a, dg_digits_sign(d));
    d = dg_digits_abs(w, d);
    dg_digits r = dg_floor_div(w, a, d, 0).rest;
    size_t place = 0, period = 0;
    for (dg_mark mark = w->top; seen && r.length && !period && place < most;) {
        if (place < KEPT) {
            seen[place] = r;
            mark = w->top;
        }
        r = dg_floor_div(w, dg_digits_times(w, r, b, NULL), d, 0).rest;
        DG_KEEP(w, mark, r.digit);
        place++;
        period = r.length && place <= KEPT ? seen_before(seen, place, r) : 0;
    }
    if (period == 1 && b < 0 && dg_digits_cmp(dg_digits_times(w, r, 1 - b, NULL), d) == 0) {
        place++;
        period++;
    }
    *ending = (dg_step){.kind = DG_STEP_BREAK, .count = (int64_t)period};
    if (r.length)
        ending->kind = period ? DG_STEP_PERIOD : DG_STEP_UNENDING;
    dg_release(w, start);
    return ending->kind == DG_STEP_UNENDING ? SAMPLE : (ptrdiff_t)place;
}

dg_value dg_traced_ratio(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits d,
                         const ptrdiff_t *places)
{
    dg_step ending = {.kind = DG_STEP_BREAK};
    const ptrdiff_t last =
        places ? *places : dg_places_to_show(w, a, d, dg_base_value(d.base), &ending);
    const dg_answer found = dg_traced_div(w, trace, method, a, d, last);
    dg_show(trace, DG_STEP(DG_STEP_ANSWER, found.result, found.rest));
    dg_show(trace, ending);
    const dg_value tail = dg_value_div(w, dg_digits_value(w, found.rest), dg_digits_value(w, d));
    return dg_value_add(w, dg_digits_value(w, found.result), tail);
}
