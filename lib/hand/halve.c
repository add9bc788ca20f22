/* Products and quotients by doubling and halving alone.
 *
 * Write y = 2h + e, with e 0 or 1. Then x y = (2x) h + e x, which is the French product. And if
 * h = q d + r, then y = (2q) d + (2r + e), where 2r + e < 2d: taking d away at most once gives
 * the quotient and the remainder of y. Halving reaches 0 only from above, so in a negative base
 * a negative number is negated first. */
#include "hand/algorithms.h"

dg_halves dg_halves_of(dg_work *w, dg_trace *trace, dg_digits x)
{
    const size_t most = dg_digits_bits(x);
    (void)dg_afford(w, (double)most * (double)dg_digits_width(x));
    bool *const odd = dg_take(w, most, sizeof *odd);
    const dg_digits two = dg_digits_from(w, x.base, 2);
    const dg_mark mark = w->top;
    size_t count = 0;
    while (odd && x.length) {
        int64_t rest;
        const dg_digits half = dg_digits_over(w, x, 2, &rest);
        if (dg_trace_has_room(trace))
            dg_show(trace, DG_STEP(DG_STEP_HALVE, x, two, half, dg_digits_from(w, x.base, rest)));
        x = half;
        odd[count++] = rest;
        DG_KEEP(w, mark, x.digit);
    }
    return (dg_halves){odd, count};
}

dg_digits dg_double_plus(dg_work *w, dg_digits x, bool odd)
{
    const dg_digits twice = dg_plus(w, x, x);
    return odd ? dg_plus(w, twice, dg_digits_one(x.base)) : twice;
}

dg_digits dg_french_product(dg_work *w, dg_trace *trace, dg_digits a, dg_digits b)
{
    const int sign = dg_digits_sign(b);
    dg_digits x = dg_digits_signed(w, a, sign), y = dg_digits_signed(w, b, sign);
    dg_digits sum = dg_digits_zero(a.base);
    const size_t width = dg_digits_width(x) + 2 * dg_digits_width(y);
    (void)dg_afford(w, (double)dg_digits_bits(y) * (double)width);
    if (sign < 0)
        dg_show_signed(trace, '*', DG_STEP(DG_STEP_INSTEAD, a, b, x, y));
    dg_show_bare(trace, DG_STEP_FRENCH);
    const dg_mark mark = w->top;
    while (y.length && dg_ok(w)) {
        int64_t odd;
        const dg_digits half = dg_digits_over(w, y, 2, &odd);
        if (odd)
            sum = dg_plus(w, sum, x);
        dg_show_more(trace, DG_STEP(DG_STEP_DOUBLE, y, x, dg_term_if(odd, sum)));
        x = dg_plus(w, x, x);
        y = half;
        DG_KEEP(w, mark, x.digit, y.digit, sum.digit);
    }
    return sum;
}

/* For integers a >= 0 and d > 0. */
static dg_answer halve_and_double(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d)
{
    const dg_digits one = dg_digits_one(a.base);
    const size_t width = dg_digits_width(a);
    (void)dg_afford(w, (double)dg_digits_bits(a) * 3 * (double)width);
    dg_show_bare(trace, DG_STEP_HALVING);
    const dg_halves halves = dg_halves_of(w, trace, a);
    dg_digits x = dg_digits_zero(a.base), q = x, r = x;
    dg_show_bare(trace, DG_STEP_DOUBLING);
    const dg_mark mark = w->top;
    for (size_t i = halves.count; i-- > 0 && dg_ok(w);) {
        r = dg_double_plus(w, r, halves.odd[i]);
        const bool over = dg_digits_cmp(r, d) >= 0;
        if (over)
            r = dg_minus(w, r, d);
        q = dg_double_plus(w, q, over);
        if (dg_trace_has_room(trace)) {
            x = dg_double_plus(w, x, halves.odd[i]);
            dg_show(trace, DG_STEP(DG_STEP_HALF, x, q, d, r, dg_term_if(halves.odd[i], one),
                                   dg_term_if(over, d)));
        }
        DG_KEEP(w, mark, x.digit, q.digit, r.digit);
    }
    dg_show_bare(trace, DG_STEP_BREAK);
    return (dg_answer){q, r};
}

dg_answer dg_halving_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                              ptrdiff_t places)
{
    const ptrdiff_t more = dg_higher(dg_digits_places(a) - places, 0);
    const dg_digits top = dg_digits_shift(a, places + more), bottom = dg_digits_shift(d, more);
    const dg_digits x = dg_digits_abs(w, top), y = dg_digits_abs(w, bottom);
    const int sign = dg_digits_sign(top);
    if (dg_digits_cmp(x, a) || dg_digits_cmp(y, d))
        dg_show_signed(trace, '/', DG_STEP(DG_STEP_INSTEAD, a, d, x, y));
    const dg_answer whole = halve_and_double(w, trace, x, y);
    const dg_digits q = dg_digits_signed(w, whole.result, sign * dg_digits_sign(bottom));
    return (dg_answer){dg_digits_shift(q, -places),
                       dg_digits_shift(dg_digits_signed(w, whole.rest, sign), -places - more)};
}
