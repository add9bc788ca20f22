/* Rounding scales the exact value so that the last place is 1, finds the whole part of its
 * magnitude, and decides from what is left over whether to add 1. */
#include "num/round.h"

#include "num/size.h"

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
 * There have been as many of those as (B+1) times the value has trailing zeros. Before the
 * point, the units' place decides. */
static bool chop_goes_up(dg_work *w, dg_unrounded x, comparison *compare, bool negative,
                         dg_grid grid)
{
    const uint64_t base = grid.radix->base;
    const bool below_zero = negative != ((grid.places + grid.zeros) % 2 == 1);
    const uint64_t u = below_zero ? base : 1;
    const int order = compare(w, x, u, base + 1);
    if (order != 0)
        return order > 0;
    const dg_nat scaled = dg_nat_mul_word(w, dg_nat_rebase(w, x.whole, grid.radix), base + 1);
    const size_t zeros =
        dg_nat_trailing_zeros(dg_nat_add(w, scaled, dg_nat_from(w, u, grid.radix)));
    return below_zero == ((dg_min(zeros, grid.places) + grid.zeros) % 2 == 1);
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
    case DG_AWAY:
        return true;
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
    if (grid.places || grid.zeros)
        units = dg_nat_shift_up(w, dg_nat_rebase(w, units, grid.radix), grid.zeros);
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

/* Whether 0 < |x| B^scale < 2^-100, if that is plain to see. */
static bool is_negligible(dg_value x, const dg_radix *radix, ptrdiff_t scale)
{
    enum { FEW = 256 /* digits, which cost less to line up than to estimate */ };
    if ((x.places < FEW && scale > -FEW) || dg_value_is_zero(x))
        return false;
    const double shift = (double)scale * dg_log2((double)radix->base);
    return dg_value_log2(x) + shift < -DG_SLACK_BITS;
}

/* x B^scale. Of x and the result, the shorter one is the one that changes radix. */
static dg_value shifted(dg_work *w, dg_value x, const dg_radix *radix, ptrdiff_t scale)
{
    const dg_radix *const own = dg_value_radix(x);
    const size_t up = scale > 0 ? (size_t)scale : 0, down = scale < 0 ? (size_t)-scale : 0;
    if (up / radix->digits > dg_value_limbs(x))
        x = dg_value_rebase(w, x, radix);
    if (dg_value_radix(x)->base == radix->base)
        return dg_value_shift(w, x, up, down);
    if (!scale || dg_value_is_zero(x))
        return x;
    const dg_nat power = dg_nat_pow(w, dg_nat_from(w, radix->base, own), up + down);
    if (up)
        x.top = dg_nat_mul(w, x.top, power);
    else
        x.bottom = dg_nat_mul(w, dg_value_bottom(x), power);
    return x;
}

/* The fractions that goes_up() compares with are multiples of 1 / this. */
static uint64_t parts_of(dg_grid grid)
{
    if (grid.mode == DG_NEAREST || grid.mode == DG_EVEN)
        return 2;
    return grid.mode == DG_CHOP && grid.negative_base ? grid.radix->base + 1 : 1;
}

static dg_unrounded with_stand_in(dg_work *w, dg_floor x)
{
    const dg_nat rest = dg_nat_from(w, x.fraction, x.whole.radix);
    return (dg_unrounded){x.whole, rest, dg_nat_from(w, DG_FRACTIONS, x.whole.radix)};
}

/* |x| B^scale as a whole part and a rest. No mode tells one value under 2^-100 from another, nor
 * their roots, so a short one stands in for all that would be long. `parts` is as for
 * dg_nat_quotient(). */
static dg_unrounded scaled(dg_work *w, dg_value x, const dg_radix *radix, ptrdiff_t scale,
                           uint64_t parts)
{
    if (is_negligible(x, radix, scale))
        return (dg_unrounded){dg_nat_zero(radix), dg_nat_one(radix),
                              dg_nat_from(w, (dg_wide)1 << 100, radix)};
    x = shifted(w, x, radix, scale);
    dg_unrounded result = {.over = dg_value_denominator(w, x)};
    if (!x.bottom.length) {
        result.whole = dg_nat_shift_down(w, x.top, x.places, &result.rest);
        return result;
    }
    const dg_floor q = dg_nat_quotient(w, x.top, result.over, parts);
    return q.fraction ? with_stand_in(w, q) : (dg_unrounded){q.whole, q.rem, result.over};
}

/* For x > 0 in the radix itself: exact if x has no bottom, and otherwise perhaps 1 too small. */
static ptrdiff_t exponent_by_digits(dg_value x)
{
    const size_t below = dg_nat_digits(x.bottom) + 1 + x.places;
    return (ptrdiff_t)dg_nat_digits(x.top) - (ptrdiff_t)below;
}

/* Scaling by a bound from below leaves a few digits, which are counted. */
ptrdiff_t dg_value_exponent(dg_work *w, dg_value x, const dg_radix *radix)
{
    if (dg_value_is_zero(x))
        return 0;
    const bool same = dg_value_radix(x)->base == radix->base;
    if (same && !x.bottom.length)
        return exponent_by_digits(x);
    const ptrdiff_t least = same ? exponent_by_digits(x)
                                 : (ptrdiff_t)((dg_value_log2(x) - 2 * dg_value_log2_error(x)) /
                                               dg_log2((double)radix->base)) -
                                       2;
    const dg_mark mark = w->top;
    const size_t digits =
        dg_nat_digits(dg_nat_rebase(w, scaled(w, x, radix, -least, 1).whole, radix));
    dg_release(w, mark);
    return least + (ptrdiff_t)digits - 1;
}

static void check_counts(dg_work *w, dg_grid grid, dg_value x, uint32_t degree)
{
    const size_t most = grid.max_digits ? dg_min(grid.max_digits, DG_MOST_PLACES) : DG_MOST_PLACES;
    if (grid.significant > most || grid.zeros >= most)
        dg_fail(w, DG_TOO_LARGE);
    if (grid.significant && grid.negative_base)
        dg_fail_because(w, DG_BAD_ARGUMENT, "significant digits need a positive base");
    /* In another base, even to find the first digit takes a power as long as the result. */
    if (grid.significant && dg_value_radix(x)->base != grid.radix->base &&
        dg_product_too_long(x, dg_value_one(grid.radix), grid.radix, degree * most))
        dg_fail(w, DG_TOO_LARGE);
}

dg_grid dg_grid_plain(dg_work *w, dg_grid grid, dg_value x, uint32_t degree)
{
    if (!grid.significant && !grid.zeros)
        return grid;
    check_counts(w, grid, x, degree);
    ptrdiff_t scale = dg_grid_scale(grid);
    if (grid.significant && dg_ok(w)) {
        const ptrdiff_t e = dg_value_exponent(w, x, grid.radix);
        scale = (ptrdiff_t)grid.significant - 1 -
                (e < 0 ? e + 1 - (ptrdiff_t)degree : e) / (ptrdiff_t)degree;
    }
    grid.significant = 0;
    grid.places = dg_ok(w) && scale > 0 ? (size_t)scale : 0;
    grid.zeros = dg_ok(w) && scale < 0 ? (size_t)-scale : 0;
    return grid;
}

size_t dg_grid_places(dg_grid grid, dg_value rounded)
{
    if (!grid.significant)
        return grid.places;
    const ptrdiff_t places = (ptrdiff_t)grid.significant - 1 - exponent_by_digits(rounded);
    return places > 0 && !dg_value_is_zero(rounded) ? (size_t)places : 0;
}

/* dg_grid_places() counts the digits of a result in the grid's radix. */
static dg_value countable(dg_work *w, dg_value result, dg_grid grid)
{
    return grid.significant ? dg_value_rebase(w, result, grid.radix) : result;
}

static bool is_on_grid(dg_value x, dg_grid plain)
{
    return !plain.zeros && !x.bottom.length &&
           (!x.places ||
            (x.places <= plain.places && dg_value_radix(x)->base == plain.radix->base));
}

dg_value dg_value_round(dg_work *w, dg_value x, dg_grid grid)
{
    const dg_grid plain = dg_grid_plain(w, grid, x, 1);
    if (dg_ok(w) && !is_on_grid(x, plain))
        x = dg_round_quotient(w, scaled(w, x, plain.radix, dg_grid_scale(plain), parts_of(plain)),
                              x.negative, false, plain);
    return countable(w, x, grid);
}

dg_value dg_value_divrem(dg_work *w, dg_value a, dg_value b, dg_grid grid, dg_value *rem)
{
    const dg_value exact = dg_value_div(w, a, b);
    const dg_grid plain = dg_grid_plain(w, grid, exact, 1);
    const bool leaves_rest =
        rem && !dg_grid_scale(plain) && dg_value_is_whole(a) && dg_value_is_whole(b);
    const dg_unrounded parts = scaled(w, exact, plain.radix, dg_grid_scale(plain),
                                      leaves_rest ? DG_WITH_REMAINDER : parts_of(plain));
    const dg_value q = dg_round_quotient(w, parts, a.negative, b.negative, plain);
    if (!rem)
        return countable(w, q, grid);
    if (!leaves_rest)
        *rem = dg_value_sub(w, a, dg_value_mul(w, q, b));
    else if (dg_nat_cmp(q.top, parts.whole) == 0)
        *rem = dg_value_of(parts.rest, a.negative);
    else
        *rem = dg_value_of(dg_nat_sub(w, parts.over, parts.rest), !a.negative);
    return countable(w, q, grid);
}

dg_value dg_value_sqrtrem(dg_work *w, dg_value x, dg_grid grid, dg_value *rem)
{
    if (x.negative)
        dg_fail(w, DG_NEGATIVE_ROOT);
    const dg_grid plain = dg_grid_plain(w, grid, x, 2);
    const bool leaves_rest = rem && !dg_grid_scale(plain) && dg_value_is_whole(x);
    const dg_unrounded square =
        scaled(w, x, plain.radix, 2 * dg_grid_scale(plain), DG_WITH_REMAINDER);
    const dg_floor s =
        dg_nat_square_root(w, square.whole, leaves_rest ? DG_WITH_REMAINDER : parts_of(plain));
    /* A stand-in is given only for a long root, which the square's fraction hardly moves. */
    const dg_nat rest = dg_nat_add(w, dg_nat_mul(w, s.rem, square.over), square.rest);
    const dg_value root = s.fraction
                              ? dg_round_quotient(w, with_stand_in(w, s), false, false, plain)
                              : dg_round_root(w, (dg_unrounded){s.whole, rest, square.over}, plain);
    if (!rem)
        return countable(w, root, grid);
    if (leaves_rest && dg_nat_cmp(root.top, s.whole) == 0)
        *rem = dg_value_of(s.rem, false);
    else
        *rem = dg_value_sub(w, x, dg_value_mul(w, root, root));
    return countable(w, root, grid);
}
