/* The classical product: a shifted row for each digit of y, and then their sum. */
#include "hand/algorithms.h"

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

/* y has one digit that is not 0. */
static dg_digits in_one_row(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    dg_tally carries = {0};
    const dg_digits row = dg_digits_times(w, x, dg_digits_at(y, y.low), trace ? &carries : NULL);
    const dg_digits product = dg_digits_shift(row, y.low);
    if (trace) {
        dg_show_carries(trace, dg_trace_spot(trace), DG_BARE(DG_STEP_CARRIES), carries);
        show_factors(trace, x, y);
        dg_show_operand(trace, 0, product, 0);
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    return product;
}

/* The carries of the rows pile up above the factors, and those of their sum go below it. */
dg_digits dg_product_in_rows(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    if (y.length <= 1)
        return in_one_row(w, trace, x, y);
    const dg_tally columns = columns_for(w, x, y);
    const dg_step **const top = dg_trace_spot(trace);
    show_factors(trace, x, y);
    const dg_mark mark = w->top;
    for (size_t i = 0; i < y.length && dg_ok(w); i++) {
        const ptrdiff_t place = y.low + (ptrdiff_t)i;
        dg_tally carries = {0};
        const dg_digits row =
            dg_digits_shift(dg_digits_times(w, x, y.digit[i], trace ? &carries : NULL), place);
        dg_tally_add(columns, row);
        if (dg_trace_has_room(trace)) {
            const dg_digits digit = dg_digits_of(y.base, y.digit + i, 1, 0);
            dg_show_carries(trace, top, DG_STEP(DG_STEP_CARRIES, digit, x), carries);
            dg_show(trace, dg_step_at(DG_STEP(DG_STEP_PARTIAL, row, digit, x), place));
        }
        dg_release(w, mark);
    }
    return dg_traced_total(w, trace, NULL, x.base, columns);
}
