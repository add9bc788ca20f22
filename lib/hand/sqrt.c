/* Square roots.
 *
 * Newton: the mean of x and n / x is never below the root, and is below x while x is above it. That
 * survives rounding both down, so from any start above the root the iterates fall until they reach
 * the root rounded down, the first x that is not above n / x.
 *
 * Longhand: with the root so far P and R = n - P^2, a further E leaves R - (2P + E) E. The places
 * after p are worth less than h b^p, where h is 1 in a positive base and 1/(1-b) in a negative one.
 * So the digit in place p is the least d for which P + (d + h) b^p lies beyond the root, seen from
 * the side that b^p points away from. Starting in an even place gives the root that is not
 * negative. */
#include "hand/tableau.h"

/* From the table of squares: one more than the root of the leading pair of digits. */
static dg_digits first_iterate(dg_work *w, dg_digits n, ptrdiff_t places)
{
    const ptrdiff_t top = dg_digits_end(n) - 1, pair = (top - (top % 2 != 0)) / 2;
    const ptrdiff_t place = dg_higher(pair - n.base->negative, -places);
    const dg_digits head = dg_digits_shift(dg_digits_above(n, 2 * place), -2 * place);
    const uint64_t root = dg_wide_sqrt((dg_wide)dg_digits_small(head));
    return dg_digits_scale(w, dg_digits_from(w, n.base, (int64_t)root + 1), place);
}

static dg_digits mean(dg_work *w, dg_digits x, dg_digits y, ptrdiff_t places)
{
    int64_t odd;
    const dg_digits units = dg_digits_scale(w, dg_plus(w, x, y), places);
    return dg_digits_scale(w, dg_digits_over(w, units, 2, &odd), -places);
}

static dg_answer newton(dg_work *w, dg_trace *trace, dg_digits n, ptrdiff_t places)
{
    if (!n.length)
        return (dg_answer){n, n};
    dg_digits x = first_iterate(w, n, places);
    dg_show(trace, DG_STEP(DG_STEP_ITERATING, dg_digits_unit(w, n.base, places)));
    dg_show(trace, DG_STEP(DG_STEP_NEWTON, n));
    const dg_mark mark = w->top;
    while (x.length && dg_ok(w)) {
        const dg_digits q = dg_floor_div(w, n, x, places).result;
        const bool above = dg_digits_cmp(x, q) > 0;
        const dg_digits next = above ? mean(w, x, q, places) : x;
        dg_show_more(trace, DG_STEP(DG_STEP_ITERATE, x, q, dg_term_if(above, next)));
        if (!above)
            break;
        x = next;
        DG_KEEP(w, mark, x.digit);
    }
    dg_show_bare(trace, DG_STEP_BREAK);
    return (dg_answer){x, dg_minus(w, n, dg_product(w, x, x))};
}

/* The test of a digit, with every term multiplied by c = 1/h so that all are finite. */
typedef struct {
    dg_digits root, twice, rest; /* c P, 2 c P and c^2 R */
    int64_t c;
    ptrdiff_t place;
} bound;

/* Whether P + (digit + h) b^place lies beyond the root. */
static bool is_beyond(dg_work *w, const bound *b, int64_t digit)
{
    const dg_base *const base = b->root.base;
    const dg_digits multiple = dg_digits_times(w, dg_digits_from(w, base, digit), b->c, NULL);
    const dg_digits more = dg_digits_shift(dg_plus(w, multiple, dg_digits_one(base)), b->place);
    const dg_digits taken = dg_product(w, dg_plus(w, b->twice, more), more);
    const bool negative = dg_digits_sign(dg_plus(w, b->root, more)) < 0;
    const int side = negative ? -1 : dg_digits_cmp(taken, b->rest);
    return side == dg_place_sign(base, b->place);
}

/* Tries the digits around R / 2P first, as that is close once P has a few digits, and then halves
 * the range. */
static int64_t next_digit(dg_work *w, dg_answer x, ptrdiff_t place)
{
    enum { NEAR_TRIES = 3 };
    const int64_t size = dg_base_size(x.rest.base), c = x.rest.base->negative ? size + 1 : 1;
    const dg_digits root = dg_digits_times(w, x.result, c, NULL);
    const dg_digits rest = dg_digits_times(w, dg_digits_times(w, x.rest, c, NULL), c, NULL);
    const bound b = {root, dg_plus(w, root, root), rest, c, place};
    const double ratio =
        x.result.length ? dg_digits_guess(x.rest, dg_digits_shift(x.result, place)) / 2 : 0;
    const int64_t guess = ratio > 0 && ratio < (double)size ? (int64_t)ratio : 0;
    int64_t low = 0, high = size - 1;
    for (int tries = 0; low < high; tries++) {
        const int64_t digit =
            tries < NEAR_TRIES ? dg_higher(low, dg_lower(guess, high - 1)) : (low + high) / 2;
        if (is_beyond(w, &b, digit))
            high = digit;
        else
            low = digit + 1;
    }
    return low;
}

dg_answer dg_move_root(dg_work *w, dg_answer x, dg_digits by)
{
    const dg_digits root = dg_plus(w, x.result, by);
    return (dg_answer){root, dg_minus(w, x.rest, dg_product(w, dg_plus(w, x.result, root), by))};
}

/* The row that a further digit takes from what is left, on the way from x to `next`. */
static dg_step row_of(dg_work *w, dg_answer x, dg_answer next, dg_digits digit, ptrdiff_t place)
{
    const dg_digits so_far = dg_digits_shift(x.result, -place);
    const dg_digits factor = dg_plus(w, dg_plus(w, so_far, so_far), digit);
    const dg_digits two = dg_term_if(so_far.length, dg_digits_from(w, digit.base, 2));
    return dg_step_at(
        DG_STEP(DG_STEP_ROOT_ROW, dg_minus(w, x.rest, next.rest), digit, factor, two, so_far),
        2 * place);
}

static dg_answer longhand(dg_work *w, dg_trace *trace, dg_digits n, ptrdiff_t places)
{
    const dg_step head = {.kind = DG_STEP_RADICAND, .place = -2 * places, .term = {n}};
    dg_tableau t = dg_tableau_open(trace, head);
    dg_answer x = {dg_digits_zero(n.base), n};
    ptrdiff_t place = dg_higher(dg_digits_end(n) / 2, 0);
    place += place % 2;
    const dg_mark mark = w->top;
    for (; place >= -places && dg_tableau_goes_on(&t) && dg_ok(w); place--) {
        const int64_t found = x.rest.length ? next_digit(w, x, place) : 0;
        const dg_digits digit = dg_digits_from(w, n.base, found);
        const dg_answer next = dg_move_root(w, x, dg_digits_shift(digit, place));
        if (dg_tableau_wants(&t, found, place))
            dg_tableau_row(&t, row_of(w, x, next, digit, place), next.rest);
        x = next;
        DG_KEEP(w, mark, x.result.digit, x.rest.digit, t.rest.digit);
    }
    dg_tableau_close(&t, (dg_step){.kind = DG_STEP_ROOT, .place = -places, .term = {x.result}});
    return x;
}

/* Either method makes about as many passes as twenty divisions of the root's length do. */
dg_answer dg_traced_sqrt(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                         ptrdiff_t places)
{
    const ptrdiff_t digits = dg_higher(dg_digits_end(x) / 2 + places, 0);
    if (!dg_afford(w, 40 * (double)digits * (double)dg_higher(digits, (ptrdiff_t)x.length / 2)))
        return (dg_answer){dg_digits_zero(x.base), dg_digits_zero(x.base)};
    return (method == DG_BY_LONGHAND ? longhand : newton)(w, trace, x, places);
}
