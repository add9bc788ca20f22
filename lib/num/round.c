/* Rounding scales the exact value so that the last place is 1, finds the whole part of its
 * magnitude, and decides from what is left over whether to add 1. */
#include "num/round.h"

/* Orders what is left over against u/v. */
typedef int comparison(dg_work *w, dg_unrounded x, uint64_t u, uint64_t v);

static int compare_quotient(dg_work *w, dg_unrounded x, uint64_t u, uint64_t v)
{
    const dg_nat left = dg_nat_mul_word(w, x.rest, v);
    return dg_nat_cmp(left, dg_nat_mul_word(w, x.over, u));
}

/* whole^2 + rest/over against (whole + u/v)^2 is rest v^2 against over u (2 v whole + u). */
static int compare_root(dg_work *w, dg_unrounded x, uint64_t u, uint64_t v)
{
    const dg_nat twice = dg_nat_mul_word(w, x.whole, 2 * v);
    x.rest = dg_nat_mul_word(w, x.rest, v);
    x.over = dg_nat_mul(w, x.over, dg_nat_add(w, twice, dg_nat_from(w, u, twice.radix)));
    return compare_quotient(w, x, u, v);
}

/* In base -B the digits after a place are worth from -B/(B+1) to 1/(B+1) of it, and each place
 * counts with the opposite sign to its neighbour. A value at either end has two expansions. The
 * one written is at the lower end where they first differ, and changes ends at every later place.
 * There have been as many of those as (B+1) times the value has trailing zeros. */
static bool chop_goes_up(dg_work *w, dg_unrounded x, comparison *compare, bool negative,
                         dg_grid grid)
{
    const uint64_t base = grid.radix->base;
    const bool below_zero = negative != (grid.places % 2 == 1);
    const uint64_t u = below_zero ? base : 1;
    const int order = compare(w, x, u, base + 1);
    if (order != 0)
        return order > 0;
    const dg_nat scaled = dg_nat_mul_word(w, dg_nat_rebase(w, x.whole, grid.radix), base + 1);
    const size_t zeros =
        dg_nat_trailing_zeros(dg_nat_add(w, scaled, dg_nat_from(w, u, grid.radix)));
    return below_zero == (dg_min(zeros, grid.places) % 2 == 1);
}

static bool goes_up(dg_work *w, dg_unrounded x, comparison *compare, bool negative, dg_grid grid)
{
    if (!x.rest.length)
        return false;
    switch (grid.mode) {
    case DG_NEAREST:
        return compare(w, x, 1, 2) >= 0;
    case DG_EVEN:
        return compare(w, x, 1, 2) + dg_nat_is_odd(x.whole) > 0;
    case DG_FLOOR:
    case DG_EUCLID:
        return negative;
    case DG_CEIL:
        return !negative;
    case DG_CHOP:
        return grid.negative_base && chop_goes_up(w, x, compare, negative, grid);
    case DG_TRUNC:
        break;
    }
    return false;
}

static dg_value rounded(dg_work *w, dg_unrounded x, comparison *compare, bool negative,
                        dg_grid grid)
{
    dg_nat units = x.whole;
    if (goes_up(w, x, compare, negative, grid))
        units = dg_nat_add(w, units, dg_nat_one(units.radix));
    if (grid.places)
        units = dg_nat_rebase(w, units, grid.radix);
    return dg_value_make(w, units, dg_nat_zero(units.radix), grid.places, negative);
}

dg_value dg_round_quotient(dg_work *w, dg_unrounded x, bool dividend_negative,
                           bool divisor_negative, dg_grid grid)
{
    if (grid.mode == DG_EUCLID && divisor_negative)
        grid.mode = DG_CEIL;
    return rounded(w, x, compare_quotient, dividend_negative != divisor_negative, grid);
}

dg_value dg_round_root(dg_work *w, dg_unrounded x, dg_grid grid)
{
    return rounded(w, x, compare_root, false, grid);
}

/* |x| times `places` places of `radix`, as a whole part and a rest. Of x and the result, the
 * shorter one is the one that changes radix. */
static dg_unrounded scaled(dg_work *w, dg_value x, const dg_radix *radix, size_t places)
{
    const dg_radix *const own = dg_value_radix(x);
    if (places / radix->digits > x.top.length + x.bottom.length + x.places / own->digits)
        x = dg_value_rebase(w, x, radix);
    if (dg_value_radix(x)->base == radix->base)
        x = dg_value_shift(w, x, places, 0);
    else if (places)
        x.top = dg_nat_mul(w, x.top, dg_nat_pow(w, dg_nat_from(w, radix->base, own), places));
    dg_unrounded parts = {.over = dg_value_denominator(w, x)};
    parts.whole = x.bottom.length ? dg_nat_div(w, x.top, parts.over, &parts.rest)
                                  : dg_nat_shift_down(w, x.top, x.places, &parts.rest);
    return parts;
}

dg_value dg_value_round(dg_work *w, dg_value x, dg_grid grid)
{
    if (dg_value_is_whole(x))
        return x;
    return dg_round_quotient(w, scaled(w, x, grid.radix, grid.places), x.negative, false, grid);
}

dg_value dg_value_divrem(dg_work *w, dg_value a, dg_value b, dg_grid grid, dg_value *rem)
{
    const dg_unrounded parts = scaled(w, dg_value_div(w, a, b), grid.radix, grid.places);
    const dg_value q = dg_round_quotient(w, parts, a.negative, b.negative, grid);
    if (!rem)
        return q;
    if (grid.places || !dg_value_is_whole(a) || !dg_value_is_whole(b))
        *rem = dg_value_sub(w, a, dg_value_mul(w, q, b));
    else if (dg_nat_cmp(q.top, parts.whole) == 0)
        *rem = dg_value_of(parts.rest, a.negative);
    else
        *rem = dg_value_of(dg_nat_sub(w, parts.over, parts.rest), !a.negative);
    return q;
}

dg_value dg_value_sqrtrem(dg_work *w, dg_value x, dg_grid grid, dg_value *rem)
{
    if (x.negative)
        dg_fail(w, DG_NEGATIVE_ROOT);
    const dg_unrounded square = scaled(w, x, grid.radix, 2 * grid.places);
    dg_unrounded parts = square;
    parts.whole = dg_nat_sqrt(w, square.whole, &parts.rest);
    parts.rest = dg_nat_add(w, dg_nat_mul(w, parts.rest, square.over), square.rest);
    const dg_value root = dg_round_root(w, parts, grid);
    if (!rem)
        return root;
    if (!grid.places && dg_value_is_whole(x) && dg_nat_cmp(root.top, parts.whole) == 0)
        *rem = dg_value_of(parts.rest, false);
    else
        *rem = dg_value_sub(w, x, dg_value_mul(w, root, root));
    return root;
}
