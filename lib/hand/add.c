/* Sums and differences, column by column from the right.
 *
 * In a positive base the signs are dealt with first: the magnitudes are added, or the smaller is
 * taken from the larger. A negative base has no signs, and its carries are -1, 0 or 1. It also has
 * a third operation, -a - b, whose carries are never negative and which gives the other two:
 * a + b = -(-a - b) and a - b = -(-a) - b. In base -2, -b = b + (-2)b, which is b and b shifted. */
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
    dg_show_carries(trace, dg_trace_spot(trace), t < 0 ? DG_STEP_BORROWS : DG_STEP_CARRIES,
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
    dg_digits result;
    if (a.minus == b_minus)
        result = dg_digits_marked(in_columns(w, trace, 1, x, 1, y), a.minus);
    else if (dg_digits_cmp(x, y) >= 0)
        result = dg_digits_marked(in_columns(w, trace, 1, x, -1, y), a.minus);
    else
        result = dg_digits_marked(in_columns(w, trace, 1, y, -1, x), b_minus);
    if (trace && (a.minus || b.minus || result.minus))
        dg_show_result(trace, a, t < 0 ? '-' : '+', b, result);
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

dg_digits dg_traced_total(dg_work *w, dg_trace *trace, dg_step **top, const dg_base *base,
                          dg_tally columns)
{
    dg_tally carries = {0};
    const dg_digits total = dg_digits_settle(w, base, columns, trace ? &carries : NULL);
    dg_show_carries(trace, top, DG_STEP_CARRIES, carries);
    dg_show_bare(trace, DG_STEP_RULE);
    dg_show_operand(trace, 0, total, dg_lower(columns.low, 0));
    dg_show_bare(trace, DG_STEP_BREAK);
    return total;
}

static dg_digits by_shift(dg_work *w, dg_trace *trace, dg_digits a, dg_digits b)
{
    const dg_digits rows[] = {a, b, dg_digits_shift(b, 1)};
    const ptrdiff_t last = dg_lower(dg_lower(a.low, b.low), 0);
    const dg_tally columns =
        dg_tally_new(w, last, dg_higher(dg_digits_end(a), dg_digits_end(b) + 1));
    dg_show(trace, DG_STEP(DG_STEP_BY_SHIFT, a, b, rows[2]));
    dg_step **const top = dg_trace_spot(trace);
    for (size_t i = 0; i < DG_COUNT(rows); i++) {
        dg_tally_add(columns, rows[i]);
        dg_show_operand(trace, i ? '+' : 0, rows[i], last);
    }
    return dg_traced_total(w, trace, top, a.base, columns);
}

dg_digits dg_traced_add(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    if (method != DG_BY_NEGATIVE || !a.base->negative)
        return classical(w, trace, a, 1, b);
    dg_show(trace, DG_STEP(DG_STEP_BY_NEGATED_SUM, a, b));
    const dg_digits negated = in_columns(w, trace, -1, a, -1, b);
    return in_columns(w, trace, 1, dg_digits_zero(a.base), -1, negated);
}

dg_digits dg_traced_sub(dg_work *w, dg_trace *trace, dg_method method, dg_digits a, dg_digits b)
{
    if (method == DG_BY_SHIFT && dg_base_value(a.base) == -2)
        return by_shift(w, trace, a, b);
    if (method != DG_BY_NEGATIVE || !a.base->negative)
        return classical(w, trace, a, -1, b);
    dg_show(trace, DG_STEP(DG_STEP_BY_NEGATED, a, b));
    const dg_digits negated = in_columns(w, trace, 1, dg_digits_zero(a.base), -1, a);
    return in_columns(w, trace, -1, negated, -1, b);
}
