/* The change from base b to B = -b. The even places are worth the same in both bases and the odd
 * ones change sign, so x is its even places minus its odd ones, subtracted in base B (Schulz 8.3).
 *
 * In a repeating fraction, take a block of one period, or of two if its length is odd. All blocks
 * are then alike but for the borrow that comes into them, and the borrow that leaves a block can
 * only rise with the one that came in. So it settles within two blocks from wherever the digits are
 * cut off, and the first of three blocks is the new period (Schulz 9.2). */
#include "hand/convert.h"

enum { BLOCKS = 3 };

/* The digits of x in places of one parity. */
static dg_digits every_other(dg_work *w, dg_digits x, bool odd)
{
    uint32_t *const digit = dg_take(w, x.length, sizeof *digit);
    if (!digit)
        return dg_digits_zero(x.base);
    for (size_t i = 0; i < x.length; i++)
        digit[i] = ((x.low + (ptrdiff_t)i) % 2 != 0) == odd ? x.digit[i] : 0;
    return dg_digits_marked(dg_digits_of(x.base, digit, x.length, x.low), x.minus);
}

/* The same digits without a minus sign, read in base B. */
static dg_digits read_in(dg_digits x, const dg_base *to)
{
    x.base = to;
    x.minus = false;
    return x;
}

static dg_digits even_minus_odd(dg_work *w, dg_trace *trace, dg_digits x, const dg_base *to)
{
    const dg_digits even = every_other(w, x, false), odd = every_other(w, x, true);
    dg_show(trace, DG_STEP(DG_STEP_EVEN_AND_ODD, x, even, odd));
    dg_show_base(trace, to);
    dg_show_bare(trace, DG_STEP_ODD_NEGATED);
    return dg_traced_sub(w, trace, DG_BY_CLASSICAL, read_in(x.minus ? odd : even, to),
                         read_in(x.minus ? even : odd, to));
}

/* The expansion down to `places` after the point. */
static dg_digits written_out(dg_work *w, dg_exact x, ptrdiff_t places)
{
    const size_t length = (size_t)(dg_higher(dg_digits_end(x.digits), 0) + places);
    uint32_t *const digit = dg_take(w, length, sizeof *digit);
    if (!digit)
        return dg_digits_zero(x.digits.base);
    for (size_t i = length; i-- > 0;) {
        const ptrdiff_t place = (ptrdiff_t)i - places;
        digit[i] = place >= -x.places ? dg_digits_at(x.digits, place) : digit[i + (size_t)x.period];
    }
    return dg_digits_marked(dg_digits_of(x.digits.base, digit, length, -places), x.digits.minus);
}

/* A period P of n places stands for P (1 + 1/B^n + ...), which is P + P / (B^n - 1). */
static dg_value value_of(dg_work *w, dg_exact x)
{
    const dg_digits one = dg_digits_one(x.digits.base);
    const dg_answer parts = {x.digits, dg_digits_below(x.digits, x.period - x.places)};
    return dg_exact_quotient(w, parts, dg_minus(w, dg_digits_shift(one, x.period), one));
}

dg_value dg_convert_by_negating(dg_work *w, dg_trace *trace, dg_exact x, const dg_base *to)
{
    if (!x.period)
        return dg_digits_value(w, even_minus_odd(w, trace, x.digits, to));
    const ptrdiff_t block = x.period % 2 ? 2 * x.period : x.period, fixed = x.places - x.period;
    dg_exact cut = {.places = fixed + BLOCKS * block};
    cut.digits = written_out(w, x, cut.places);
    DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_CUT_OFF), x, cut);
    const dg_digits difference = even_minus_odd(w, trace, cut.digits, to);
    const dg_exact found = {.digits = dg_digits_above(difference, -fixed - block),
                            .places = fixed + block,
                            .period = block};
    DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_FIRST_PERIOD), found);
    return value_of(w, found);
}
