#include "text/sci.h"

static dg_value moved(dg_work *w, dg_value x, int64_t down)
{
    return down < 0 ? dg_value_shift(w, x, (size_t)-down, 0)
                    : dg_value_shift(w, x, 0, (size_t)down);
}

/* The lengths of top and bottom give the exponent of their ratio, or one more. */
dg_value dg_significand(dg_work *w, dg_value x, int64_t *exponent)
{
    *exponent = 0;
    if (dg_value_is_zero(x))
        return x;
    const dg_value ratio = {x.top, x.bottom, 0, false};
    int64_t gap = (int64_t)dg_nat_digits(x.top) - (int64_t)dg_nat_digits(dg_value_bottom(x));
    dg_value m = moved(w, ratio, gap);
    if (x.bottom.length && dg_value_cmp(w, m, dg_value_one(dg_value_radix(x))) < 0) {
        m = moved(w, m, -1);
        gap--;
    }
    *exponent = gap - (int64_t)x.places;
    return x.negative ? dg_value_neg(m) : m;
}
