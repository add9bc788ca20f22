/* Products. The points and any minus signs are set aside, and the integers are multiplied.
 *
 * The product is the sum of x_i y_j b^(i+j) over all pairs of digits. The classical method takes
 * the pairs by j, a row for each; the method of columns takes them by i + j. Knuth's takes them by
 * j too, but adds each into the product so far: x_i y_j, a digit and a carry still make at most two
 * digits of a positive base. */
#include "hand/algorithms.h"

/* The sum of the products of digits that fall into a place. */
static dg_wide column_sum(dg_digits x, dg_digits y, ptrdiff_t place)
{
    const ptrdiff_t end = dg_lower(dg_digits_end(x), place - y.low + 1);
    dg_wide sum = 0;
    for (ptrdiff_t i = dg_higher(x.low, place - dg_digits_end(y) + 1); i < end; i++)
        sum += (uint64_t)((uint64_t)x.digit[i - x.low] * y.digit[place - i - y.low]);
    return sum;
}

static void show_column(dg_work *w, dg_trace *trace, dg_step step, int64_t in, int64_t out)
{
    const dg_mark mark = w->top;
    const dg_digits digit = step.term[4], carry = dg_digits_from(w, digit.base, out);
    step.term[2] = dg_term_if(in, dg_digits_from(w, digit.base, in));
    step.term[3] = dg_plus(w, dg_digits_shift(carry, 1), digit);
    step.term[5] = dg_term_if(out, carry);
    dg_show(trace, step);
    dg_release(w, mark);
}

static dg_digits in_columns(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    const size_t count = (size_t)(dg_digits_end(x) + dg_digits_end(y) - 1);
    uint32_t *const digit = dg_take(w, count, sizeof *digit);
    if (!digit)
        return dg_digits_zero(x.base);
    int64_t carry = 0;
    for (size_t i = 0; i < count; i++) {
        const int64_t in = carry;
        digit[i] = dg_column(x.base, (dg_signed_wide)column_sum(x, y, (ptrdiff_t)i) + in, &carry);
        if (dg_trace_has_room(trace)) {
            dg_step step = {.kind = DG_STEP_COLUMN, .place = (ptrdiff_t)i, .term = {x, y}};
            step.term[4] = dg_digits_of(x.base, digit + i, 1, 0);
            show_column(w, trace, step, in, carry);
        }
    }
    const dg_digits head = dg_digits_shift(dg_digits_from(w, x.base, carry), (ptrdiff_t)count);
    return dg_plus(w, dg_digits_of(x.base, digit, count, 0), head);
}

/* The product so far, with room for all its places. */
typedef struct {
    const dg_base *base;
    uint32_t *digit;
} accumulator;

/* Adds u v and a carry to the digit in a place, and returns the next carry. `u` may be NULL. */
static int64_t accumulate_digit(dg_work *w, dg_trace *trace, accumulator sum, ptrdiff_t place,
                                const uint32_t *u, const uint32_t *v, int64_t in)
{
    const uint32_t old = sum.digit[place];
    int64_t out;
    sum.digit[place] = dg_column(sum.base, (dg_signed_wide)(u ? *u : 0) * *v + old + in, &out);
    if (!dg_trace_has_room(trace))
        return out;
    const dg_mark mark = w->top;
    const dg_digits digit = dg_digits_of(sum.base, sum.digit + place, 1, 0);
    const dg_digits carry = dg_digits_from(w, sum.base, out);
    dg_show(trace,
            DG_STEP(DG_STEP_ACCUMULATE, dg_term_if(u, dg_digits_of(sum.base, u, u ? 1 : 0, 0)),
                    dg_digits_of(sum.base, v, 1, 0), dg_digits_of(sum.base, &old, 1, 0),
                    dg_digits_from(w, sum.base, in), dg_plus(w, dg_digits_shift(carry, 1), digit),
                    digit, dg_term_if(out, carry)));
    dg_release(w, mark);
    return out;
}

/* In a positive base a row's last carry is one digit; in a negative one it may run on. */
static dg_digits accumulating(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    const size_t length = (size_t)(dg_digits_end(x) + dg_digits_end(y) + 3);
    const accumulator sum = {x.base, dg_take(w, length, sizeof(uint32_t))};
    if (!sum.digit)
        return dg_digits_zero(x.base);
    memset(sum.digit, 0, length * sizeof *sum.digit);
    dg_show_bare(trace, DG_STEP_ACCUMULATING);
    for (size_t j = 0; j < y.length; j++) {
        const ptrdiff_t row = y.low + (ptrdiff_t)j;
        if (!y.digit[j])
            continue;
        int64_t carry = 0;
        for (size_t i = 0; i < x.length || carry; i++)
            carry = accumulate_digit(w, trace, sum, row + x.low + (ptrdiff_t)i,
                                     i < x.length ? x.digit + i : NULL, y.digit + j, carry);
        if (dg_trace_has_room(trace))
            dg_show(trace, DG_STEP(DG_STEP_SO_FAR, x, dg_digits_below(y, row + 1),
                                   dg_digits_of(x.base, sum.digit, length, 0)));
    }
    return dg_digits_of(x.base, sum.digit, length, 0);
}

static dg_digits multiply_integers(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                   dg_digits y)
{
    if (method == DG_BY_FRENCH)
        return dg_french_product(w, trace, x, y);
    if (method == DG_BY_KARATSUBA)
        return dg_karatsuba_product(w, trace, x, y);
    if (method == DG_BY_CLASSICAL || !x.length || !y.length)
        return dg_product_in_rows(w, trace, x, y);
    return (method == DG_BY_COLUMNS ? in_columns : accumulating)(w, trace, x, y);
}

dg_digits dg_traced_mul(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    const ptrdiff_t places = dg_digits_places(a) + dg_digits_places(b);
    const dg_digits x = dg_digits_marked(dg_digits_shift(a, dg_digits_places(a)), false);
    const dg_digits y = dg_digits_marked(dg_digits_shift(b, dg_digits_places(b)), false);
    const bool set_aside = places || a.minus || b.minus;
    if (!dg_afford(w, 2 * (double)x.length * (double)y.length))
        return dg_digits_zero(a.base);
    if (trace && set_aside)
        dg_show_signed(trace, '*', DG_STEP(DG_STEP_INSTEAD, a, b, x, y));
    const dg_digits whole = multiply_integers(w, trace, method, x, y);
    const dg_digits product = dg_digits_marked(dg_digits_shift(whole, -places), a.minus != b.minus);
    if (set_aside || method == DG_BY_FRENCH || method == DG_BY_COLUMNS)
        dg_show_result(trace, a, '*', b, product);
    return product;
}

dg_digits dg_product(dg_work *w, dg_digits a, dg_digits b)
{
    const bool swap = a.length < b.length;
    return dg_traced_mul(w, NULL, DG_BY_CLASSICAL, swap ? b : a, swap ? a : b);
}
