/* Karatsuba's product. It cuts both factors at a power P, and finds the three coefficients of
 * (x1 P + x0)(y1 P + y0) with three products, as the middle one is
 * (x1 + x0)(y1 + y0) - x1 y1 - x0 y0. */
#include "hand/algorithms.h"

/* Below the first cut, factors of up to this many digits are multiplied in rows. A sum of halves
 * can be two digits longer than a half, so shorter factors need not shrink. */
enum { SHORT_FACTOR = 8 };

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
    for (ptrdiff_t i = 0; i < 3; i++) {
        const dg_digits row = dg_digits_shift(parts[i], i * cut);
        dg_tally_add(columns, row);
        const dg_digits power = dg_digits_shift(dg_digits_one(row.base), i * cut);
        dg_show(trace, dg_step_at(DG_STEP(DG_STEP_SHIFTED, row, parts[i], power), i * cut));
    }
    return dg_traced_total(w, trace, NULL, parts->base, columns);
}

/* Only the first cut is shown. */
static dg_digits karatsuba(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y, size_t shortest)
{
    if (dg_min(dg_digits_width(x), dg_digits_width(y)) <= shortest) {
        dg_show_bare(trace, DG_STEP_UNCUT);
        return dg_product_in_rows(w, trace, x, y);
    }
    const dg_mark mark = w->top;
    const ptrdiff_t cut = dg_higher(dg_digits_end(x), dg_digits_end(y)) / 2;
    const halves a = split(trace, x, cut), b = split(trace, y, cut);
    const dg_digits high = karatsuba(w, NULL, a.high, b.high, SHORT_FACTOR);
    const dg_digits low = karatsuba(w, NULL, a.low, b.low, SHORT_FACTOR);
    const dg_digits sums =
        karatsuba(w, NULL, dg_plus(w, a.high, a.low), dg_plus(w, b.high, b.low), SHORT_FACTOR);
    const dg_digits middle = dg_minus(w, dg_minus(w, sums, high), low);
    if (trace) {
        dg_show(trace, DG_STEP(DG_STEP_HIGHS, a.high, b.high, high));
        dg_show(trace, DG_STEP(DG_STEP_LOWS, a.low, b.low, low));
        dg_show(trace, DG_STEP(DG_STEP_SUMS, a.high, a.low, b.high, b.low, sums));
        dg_show(trace, DG_STEP(DG_STEP_MIDDLE, sums, high, low, middle));
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    const dg_digits product = join(w, trace, (const dg_digits[]){low, middle, high}, cut);
    DG_KEEP(w, mark, product.digit);
    return product;
}

dg_digits dg_karatsuba_product(dg_work *w, dg_trace *trace, dg_digits x, dg_digits y)
{
    return karatsuba(w, trace, x, y, 1);
}
