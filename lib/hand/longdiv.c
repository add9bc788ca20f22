/* Long division. Each place p of the quotient takes a multiple of the row T = d b^p from what is
 * left, R, which keeps R / T in the range that the later places can be worth.
 *
 * Positive base: [0, 1). At school the digit is found by estimating, and only the right one is
 * written down. Knuth's trial digit is the top two digits of R over the top digit of d. If that is
 * at least b/2, which a common factor brings about, the trial is at most 2 too large; a test with
 * the next digits leaves it at most 1 too large, and then T is added back.
 *
 * Negative base: [b/(1-b), 1/(1-b)]. The range is 1 long, so some multiple fits, and b times the
 * range is the range plus [0, |b|-1], so that multiple is a digit (Schulz). */
#include "hand/tableau.h"

/* Takes the multiple of d b^place that the method calls for, and returns it. */
typedef int64_t chooser(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place);

int dg_beyond_bounds(dg_work *w, dg_digits rest, dg_digits row, const dg_base *base)
{
    const int sign = dg_digits_sign(row);
    if (base->negative)
        rest = dg_digits_times(w, rest, 1 + dg_base_size(base), NULL);
    if (sign * dg_digits_cmp(rest, row) >= 0)
        return 1;
    const dg_digits least = dg_digits_times(w, row, base->negative ? dg_base_value(base) : 0, NULL);
    return sign * dg_digits_cmp(rest, least) < 0 ? -1 : 0;
}

/* The leading digits give R / T to within 2^-16, so they settle the digit unless R is that close to
 * a bound. */
int64_t dg_take_digit(dg_work *w, dg_digits *rest, dg_digits row, const dg_base *base)
{
    if (!rest->length)
        return 0;
    const int64_t size = dg_base_size(base);
    const double least = base->negative ? -(double)size / (double)(size + 1) : 0;
    const double guess = dg_digits_guess(*rest, row) - least;
    const int64_t digit = dg_lower((int64_t)guess, size - 1);
    *rest = dg_minus(w, *rest, dg_digits_times(w, row, digit, NULL));
    const double margin = guess - (double)digit;
    const bool settled = margin > 0x1p-12 && margin < 1 - 0x1p-12;
    const int error = settled ? 0 : dg_beyond_bounds(w, *rest, row, base);
    if (!error || digit + error < 0 || digit + error >= size)
        return digit;
    *rest = (error > 0 ? dg_minus : dg_plus)(w, *rest, row);
    return digit + error;
}

static int64_t by_estimate(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    dg_digits rest = t->rest;
    const int64_t digit = dg_take_digit(w, &rest, dg_digits_shift(d, place), d.base);
    const dg_digits product = t->trace ? dg_minus(w, t->rest, rest) : rest;
    const dg_step row = DG_STEP(DG_STEP_TAKE, product, dg_digits_from(w, d.base, digit), d);
    if (dg_tableau_wants(t, digit, place))
        dg_tableau_row(t, dg_step_at(row, place), rest);
    return digit;
}

/* The digits of x from a place up, as an integer. */
static dg_digits head(dg_digits x, ptrdiff_t place)
{
    return dg_digits_shift(dg_digits_above(x, place), -place);
}

/* The trial digit is capped at b - 1, and lowered while its product with the top two digits of the
 * row is over the top three of R. The reasons go into the step. */
static int64_t trial_digit(dg_work *w, dg_digits rest, dg_digits row, dg_step *step)
{
    const dg_base *const base = row.base;
    const ptrdiff_t top = dg_digits_end(row) - 1;
    const dg_digits u = head(rest, top), v = head(row, top);
    const dg_digits u3 = head(rest, top - 1), v2 = head(row, top - 1);
    const int64_t trial = (int64_t)((uint64_t)dg_digits_small(u) / row.digit[row.length - 1]);
    const int64_t capped = dg_lower(trial, dg_base_size(base) - 1);
    int64_t digit = capped;
    while (digit * dg_digits_small(v2) > dg_digits_small(u3))
        digit--;
    step->term[3] = u;
    step->term[4] = v;
    step->term[5] = dg_digits_from(w, base, trial);
    step->term[6] = dg_term_if(capped < trial, dg_digits_from(w, base, capped));
    step->term[7] = dg_term_if(digit < capped, dg_digits_from(w, base, digit + 1));
    step->term[8] = v2;
    step->term[9] = u3;
    return digit;
}

/* The difference below a row that was too large is that of the digits brought down so far. */
static void add_back(dg_work *w, dg_tableau *t, dg_step failed, dg_digits row, int64_t digit)
{
    const dg_digits rest = dg_plus(w, dg_minus(w, t->rest, failed.term[0]), row);
    const dg_digits short_by = dg_minus(w, dg_digits_above(t->rest, failed.place), failed.term[0]);
    const dg_step back = DG_STEP(DG_STEP_ADD_BACK, row, dg_digits_from(w, row.base, digit));
    dg_tableau_row(t, failed, short_by);
    dg_tableau_row(t, dg_step_at(back, failed.place), rest);
}

static int64_t by_trial(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    const dg_digits row = dg_digits_shift(d, place);
    dg_step step = {.kind = d.length == 1 ? DG_STEP_TAKE : DG_STEP_TRIAL, .place = place};
    const int64_t digit = trial_digit(w, t->rest, row, &step);
    step.term[0] = dg_digits_times(w, row, digit, NULL);
    step.term[1] = dg_digits_from(w, d.base, digit);
    step.term[2] = d;
    const dg_digits rest = dg_minus(w, t->rest, step.term[0]);
    if (rest.minus)
        add_back(w, t, step, row, digit - 1);
    else if (dg_tableau_wants(t, digit, place))
        dg_tableau_row(t, step, rest);
    return digit - rest.minus;
}

/* The ends of the range for a row T are T b / (1-b) and T / (1-b). Returns their terms, the lower
 * first, as a step. */
static dg_step bounds_for(dg_work *w, dg_digits row, dg_exact *ends)
{
    const bool rising = dg_digits_sign(row) > 0;
    const dg_digits over = dg_digits_from(w, row.base, 1 + dg_base_size(row.base));
    const dg_step step =
        DG_STEP(DG_STEP_BOUNDS, dg_digits_shift(row, rising), dg_digits_shift(row, !rising), over);
    for (size_t i = 0; i < 2; i++) {
        const dg_value top = dg_digits_value(w, step.term[i]);
        ends[i] = dg_spell_exact(w, row.base, dg_value_div(w, top, dg_digits_value(w, over)), 0);
    }
    return step;
}

static int64_t by_bounds(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    const dg_digits row = dg_digits_shift(d, place);
    dg_step taken = {.kind = DG_STEP_FULL_ROW, .sign = '-', .place = place};
    dg_step left = DG_STEP(DG_STEP_WITHIN, t->rest);
    const int64_t digit = dg_take_digit(w, &left.term[0], row, d.base);
    if (!dg_tableau_wants(t, digit, place))
        return 0;
    dg_exact ends[2];
    if (dg_trace_has_room(t->trace)) {
        taken.term[0] = dg_minus(w, t->rest, left.term[0]);
        taken.term[1] = dg_digits_from(w, d.base, digit);
        taken.term[2] = row;
        (void)bounds_for(w, row, ends);
        left.exact[0] = &ends[0];
        left.exact[1] = &ends[1];
    }
    dg_tableau_full_row(t, taken, left);
    return digit;
}

/* The quotient has no digit above the place `first`. */
static dg_answer divide_from(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t first,
                             ptrdiff_t places, chooser *choose)
{
    (void)dg_afford(w, 2 * (double)(first + places + 1) * (double)(a.length + d.length));
    const dg_tally digits = dg_tally_new(w, -places, (trace ? dg_higher(first, 0) : first) + 1);
    dg_tableau t = dg_tableau_open(trace, dg_step_at(DG_STEP(DG_STEP_DIVIDEND, a, d), -places));
    const dg_mark mark = w->top;
    for (size_t i = digits.length; i-- > 0 && dg_tableau_goes_on(&t) && dg_ok(w);) {
        digits.entry[i] = choose(w, &t, d, (ptrdiff_t)i - places);
        DG_KEEP(w, mark, t.rest.digit);
    }
    const dg_digits quotient = dg_digits_settle(w, a.base, digits, NULL);
    dg_tableau_close(&t, dg_step_at(DG_STEP(DG_STEP_QUOTIENT, quotient), -places));
    return (dg_answer){quotient, t.rest};
}

/* How many places the top digit of a is above that of d. */
static ptrdiff_t lead(dg_digits a, dg_digits d)
{
    return dg_digits_end(a) - dg_digits_end(d);
}

dg_answer dg_school_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                             ptrdiff_t places)
{
    return divide_from(w, trace, a, d, lead(a, d), places, by_estimate);
}

dg_answer dg_knuth_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t places)
{
    const int64_t top = d.digit[d.length - 1];
    const int64_t factor = d.length == 1 ? 1 : dg_base_size(d.base) / (top + 1);
    const dg_digits x = dg_digits_times(w, a, factor, NULL);
    const dg_digits y = dg_digits_times(w, d, factor, NULL);
    const dg_digits shown = dg_digits_from(w, d.base, factor);
    if (factor > 1)
        dg_show(trace, DG_STEP(DG_STEP_NORMALISE, shown, a, x, d, y));
    const dg_answer answer = divide_from(w, trace, x, y, lead(x, y), places, by_trial);
    if (factor == 1)
        return answer;
    const ptrdiff_t point = dg_higher(dg_digits_places(a), places);
    int64_t none;
    const dg_digits rest = dg_digits_shift(
        dg_digits_over(w, dg_digits_shift(answer.rest, point), factor, &none), -point);
    if (rest.length)
        dg_show(trace, DG_STEP(DG_STEP_UNNORMALISE, answer.rest, shown, rest));
    return (dg_answer){answer.result, rest};
}

/* The top digit of the quotient is at most two places above the lead. */
dg_answer dg_bounded_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                              ptrdiff_t places)
{
    if (trace) {
        dg_exact ends[2];
        dg_show_exact(trace, bounds_for(w, d, ends), ends, DG_COUNT(ends));
    }
    return divide_from(w, trace, a, d, lead(a, d) + 2, places, by_bounds);
}
