/* Products. The points and any minus signs are set aside, and the integers are multiplied.
 *
 * The product is the sum of x_i y_j b^(i+j) over all pairs of digits. The classical method takes
 * the pairs by j, a row for each; the method of columns takes them by i + j. Karatsuba's cuts both
 * factors at a power P, and finds the three coefficients of (x1 P + x0)(y1 P + y0) with three
 * products, as the middle one is (x1 + x0)(y1 + y0) - x1 y1 - x0 y0. */
#include "hand/algorithms.h"

/* Below the first cut, factors of up to this many digits are multiplied in rows. A sum of halves
 * can be two digits longer than a half, so shorter factors need not shrink. */
enum { SHORT_FACTOR = 8 };

/* A product is at most one digit longer than its factors together, and that in a negative base. */
static dg_tally columns_for(dg_work *w, dg_digits x, dg_digits y)
{
    return dg_tally_new(w, x.low + y.low, dg_digits_end(x) + dg_digits_end(y) + 1);
}

static void show_factors(dg_trace *trace, dg_digits x, dg_digits y)
{
    dg_show_operand(trace, 0, x, 0);
    dg_show_operand(trace, '*', y, 0);
    dg_show_bare(trace, DG_STEP_RULE);
}

static dg_step partial(dg_digits row, ptrdiff_t place, dg_digits x, dg_digits y)
{
    return (dg_step){.kind = DG_STEP_PARTIAL, .place = place, .term = {row, x, y}};
}

/* y has one digit that is not 0. */
static dg_digits in_one_row(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    dg_tally carries = {0};
    const dg_digits row = dg_digits_times(w, x, dg_digits_at(y, y.low), trace ? &carries : NULL);
    const dg_digits product = dg_digits_shift(row, y.low);
    if (trace) {
        dg_show_carries(trace, dg_trace_spot(trace), DG_STEP_CARRIES, carries);
        show_factors(trace, x, y);
        dg_show_operand(trace, 0, product, 0);
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    return product;
}

static dg_digits in_rows(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    if (y.length <= 1)
        return in_one_row(w, trace, x, y);
    const dg_tally columns = columns_for(w, x, y);
    show_factors(trace, x, y);
    dg_step **const top = dg_trace_spot(trace);
    const dg_mark mark = w->top;
    for (size_t i = 0; i < y.length && dg_ok(w); i++) {
        const ptrdiff_t place = y.low + (ptrdiff_t)i;
        const dg_digits row = dg_digits_shift(dg_digits_times(w, x, y.digit[i], NULL), place);
        dg_tally_add(columns, row);
        if (dg_trace_has_room(trace))
            dg_show(trace, partial(row, place, x, dg_digits_of(y.base, y.digit + i, 1, 0)));
        dg_release(w, mark);
    }
    return dg_traced_total(w, trace, top, x.base, columns);
}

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

typedef struct {
    dg_digits high, low;
} halves;

static halves split(dg_trace *trace, dg_digits x, ptrdiff_t cut)
{
    const halves h = {dg_digits_shift(dg_digits_above(x, cut), -cut), dg_digits_below(x, cut)};
    const dg_digits power = dg_digits_shift(dg_digits_one(x.base), cut);
    dg_show(trace, DG_STEP(DG_STEP_SPLIT, x, h.high, power, h.low));
    return h;
}

/* Adds coefficients of 1, P and P^2. In a negative base the rows may reach past their sum. */
static dg_digits join(dg_work *w, dg_trace *trace, const dg_digits *parts, ptrdiff_t cut)
{
    ptrdiff_t end = 0;
    for (ptrdiff_t i = 0; i < 3; i++)
        end = dg_higher(end, dg_digits_end(parts[i]) + i * cut);
    const dg_tally columns = dg_tally_new(w, 0, end);
    dg_step **const top = dg_trace_spot(trace);
    for (ptrdiff_t i = 0; i < 3; i++) {
        const dg_digits row = dg_digits_shift(parts[i], i * cut);
        dg_tally_add(columns, row);
        dg_show(trace, (dg_step){.kind = DG_STEP_PARTIAL, .place = i * cut, .term = {row}});
    }
    return dg_traced_total(w, trace, top, parts->base, columns);
}

/* Only the first cut is shown. */
static dg_digits karatsuba(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y, size_t shortest)
{
    if (dg_min(dg_digits_width(x), dg_digits_width(y)) <= shortest)
        return in_rows(w, trace, x, y);
    const dg_mark mark = w->top;
    const ptrdiff_t cut = dg_higher(dg_digits_end(x), dg_digits_end(y)) / 2;
    const halves a = split(trace, x, cut), b = split(trace, y, cut);
    const dg_digits high = karatsuba(w, NULL, a.high, b.high, SHORT_FACTOR);
    const dg_digits low = karatsuba(w, NULL, a.low, b.low, SHORT_FACTOR);
    const dg_digits sums =
        karatsuba(w, NULL, dg_plus(w, a.high, a.low), dg_plus(w, b.high, b.low), SHORT_FACTOR);
    const dg_digits middle = dg_minus(w, dg_minus(w, sums, high), low);
    if (trace) {
        dg_show_result(trace, a.high, '*', b.high, high);
        dg_show_result(trace, a.low, '*', b.low, low);
        dg_show(trace, DG_STEP(DG_STEP_SUMS, a.high, a.low, b.high, b.low, sums));
        dg_show(trace, DG_STEP(DG_STEP_MIDDLE, sums, high, low, middle));
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    const dg_digits product = join(w, trace, (const dg_digits[]){low, middle, high}, cut);
    DG_KEEP(w, mark, product.digit);
    return product;
}

dg_digits dg_traced_mul(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    const ptrdiff_t places = dg_digits_places(a) + dg_digits_places(b);
    const dg_digits x = dg_digits_marked(dg_digits_shift(a, dg_digits_places(a)), false);
    const dg_digits y = dg_digits_marked(dg_digits_shift(b, dg_digits_places(b)), false);
    const bool in_lines =
        method == DG_BY_FRENCH || (method == DG_BY_COLUMNS && x.length && y.length);
    if (!dg_afford(w, 2 * (double)x.length * (double)y.length))
        return dg_digits_zero(a.base);
    dg_digits product;
    if (in_lines)
        product = (method == DG_BY_FRENCH ? dg_french_product : in_columns)(w, trace, x, y);
    else
        product =
            method == DG_BY_KARATSUBA ? karatsuba(w, trace, x, y, 1) : in_rows(w, trace, x, y);
    product = dg_digits_marked(dg_digits_shift(product, -places), a.minus != b.minus);
    if (in_lines || places || a.minus || b.minus)
        dg_show_result(trace, a, '*', b, product);
    return product;
}

dg_digits dg_product(dg_work *w, dg_digits a, dg_digits b)
{
    const bool swap = a.length < b.length;
    return dg_traced_mul(w, NULL, DG_BY_CLASSICAL, swap ? b : a, swap ? a : b);
}
