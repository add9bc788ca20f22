/* Changes of base, from b to B.
 *
 * Dividing, in base b: x = q B + r with 0 <= r < |B| gives the lowest digit r, and q has the
 * others. A fraction f times B is its first digit plus the fraction that the others make. A
 * fraction lies in [0, 1) if B is positive, and in [B/(1-B), 1/(1-B)] if it is negative.
 *
 * Horner, in base B: the digits are those of a polynomial in b, evaluated from the top as
 * (.. (x_n b + x_n-1) b + ..) + x_0. The k digits after the point are an integer over b^k.
 *
 * Negating, where B = -b: the even places are worth the same in both bases and the odd ones change
 * sign, so x is its even places minus its odd ones, subtracted in base B. */
#include "hand/algorithms.h"

static void show_digits(dg_trace *trace, dg_digits x, ptrdiff_t place)
{
    const int64_t b = dg_base_value(x.base);
    dg_show(trace, (dg_step){.kind = DG_STEP_DIGITS, .place = place, .count = b, .term = {x}});
}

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

static dg_value by_dividing(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to,
                            const ptrdiff_t *scale)
{
    const bool minus = !to->negative && dg_digits_sign(x) < 0;
    const dg_digits size = dg_digits_signed(w, x, minus ? -1 : 1);
    const dg_answer parts = split(w, size, to);
    dg_step ending = {.kind = DG_STEP_BREAK};
    const ptrdiff_t places =
        scale ? *scale
              : dg_places_to_show(w, parts.rest, dg_digits_one(x.base), dg_base_value(to), &ending);
    const size_t most = dg_digits_bits(parts.result) + 2 + (size_t)places;
    uint32_t *const digit = dg_take(w, most, sizeof *digit);
    if (!digit)
        return dg_digits_value(w, x);
    if (minus && x.base->negative)
        dg_show_result(trace, dg_digits_zero(x.base), '-', x, size);
    if (parts.result.length && parts.rest.length)
        dg_show(trace, DG_STEP(DG_STEP_PARTS, size, parts.result, parts.rest));
    const size_t count = divide_out(w, trace, parts.result, to, digit + places);
    if (count && parts.rest.length)
        dg_show_bare(trace, DG_STEP_BREAK);
    const dg_digits left = multiply_out(w, trace, parts.rest, to, digit, (size_t)places);
    const dg_digits digits = dg_digits_of(to, digit, count + (size_t)places, -places);
    show_digits(trace, dg_digits_marked(digits, minus), left.length ? -places : 0);
    dg_show(trace, ending);
    const dg_value value = with_tail(w, digits, left, places);
    return minus ? dg_value_neg(value) : value;
}

/* The digits of an integer x, without its minus sign, evaluated in base B. */
static dg_digits evaluate(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to)
{
    const int64_t b = dg_base_value(x.base);
    const dg_digits base = dg_digits_from(w, to, b);
    dg_digits value = dg_digits_zero(to);
    const dg_mark mark = w->top;
    for (ptrdiff_t place = dg_digits_end(x); place-- > 0 && dg_ok(w);) {
        const dg_digits digit = dg_digits_from(w, to, dg_digits_at(x, place));
        const dg_digits next = dg_plus(w, dg_digits_times(w, value, b, NULL), digit);
        if (value.length)
            dg_show_more(trace, DG_STEP(DG_STEP_HORNER, value, base, digit, next));
        value = next;
        DG_KEEP(w, mark, value.digit);
    }
    return value;
}

static dg_value by_horner(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to,
                          const ptrdiff_t *scale)
{
    const int sign = x.minus ? -1 : 1;
    const dg_digits size = evaluate(w, trace, dg_digits_above(x, 0), to);
    const dg_digits whole = dg_digits_signed(w, size, sign), f = dg_digits_below(x, 0);
    if (whole.length || !f.length)
        show_digits(trace, whole, 0);
    if (!f.length)
        return dg_digits_value(w, whole);
    dg_show_bare(trace, DG_STEP_BREAK);
    const dg_digits top =
        dg_digits_signed(w, evaluate(w, trace, dg_digits_shift(f, -f.low), to), sign);
    const dg_digits bottom = evaluate(w, NULL, dg_digits_shift(dg_digits_one(x.base), -f.low), to);
    dg_show(trace, DG_STEP(DG_STEP_FRACTION, f, top, bottom));
    dg_show_bare(trace, DG_STEP_BREAK);
    const dg_value fraction = dg_traced_ratio(w, trace, DG_BY_CLASSICAL, top, bottom, scale);
    return dg_value_add(w, dg_digits_value(w, whole), fraction);
}

/* The digits of x in places of one parity, read in base B. */
static dg_digits every_other(dg_work *w, dg_digits x, const dg_base *to, bool odd)
{
    uint32_t *const digit = dg_take(w, x.length, sizeof *digit);
    if (!digit)
        return dg_digits_zero(to);
    for (size_t i = 0; i < x.length; i++)
        digit[i] = ((x.low + (ptrdiff_t)i) % 2 != 0) == odd ? x.digit[i] : 0;
    return dg_digits_of(to, digit, x.length, x.low);
}

static dg_value by_negating(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to)
{
    const dg_digits even = every_other(w, x, to, false), odd = every_other(w, x, to, true);
    dg_show(trace, (dg_step){.kind = DG_STEP_EVEN_AND_ODD,
                             .count = dg_base_value(to),
                             .term = {x, even, odd}});
    return dg_digits_value(
        w, dg_traced_sub(w, trace, DG_BY_CLASSICAL, x.minus ? odd : even, x.minus ? even : odd));
}

dg_value dg_hand_convert(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                         const dg_grid *grid)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    dg_digits digits = dg_spell_operand(w, hand, x);
    if (hand->modulus)
        digits = dg_traced_reduce(w, trace, digits, dg_spell_modulus(w, hand));
    const ptrdiff_t places = grid && digits.low < 0 ? dg_hand_places(w, *grid) : 0;
    (void)dg_afford(w, (double)dg_digits_bits(digits) * 2 * (double)dg_digits_width(digits));
    dg_value value;
    if (hand->method == DG_BY_NEGATE && dg_base_value(to) == -dg_base_value(hand->base))
        value = by_negating(w, trace, digits, to);
    else
        value = (hand->method == DG_BY_HORNER ? by_horner : by_dividing)(w, trace, digits, to,
                                                                         grid ? &places : NULL);
    if (grid)
        value = dg_value_round(w, value, *grid);
    dg_trace_close(w, trace);
    return value;
}
