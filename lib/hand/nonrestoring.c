/* Non-restoring division, in a base of either sign. In each place p the row T = d b^p is taken from
 * what is left, R, or added to it, whichever leads towards 0, until R changes sign. That leaves
 * |R| < |T|, so the next place needs at most |b| turns. The count of turns need not be a digit, and
 * may count against the quotient, so the quotient is kept as a running total (Schulz). */
#include "hand/tableau.h"

/* A longer run of turns is mostly done at once: it could take 2^32 of them. */
enum { LONGEST_RUN = 16 };

/* Works one place, and returns the new quotient. */
static dg_digits until_sign_changes(dg_work *w, dg_tableau *t, dg_digits quotient, dg_digits d,
                                    ptrdiff_t place)
{
    const dg_digits row = dg_digits_shift(d, place);
    const int sign = dg_digits_sign(t->rest), way = sign * dg_digits_sign(row);
    const dg_digits towards = dg_digits_signed(w, row, way);
    const double guess = dg_digits_guess(t->rest, row) * way;
    int64_t count = guess > LONGEST_RUN ? (int64_t)guess - 1 : 0;
    const dg_step turn = {
        .kind = DG_STEP_FULL_ROW, .sign = way > 0 ? '-' : '+', .place = place, .term = {row}};
    if (count) {
        dg_step run = turn;
        run.term[0] = dg_digits_times(w, row, count, NULL);
        run.term[1] = dg_digits_from(w, d.base, count);
        run.term[2] = row;
        const dg_digits rest = dg_minus(w, t->rest, dg_digits_signed(w, run.term[0], way));
        dg_tableau_full_row(t, run, DG_STEP(DG_STEP_FULL_REST, rest));
    }
    dg_digits rest = dg_minus(w, t->rest, towards);
    for (count++; dg_digits_sign(rest) == sign && dg_ok(w); count++) {
        dg_tableau_full_row(t, turn, DG_STEP(DG_STEP_FULL_REST, rest));
        rest = dg_minus(w, rest, towards);
    }
    const dg_digits turns = dg_digits_from(w, d.base, count);
    const dg_digits next =
        (way > 0 ? dg_plus : dg_minus)(w, quotient, dg_digits_shift(turns, place));
    dg_step last = DG_STEP(DG_STEP_SIGN_CHANGE, rest, quotient, turns,
                           dg_digits_shift(dg_digits_one(d.base), place), next);
    last.sign = way > 0 ? '+' : '-';
    dg_tableau_full_row(t, turn, last);
    return next;
}

/* The first row has the sign of a, and |b| of them reach it. */
static ptrdiff_t first_place(dg_work *w, dg_digits a, dg_digits d)
{
    const ptrdiff_t lead = dg_digits_end(a) - dg_digits_end(d);
    const dg_digits row = dg_digits_shift(d, lead);
    if (!d.base->negative)
        return lead - (dg_digits_cmp(a, row) < 0);
    const dg_digits most = dg_digits_times(w, row, dg_base_size(d.base), NULL);
    return dg_digits_sign(a) * dg_digits_cmp(a, most) > 0 ? lead + 2 : lead;
}

dg_answer dg_nonrestoring_division(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d,
                                   ptrdiff_t places)
{
    const ptrdiff_t first = first_place(w, a, d);
    (void)dg_afford(w, 2 * (double)(first + places + 1) * (double)(a.length + d.length));
    dg_show_bare(trace, DG_STEP_NONRESTORING);
    dg_tableau t = dg_tableau_open(trace, dg_step_at(DG_STEP(DG_STEP_DIVIDEND, a, d), -places));
    dg_digits quotient = dg_digits_zero(a.base);
    const dg_mark mark = w->top;
    for (ptrdiff_t place = first; place >= -places && t.rest.length && dg_ok(w); place--) {
        quotient = until_sign_changes(w, &t, quotient, d, place);
        DG_KEEP(w, mark, t.rest.digit, quotient.digit);
    }
    dg_tableau_close(&t, dg_step_at(DG_STEP(DG_STEP_QUOTIENT, quotient), -places));
    return (dg_answer){quotient, t.rest};
}
