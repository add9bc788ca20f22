/* Changes of base from b to B that work in base b, and give the new digits one by one.
 *
 * Dividing: x = q B + r with 0 <= r < |B| gives the lowest digit r, and q has the others.
 *
 * From the top down: each power of B, the highest first, is taken as many times as leaves what the
 * lower places can be worth (Schulz 8.2).
 *
 * In either case a fraction f times B is its first digit plus the fraction that the others make. A
 * fraction lies in [0, 1) if B is positive, and in [B/(1-B), 1/(1-B)] if it is negative. */
#include "hand/convert.h"

/* x as an integer and a fraction of base B, which is below 1/(1-B) if B is negative */
static dg_answer split(dg_work *w, dg_digits x, const dg_base *to)
{
    const dg_digits one = dg_digits_one(x.base);
    const dg_answer cut = {dg_digits_above(x, 0), dg_digits_below(x, 0)};
    const dg_answer parts = dg_round_down(w, cut, one, 0);
    if (to->negative &&
        dg_digits_cmp(dg_digits_times(w, parts.rest, 1 + dg_base_size(to), NULL), one) >= 0)
        return dg_move_quotient(w, parts, one, one);
    return parts;
}

/* Stores the digits of an integer, which is not negative unless B is, and returns their count. */
static size_t divide_out(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to,
                         uint32_t *digit)
{
    const dg_digits base = dg_digits_from(w, x.base, dg_base_value(to));
    const dg_mark mark = w->top;
    size_t count = 0;
    for (; x.length && dg_ok(w); count++) {
        int64_t rest;
        const dg_digits q = dg_digits_over(w, x, dg_base_value(to), &rest);
        digit[count] = (uint32_t)rest;
        dg_show_more(trace, DG_STEP(DG_STEP_DIVIDE, x, q, base, dg_digits_from(w, x.base, rest),
                                    dg_digits_of(to, digit + count, 1, 0)));
        x = q;
        DG_KEEP(w, mark, x.digit);
    }
    return count;
}

/* The same, the highest digit first. */
static size_t take_powers(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to,
                          uint32_t *digit)
{
    const dg_digits base = dg_digits_from(w, x.base, dg_base_value(to));
    const dg_mark mark = w->top;
    dg_digits power = dg_digits_one(x.base);
    size_t count = 0;
    for (; dg_beyond_bounds(w, x, power, to) && dg_ok(w); count++) {
        power = dg_digits_times(w, power, dg_base_value(to), NULL);
        DG_KEEP(w, mark, power.digit);
    }
    for (size_t place = count; place-- > 0 && dg_ok(w);) {
        int64_t none;
        const dg_digits before = x;
        power = dg_digits_over(w, power, dg_base_value(to), &none);
        digit[place] = dg_ok(w) ? (uint32_t)dg_take_digit(w, &x, power, to) : 0;
        if (dg_trace_has_room(trace))
            dg_show(trace,
                    DG_STEP(DG_STEP_TAKE_POWER, base, dg_digits_from(w, x.base, (int64_t)place),
                            power, before, dg_digits_from(w, x.base, digit[place]), x,
                            dg_digits_of(to, digit + place, 1, 0)));
        DG_KEEP(w, mark, power.digit, x.digit);
    }
    return dg_ok(w) ? count : 0;
}

/* Stores `places` digits of a fraction, the first one last, and returns the fraction left. */
static dg_digits multiply_out(dg_work *w, dg_trace *trace, dg_digits f, const dg_base *to,
                              uint32_t *digit, size_t places)
{
    const dg_digits one = dg_digits_one(f.base), minus_one = dg_digits_signed(w, one, -1);
    const dg_digits base = dg_digits_from(w, f.base, dg_base_value(to));
    const dg_mark mark = w->top;
    for (size_t i = places; i-- > 0;) {
        dg_answer parts = split(w, dg_digits_times(w, f, dg_base_value(to), NULL), to);
        if (dg_digits_small(parts.result) == dg_base_size(to)) /* f was B/(1-B) */
            parts = dg_move_quotient(w, parts, one, minus_one);
        digit[i] = (uint32_t)dg_digits_small(parts.result);
        if (f.length)
            dg_show_more(trace, DG_STEP(DG_STEP_MULTIPLY, f, base, parts.result, parts.rest,
                                        dg_digits_of(to, digit + i, 1, 0)));
        f = parts.rest;
        DG_KEEP(w, mark, f.digit);
    }
    return f;
}

/* digits + f / B^places */
static dg_value with_tail(dg_work *w, dg_digits digits, dg_digits f, ptrdiff_t places)
{
    const dg_value unit = dg_digits_value(w, dg_digits_shift(dg_digits_one(digits.base), -places));
    return dg_value_add(w, dg_digits_value(w, digits),
                        dg_value_mul(w, unit, dg_digits_value(w, f)));
}

/* For an x that is not negative unless B is. */
static dg_value expand(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                       const dg_base *to, const ptrdiff_t *scale)
{
    const dg_answer parts = split(w, x, to);
    const dg_exact ending = scale || !parts.rest.length
                                ? dg_exact_of(dg_digits_zero(to))
                                : dg_spell_exact(w, to, dg_digits_value(w, x), 0);
    const ptrdiff_t places = scale ? *scale : dg_places_to_work(ending);
    const size_t most = dg_digits_bits(parts.result) + 2 + (size_t)places;
    uint32_t *const digit = dg_take(w, most, sizeof *digit);
    if (!digit)
        return dg_value_zero(&to->radix);
    const bool has_both = parts.result.length && parts.rest.length;
    if (has_both)
        dg_show(trace, DG_STEP(DG_STEP_PARTS, x, parts.result, parts.rest));
    const size_t count = (method == DG_BY_TOPDOWN ? take_powers : divide_out)(
        w, trace, parts.result, to, digit + places);
    if (has_both) {
        dg_show_equals(trace, dg_exact_of(parts.result),
                       dg_exact_of(dg_digits_of(to, digit + places, count, 0)));
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    const dg_digits left = multiply_out(w, trace, parts.rest, to, digit, (size_t)places);
    dg_show_ending(trace, ending);
    return with_tail(w, dg_digits_of(to, digit, count + (size_t)places, -places), left, places);
}

dg_value dg_convert_by_expanding(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                 const dg_base *to, const ptrdiff_t *places)
{
    if (to->negative || dg_digits_sign(x) >= 0)
        return expand(w, trace, method, x, to, places);
    const dg_digits size = dg_digits_abs(w, x);
    dg_show(trace, DG_STEP(DG_STEP_SIGN_ASIDE, x, size));
    return dg_value_neg(expand(w, trace, method, size, to, places));
}
