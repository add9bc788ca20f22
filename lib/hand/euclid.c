/* Euclid's algorithm. If a = q b + r, then a and b have the same common divisors as b and r; with
 * 0 <= r < b the remainders fall to 0, and the one before is the gcd. Each remainder is s a + t b
 * for the first a and b, where s and t follow the same rule as the remainders do. */
#include "hand/algorithms.h"

/* r = s a + t b */
typedef struct {
    dg_digits r, s, t;
} combination;

/* For a, b >= 0. */
static combination euclid(dg_work *w, dg_trace *trace, dg_digits a, dg_digits b, bool cofactors)
{
    const dg_digits zero = dg_digits_zero(a.base), one = dg_digits_one(a.base);
    const combination first = {a, a.length ? one : zero, zero}, second = {b, zero, one};
    const bool swap = dg_digits_cmp(a, b) < 0;
    combination x = swap ? second : first, y = swap ? first : second;
    (void)dg_afford(w, 5 * (double)dg_digits_bits(y.r) * (double)dg_digits_width(y.r));
    const dg_mark mark = w->top;
    while (y.r.length && dg_ok(w)) {
        const dg_answer q = dg_floor_div(w, x.r, y.r, 0);
        const bool wanted = cofactors && q.rest.length;
        combination z = {q.rest, zero, zero};
        if (wanted) {
            z.s = dg_minus(w, x.s, dg_product(w, y.s, q.result));
            z.t = dg_minus(w, x.t, dg_product(w, y.t, q.result));
        }
        dg_show_more(trace, DG_STEP(DG_STEP_EUCLID, x.r, q.result, y.r, z.r,
                                    dg_term_if(wanted, z.s), a, dg_term_if(wanted, z.t), b));
        x = y;
        y = z;
        DG_KEEP(w, mark, x.r.digit, x.s.digit, x.t.digit, y.r.digit, y.s.digit, y.t.digit);
    }
    dg_show(trace, DG_STEP(DG_STEP_GCD, x.r));
    return x;
}

dg_digits dg_traced_reduce(dg_work *w, dg_trace *trace, dg_digits x, dg_digits m)
{
    const dg_answer q = dg_floor_div(w, x, m, 0);
    if (q.result.length)
        dg_show(trace, DG_STEP(DG_STEP_REDUCE, x, q.result, m, q.rest));
    return q.rest;
}

dg_digits dg_traced_invert(dg_work *w, dg_trace *trace, dg_digits x, dg_digits m)
{
    const combination g = euclid(w, trace, m, dg_traced_reduce(w, trace, x, m), true);
    if (dg_digits_cmp(g.r, dg_digits_one(m.base)) != 0)
        dg_fail(w, DG_NO_INVERSE);
    const dg_digits inverse = dg_traced_reduce(w, trace, g.t, m);
    dg_show(trace, DG_STEP(DG_STEP_INVERSE, x, m, inverse, g.r));
    dg_show_bare(trace, DG_STEP_BREAK);
    return inverse;
}

static dg_digits magnitude(dg_work *w, dg_trace *trace, dg_digits x)
{
    const dg_digits size = dg_digits_abs(w, x);
    if (dg_digits_sign(x) < 0)
        dg_show(trace, DG_STEP(DG_STEP_MAGNITUDE, x, size));
    return size;
}

dg_value dg_hand_magnitude(dg_work *w, const dg_hand *hand, dg_value x)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    return dg_trace_result(w, trace, magnitude(w, trace, dg_integer_operand(w, trace, hand, x)));
}

dg_value dg_hand_gcd(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return dg_hand_bezout(w, hand, a, b, NULL, NULL);
}

dg_value dg_hand_bezout(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_value *s,
                        dg_value *t)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = dg_integer_operand(w, trace, hand, a), x_size = magnitude(w, trace, x);
    const dg_digits y = dg_integer_operand(w, trace, hand, b), y_size = magnitude(w, trace, y);
    combination g = euclid(w, trace, x_size, y_size, s && t);
    if (s && t) {
        g.s = dg_digits_signed(w, g.s, dg_digits_sign(x));
        g.t = dg_digits_signed(w, g.t, dg_digits_sign(y));
        dg_show(trace, DG_STEP(DG_STEP_BEZOUT, g.r, g.s, x, g.t, y));
        *s = dg_digits_value(w, g.s);
        *t = dg_digits_value(w, g.t);
    }
    return dg_trace_result(w, trace, g.r);
}

dg_value dg_hand_lcm(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = magnitude(w, trace, dg_integer_operand(w, trace, hand, a));
    const dg_digits y = magnitude(w, trace, dg_integer_operand(w, trace, hand, b));
    const dg_digits g = euclid(w, trace, x, y, false).r;
    const dg_digits part = g.length ? dg_floor_div(w, y, g, 0).result : g;
    const dg_digits multiple = dg_product(w, x, part);
    dg_show(trace, DG_STEP(DG_STEP_LCM, x, y, dg_term_if(g.length, g), multiple));
    return dg_trace_result(w, trace, multiple);
}
