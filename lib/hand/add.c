/* Sums and differences, column by column from the right.
 *
 * In a positive base the signs are dealt with first: the magnitudes are added, or the smaller is
 * taken from the larger. A negative base has no signs, and its carries are -1, 0 or 1. It also has
 * a third operation, -a - b, whose carries are never negative and which gives the other two:
 * a + b = -(-a - b) and a - b = -(-a) - b. Negating is subtracting from 0, so a difference is also
 * the sum a + (0 - b). In base -2, -b = b + (-2)b, which is b and b shifted. */
#include "hand/algorithms.h"

/* s x + t y, as one figure */
static dg_digits in_columns(dg_work *w, dg_trace *trace, int s, dg_digits x, int t, dg_digits y)
{
    if (!trace)
        return dg_digits_combine(w, s, x, t, y, NULL);
    dg_tally carries = {0};
    const dg_digits result = dg_digits_combine(w, s, x, t, y, &carries);
    /* At school, a borrow is written as the 1 that is taken away. */
    for (size_t i = 0; t < 0 && !x.base->negative && i < carries.length; i++)
        carries.entry[i] = -carries.entry[i];
    const ptrdiff_t last = dg_lower(dg_lower(x.low, y.low), 0);
    const dg_step_kind borrows = x.base->negative ? DG_STEP_BORROWS_ADDED : DG_STEP_BORROWS;
    dg_show_carries(trace, dg_trace_spot(trace), DG_BARE(t < 0 ? borrows : DG_STEP_CARRIES),
                    carries);
    dg_show_operand(trace, s < 0 ? '-' : 0, x, last);
    dg_show_operand(trace, t < 0 ? '-' : '+', y, last);
    dg_show_bare(trace, DG_STEP_RULE);
    dg_show_operand(trace, 0, result, last);
    dg_show_bare(trace, DG_STEP_BREAK);
    return result;
}

/* a + t b */
static dg_digits classical(dg_work *w, dg_trace *trace, dg_digits a, int t, dg_digits b)
{
    if (a.base->negative)
        return in_columns(w, trace, 1, a, t, b);
    const dg_digits x = dg_digits_marked(a, false), y = dg_digits_marked(b, false);
    const bool b_minus = b.minus != (t < 0);
    const char sign = t < 0 ? '-' : '+';
    const bool has_signs = trace && (a.minus || b.minus || (b_minus && dg_digits_cmp(x, y) < 0));
    if (has_signs)
        dg_show_signed(trace, sign,
                       DG_STEP(a.minus == b_minus ? DG_STEP_AS_SUM : DG_STEP_AS_DIFFERENCE, a, b));
    dg_digits result;
    if (a.minus == b_minus)
        result = dg_digits_marked(in_columns(w, trace, 1, x, 1, y), a.minus);
    else if (dg_digits_cmp(x, y) >= 0)
        result = dg_digits_marked(in_columns(w, trace, 1, x, -1, y), a.minus);
    else
        result = dg_digits_marked(in_columns(w, trace, 1, y, -1, x), b_minus);
    if (has_signs)
        dg_show_result(trace, a, sign, b, result);
    return result;
}

dg_digits dg_plus(dg_work *w, dg_digits a, dg_digits b)
{
    return b.length ? classical(w, NULL, a, 1, b) : a;
}

dg_digits dg_minus(dg_work *w, dg_digits a, dg_digits b)
{
    return b.length ? classical(w, NULL, a, -1, b) : a;
}

dg_digits dg_traced_total(dg_work *w, dg_trace *trace, const dg_step **top, const dg_base *base,
                          dg_tally columns)
{
    dg_tally carries = {0};
    const dg_digits total = dg_digits_settle(w, base, columns, trace ? &carries : NULL);
    dg_show_bare(trace, DG_STEP_RULE);
    dg_show_operand(trace, 0, total, dg_lower(columns.low, 0));
    dg_show_carries(trace, top ? top : dg_trace_spot(trace),
                    DG_BARE(top ? DG_STEP_CARRIES : DG_STEP_CARRIES_BELOW), carries);
    dg_show_bare(trace, DG_STEP_BREAK);
    return total;
}

/* Adds the magnitudes of those terms that have a minus sign, or of those that have none. */
static dg_digits add_column(dg_work *w, dg_trace *trace, const dg_digits *terms, size_t count,
                            bool minus)
{
    ptrdiff_t last = 0, end = 0;
    size_t rows = 0;
    for (size_t i = 0; i < count; i++) {
        if (terms[i].minus != minus)
            continue;
        last = dg_lower(last, terms[i].low);
        end = dg_higher(end, dg_digits_end(terms[i]));
        rows++;
    }
    if (rows < 2)
        trace = NULL;
    const dg_tally columns = dg_tally_new(w, last, end);
    const dg_step **const top = dg_trace_spot(trace);
    for (size_t i = 0, row = 0; i < count; i++) {
        if (terms[i].minus != minus)
            continue;
        dg_tally_add(columns, terms[i]);
        dg_show_operand(trace, row++ ? '+' : 0, dg_digits_marked(terms[i], false), last);
    }
    return dg_traced_total(w, trace, top, terms->base, columns);
}

static dg_digits subtract_from_zero(dg_work *w, dg_trace *trace, dg_digits x)
{
    return in_columns(w, trace, 1, dg_digits_zero(x.base), -1, x);
}

dg_digits dg_traced_add(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    if (method != DG_BY_NEGATIVE)
        return classical(w, trace, a, 1, b);
    dg_show(trace, DG_STEP(DG_STEP_BY_NEGATED_SUM, a, b));
    return subtract_from_zero(w, trace, in_columns(w, trace, -1, a, -1, b));
}

dg_digits dg_traced_sum(dg_work *w, dg_trace *trace, dg_method method, const dg_digits *terms,
                        size_t count)
{
    if (count <= 2 || method == DG_BY_NEGATIVE) {
        dg_digits sum = terms[0];
        for (size_t i = 1; i < count; i++)
            sum = dg_traced_add(w, trace, method, sum, terms[i]);
        return sum;
    }
    bool any_minus = false;
    for (size_t i = 0; i < count; i++)
        any_minus = any_minus || terms[i].minus;
    if (!any_minus)
        return add_column(w, trace, terms, count, false);
    dg_show_bare(trace, DG_STEP_SIGNS_APART);
    const dg_digits gains = add_column(w, trace, terms, count, false);
    const dg_digits losses = add_column(w, trace, terms, count, true);
    return gains.length ? classical(w, trace, gains, -1, losses)
                        : dg_traced_negate(w, trace, DG_BY_CLASSICAL, losses);
}

dg_digits dg_traced_sub(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    const dg_digits rows[] = {a, b, dg_digits_shift(b, 1)};
    switch (method) {
    case DG_BY_SHIFT:
        dg_show(trace, DG_STEP(DG_STEP_BY_SHIFT, a, b, rows[2]));
        return add_column(w, trace, rows, DG_COUNT(rows), false);
    case DG_BY_NEGATIVE:
        dg_show(trace, DG_STEP(DG_STEP_BY_NEGATED, a, b));
        return in_columns(w, trace, -1, subtract_from_zero(w, trace, a), -1, b);
    case DG_BY_NEGATING:
        dg_show(trace, DG_STEP(DG_STEP_BY_NEGATING, a, b));
        return in_columns(w, trace, 1, a, 1, subtract_from_zero(w, trace, b));
    default:
        return classical(w, trace, a, -1, b);
    }
}

dg_digits dg_traced_negate(dg_work *w, dg_trace *trace, dg_method method, dg_digits x)
{
    if (method == DG_BY_SHIFT) {
        dg_show(trace, DG_STEP(DG_STEP_NEGATE_SHIFT, x, dg_digits_shift(x, 1)));
        return in_columns(w, trace, 1, x, 1, dg_digits_shift(x, 1));
    }
    if (x.base->negative)
        return subtract_from_zero(w, trace, x);
    const dg_digits negated = dg_digits_signed(w, x, -1);
    dg_show(trace, DG_STEP(DG_STEP_NEGATED, x, negated));
    return negated;
}
