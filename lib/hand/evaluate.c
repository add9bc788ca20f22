/* Changes of base from b to B that work in base B: the digits are the coefficients of a polynomial,
 * which is evaluated at b. Horner's rule does that from the top, as
 * (.. (x_n b + x_n-1) b + ..) + x_0. The sum of powers takes each x_i b^i as it stands, and does so
 * after the point too if 1/b ends in base B. Otherwise the k digits there are an integer over b^k,
 * and long division expands that. */
#include "hand/convert.h"

/* The digits of x, without its minus sign, evaluated in base B. */
typedef dg_digits evaluation(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to);

static dg_digits digit_in_place(dg_digits x, ptrdiff_t place)
{
    const dg_digits digit = dg_digits_below(dg_digits_above(x, place), place + 1);
    return dg_digits_marked(dg_digits_shift(digit, -place), false);
}

/* For an integer. */
static dg_digits by_horner(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to)
{
    const int64_t b = dg_base_value(x.base);
    const dg_digits base = dg_digits_from(w, to, b);
    dg_digits value = dg_digits_zero(to);
    const dg_mark mark = w->top;
    for (ptrdiff_t place = dg_digits_end(x); place-- > 0 && dg_ok(w);) {
        const dg_digits digit = dg_digits_from(w, to, dg_digits_at(x, place));
        const dg_digits next = dg_plus(w, dg_digits_times(w, value, b, NULL), digit);
        if (dg_trace_has_room(trace))
            dg_show(trace,
                    DG_STEP(DG_STEP_HORNER, value, base, digit, next, digit_in_place(x, place)));
        value = next;
        DG_KEEP(w, mark, value.digit);
    }
    return value;
}

/* 1/b in base B, or no number if it does not end there. */
static dg_digits reciprocal_of(dg_work *w, const dg_base *from, const dg_base *to)
{
    const dg_value b = dg_value_from(w, dg_base_value(from), &to->radix);
    const dg_exact reciprocal =
        dg_spell_exact(w, to, dg_value_div(w, dg_value_one(&to->radix), b), 0);
    return dg_term_if(dg_exact_ends(reciprocal), reciprocal.digits);
}

/* Adds to a sum the places of x from the point outwards: upwards for `way` 1, down for -1. */
static dg_digits add_powers(dg_work *w, dg_trace *trace, dg_digits sum, dg_digits x, int way)
{
    const dg_base *const to = sum.base;
    const dg_digits base = dg_digits_from(w, to, dg_base_value(x.base));
    const dg_digits ratio = way > 0 ? base : reciprocal_of(w, x.base, to);
    dg_digits power = way > 0 ? dg_digits_one(to) : ratio;
    const dg_mark mark = w->top;
    for (ptrdiff_t place = way > 0 ? 0 : -1;
         (way > 0 ? place < dg_digits_end(x) : place >= x.low) && dg_ok(w); place += way) {
        const uint32_t digit = dg_digits_at(x, place);
        const dg_digits term = dg_digits_times(w, power, digit, NULL);
        sum = dg_plus(w, sum, term);
        if (dg_trace_has_room(trace))
            dg_show(trace, DG_STEP(DG_STEP_ADD_POWER, dg_digits_from(w, to, digit), base,
                                   dg_digits_from(w, to, place), power, term, sum,
                                   digit_in_place(x, place)));
        power = way > 0 ? dg_digits_times(w, power, dg_base_value(x.base), NULL)
                        : dg_product(w, power, ratio);
        DG_KEEP(w, mark, power.digit, sum.digit);
    }
    return sum;
}

static dg_digits by_powers(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to)
{
    const dg_digits whole = add_powers(w, trace, dg_digits_zero(to), x, 1);
    return x.low < 0 ? add_powers(w, trace, whole, x, -1) : whole;
}

/* Whether the powers after the point end, and are few and short enough to write out. */
static bool has_finite_powers(dg_work *w, dg_digits x, const dg_base *to)
{
    const dg_digits reciprocal = reciprocal_of(w, x.base, to);
    return reciprocal.base && dg_digits_places(x) * dg_digits_places(reciprocal) <= DG_HAND_OPERAND;
}

static dg_value fraction_of(dg_work *w, dg_trace *trace, evaluation *evaluate, dg_digits f,
                            const dg_base *to, const ptrdiff_t *places)
{
    const dg_digits power = dg_digits_shift(dg_digits_one(f.base), -f.low);
    const dg_digits top = evaluate(w, trace, dg_digits_shift(f, -f.low), to);
    const dg_digits bottom = by_horner(w, NULL, power, to);
    dg_show(trace, DG_STEP(DG_STEP_FRACTION, f, top, bottom));
    dg_show_bare(trace, DG_STEP_BREAK);
    if (!places)
        return dg_traced_ratio(w, trace, DG_BY_SCHOOL, top, bottom);
    const ptrdiff_t worked = dg_places_to_work((dg_exact){.places = *places});
    return dg_exact_quotient(w, dg_traced_div(w, trace, DG_BY_SCHOOL, top, bottom, worked), bottom);
}

static dg_value evaluate_magnitude(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                   const dg_base *to, const ptrdiff_t *places)
{
    evaluation *const evaluate = method == DG_BY_POWERS ? by_powers : by_horner;
    if (x.low >= 0 || (method == DG_BY_POWERS && has_finite_powers(w, x, to)))
        return dg_digits_value(w, evaluate(w, trace, x, to));
    const dg_digits whole = evaluate(w, trace, dg_digits_above(x, 0), to);
    dg_show_bare(whole.length ? trace : NULL, DG_STEP_BREAK);
    const dg_value fraction = fraction_of(w, trace, evaluate, dg_digits_below(x, 0), to, places);
    const dg_value value = dg_value_add(w, dg_digits_value(w, whole), fraction);
    if (trace && whole.length)
        DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_JOINED, whole), dg_spell_exact(w, to, fraction, 0),
                      dg_spell_exact(w, to, value, 0));
    return value;
}

/* In a negative base, putting the sign back is a subtraction. */
dg_value dg_convert_by_evaluating(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                  const dg_base *to, const ptrdiff_t *places)
{
    const dg_digits size = dg_digits_marked(x, false);
    dg_show(trace, DG_STEP(DG_STEP_OLD_BASE, dg_digits_shift(dg_digits_one(x.base), 1),
                           dg_digits_from(w, to, dg_base_value(x.base))));
    if (x.minus)
        dg_show(trace, DG_STEP(DG_STEP_SIGN_ASIDE, x, size));
    const dg_value value = evaluate_magnitude(w, trace, method, size, to, places);
    if (!x.minus)
        return value;
    if (to->negative && !value.bottom.length) {
        dg_show_bare(trace, DG_STEP_BREAK);
        const dg_digits found = dg_spell_exact(w, to, value, 0).digits;
        return dg_digits_value(w, dg_traced_negate(w, trace, DG_BY_CLASSICAL, found));
    }
    return dg_value_neg(value);
}
