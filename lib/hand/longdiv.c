/* Long division. Each place p of the quotient takes a multiple of the row T = d b^p from what is
 * left, R. The methods differ in the range that they keep R / T in.
 *
 * Positive base: [0, 1). The trial digit is the top two digits of R over the top digit of d. If
 * that is at least b/2, which a common factor brings about, the trial is at most 2 too large; a
 * test with the next digits leaves it at most 1 too large, and then T is added back (Knuth).
 *
 * Negative base: [b/(1-b), 1/(1-b)], which is what the later places can be worth. The range is 1
 * long, so some multiple fits, and b times the range is the range plus [0, |b|-1], so that multiple
 * is a digit (Schulz).
 *
 * Non-restoring, in either base: T is taken towards 0 until R changes sign, which leaves |R| < |T|.
 * The counts lie in [-|b|, |b|], and one pass of carries makes digits of them. */
#include "hand/tableau.h"

/* A longer run of subtractions is mostly done at once: it could take 2^32 of them. */
enum { LONGEST_RUN = 16 };

/* Takes the multiple of d b^place that the method calls for, and returns it. */
typedef int64_t chooser(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place);

static dg_step row_at(dg_step step, ptrdiff_t place)
{
    step.place = place;
    return step;
}

/* Lowers the trial digit while the top three digits of R are less than its product with the top
 * two of the row. */
static int64_t tested(dg_digits rest, dg_digits row, uint64_t head, uint64_t trial)
{
    const ptrdiff_t top = dg_digits_end(row) - 1;
    const dg_wide b = rest.base->radix.base;
    const dg_wide two = dg_digits_at(row, top) * b + dg_digits_at(row, top - 1);
    while (trial * two > head * b + dg_digits_at(rest, top - 1))
        trial--;
    return (int64_t)trial;
}

static int64_t by_trial(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    const dg_digits row = dg_digits_shift(d, place);
    const ptrdiff_t top = dg_digits_end(row) - 1;
    const dg_digits u = dg_digits_shift(dg_digits_above(t->rest, top), -top);
    const dg_digits v = dg_digits_shift(dg_digits_above(row, top), -top);
    const uint64_t head = (uint64_t)dg_digits_small(u), most = d.base->radix.base - 1;
    const uint64_t trial = dg_min(head / v.digit[0], most);
    const int64_t digit = tested(t->rest, row, head, trial);
    if (!digit)
        return 0;
    const dg_digits product = dg_digits_times(w, row, digit, NULL);
    const dg_digits chosen = dg_digits_from(w, d.base, digit);
    const dg_step step = d.length == 1 ? DG_STEP(DG_STEP_TAKE, product, chosen, d)
                                       : DG_STEP(DG_STEP_TRIAL, product, u, v,
                                                 dg_digits_from(w, d.base, (int64_t)trial),
                                                 dg_term_if((uint64_t)digit != trial, chosen));
    dg_tableau_row(t, row_at(step, place), dg_minus(w, t->rest, product));
    if (!t->rest.minus)
        return digit;
    const dg_step back = DG_STEP(DG_STEP_ADD_BACK, row, dg_digits_from(w, d.base, digit - 1));
    dg_tableau_row(t, row_at(back, place), dg_plus(w, t->rest, row));
    return digit - 1;
}

/* 1 if rest / row is 1/(1-b) or more, -1 if it is under b/(1-b), and otherwise 0. */
static int beyond_bounds(dg_work *w, dg_digits rest, dg_digits row)
{
    const dg_digits scaled = dg_digits_times(w, rest, 1 + dg_base_size(row.base), NULL);
    const int sign = dg_digits_sign(row);
    if (sign * dg_digits_cmp(scaled, row) >= 0)
        return 1;
    return sign * dg_digits_cmp(scaled, dg_digits_shift(row, 1)) < 0 ? -1 : 0;
}

/* The leading digits give R / T to within 2^-16, so they settle the digit unless R is that close to
 * a bound. */
static int64_t by_bounds(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    const dg_digits row = dg_digits_shift(d, place);
    const int64_t size = dg_base_size(d.base);
    const double guess = dg_digits_guess(t->rest, row) + (double)size / (double)(size + 1);
    int64_t digit = dg_lower((int64_t)guess, size - 1);
    dg_digits product = dg_digits_times(w, row, digit, NULL);
    dg_digits rest = dg_minus(w, t->rest, product);
    const double margin = guess - (double)digit;
    const int error = margin > 0x1p-12 && margin < 1 - 0x1p-12 ? 0 : beyond_bounds(w, rest, row);
    if (error && digit + error >= 0 && digit + error < size) {
        digit += error;
        product = dg_digits_times(w, row, digit, NULL);
        rest = dg_minus(w, t->rest, product);
    }
    const dg_step step = DG_STEP(DG_STEP_TAKE, product, dg_digits_from(w, d.base, digit), d);
    if (digit)
        dg_tableau_row(t, row_at(step, place), rest);
    return digit;
}

static int64_t by_sign_change(dg_work *w, dg_tableau *t, dg_digits d, ptrdiff_t place)
{
    const int sign = dg_digits_sign(t->rest);
    const int way = sign * dg_digits_sign(d) * dg_place_sign(d.base, place);
    const dg_digits row = dg_digits_shift(d, place), towards = dg_digits_signed(w, row, way);
    const double guess = dg_digits_guess(t->rest, row) * way;
    int64_t count = guess > LONGEST_RUN ? (int64_t)guess - 1 : 0;
    dg_digits rest = dg_minus(w, t->rest, dg_digits_times(w, towards, count, NULL));
    for (; dg_digits_sign(rest) == sign && dg_ok(w); count++)
        rest = dg_minus(w, rest, towards);
    dg_step step = {.kind = DG_STEP_REPEAT, .sign = way > 0 ? '-' : '+', .count = count};
    step.term[0] = dg_digits_times(w, row, t->trace ? count : 0, NULL);
    step.term[1] = d;
    dg_tableau_row(t, row_at(step, place), rest);
    return way * count;
}

static dg_answer divide_from(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t first,
                             ptrdiff_t places, chooser *choose)
{
    (void)dg_afford(w, 2 * (double)(first + places + 1) * (double)(a.length + d.length));
    const dg_tally counts = dg_tally_new(w, -places, first + 1);
    dg_tableau t = dg_tableau_open(trace, row_at(DG_STEP(DG_STEP_DIVIDEND, a, d), -places));
    const dg_mark mark = w->top;
    for (size_t i = counts.length; i-- > 0 && t.rest.length && dg_ok(w);) {
        counts.entry[i] = choose(w, &t, d, (ptrdiff_t)i - places);
        DG_KEEP(w, mark, t.rest.digit);
    }
    const dg_digits quotient = dg_digits_settle(w, a.base, counts, NULL);
    if (choose == by_sign_change)
        dg_show_carries(trace, t.top, DG_STEP_COUNTS, counts);
    dg_tableau_close(&t, row_at(DG_STEP(DG_STEP_QUOTIENT, quotient), -places));
    return (dg_answer){quotient, t.rest};
}

/* How many places the top digit of a is above that of d. */
static ptrdiff_t lead(dg_digits a, dg_digits d)
{
    return dg_digits_end(a) - dg_digits_end(d);
}

static dg_answer normalised(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t places)
{
    const int64_t top = d.digit[d.length - 1];
    const int64_t factor = d.length == 1 ? 1 : dg_base_size(d.base) / (top + 1);
    const dg_digits x = dg_digits_times(w, a, factor, NULL);
    const dg_digits y = dg_digits_times(w, d, factor, NULL);
    const dg_digits shown = dg_digits_from(w, d.base, factor);
    if (factor > 1)
        dg_show(trace, DG_STEP(DG_STEP_NORMALISE, shown, x, y));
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

/* In a negative base, the top digit of a quotient is at most two places above the lead. */
dg_answer dg_long_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, ptrdiff_t places)
{
    if (!d.base->negative)
        return normalised(w, trace, a, d, places);
    dg_show(trace, DG_STEP(DG_STEP_BOUNDS, dg_digits_shift(d, 1), d,
                           dg_digits_from(w, d.base, 1 + dg_base_size(d.base))));
    return divide_from(w, trace, a, d, lead(a, d) + 2, places, by_bounds);
}

/* The first row has the sign of a, and |b| of them reach it. */
dg_answer dg_nonrestoring_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                                   ptrdiff_t places)
{
    ptrdiff_t first = lead(a, d);
    const dg_digits row = dg_digits_shift(d, first);
    if (!d.base->negative)
        first -= dg_digits_cmp(a, row) < 0;
    else if (dg_digits_sign(a) *
                 dg_digits_cmp(a, dg_digits_times(w, row, dg_base_size(d.base), NULL)) >
             0)
        first += 2;
    return divide_from(w, trace, a, d, first, places, by_sign_change);
}
