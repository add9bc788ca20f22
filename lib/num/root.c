/* To round x^(p/q), enclose it between two proved bounds and round both. No mode ever rounds the
 * larger of two numbers to the smaller result, so if they agree, that is the answer. If they do
 * not, either the power is rational, and is computed exactly, or it lies off every point at which a
 * mode changes its mind, and closer bounds will agree.
 *
 * With q = 1 this rounds a power whose exact value would be far longer than the result. */
#include "num/root.h"

#include "nat/root.h"
#include "num/size.h"

/* x^(p/q) with p/q in lowest terms, for x other than 0, 1 and -1. */
typedef struct {
    dg_value x, p;
    uint64_t q;
    const dg_radix *to;
    size_t max_digits;
} power;

/* The power is rational only if the root is, and that only if both terms of x are q-th powers.
 * Places come off q at a time without being written out. */
static bool is_rational(dg_work *w, const power *y, dg_value *result)
{
    const size_t places = y->x.places / y->q;
    const dg_value x = dg_value_reduce(w, dg_value_shift(w, y->x, places * y->q, 0));
    dg_nat top, bottom;
    if (!dg_nat_exact_root(w, x.top, y->q, &top) ||
        !dg_nat_exact_root(w, dg_value_bottom(x), y->q, &bottom))
        return false;
    const dg_value root = dg_value_make(w, top, bottom, places, x.negative);
    *result = dg_value_pow(w, root, y->p, y->to, y->max_digits);
    return true;
}

/* Stores the exact power if that can be had. One that is too long lies off those points too: on
 * one, it would be hardly longer than the result. */
static bool is_at_hand(dg_work *w, const power *y, uint64_t p, dg_value *result)
{
    if (y->q > 1)
        return is_rational(w, y, result);
    const dg_value x = dg_value_reduce(w, y->x);
    if (dg_far_too_long(dg_value_bits(x) * (double)p, y->to, y->max_digits))
        return false;
    *result = dg_value_pow(w, y->x, y->p, y->to, y->max_digits);
    return true;
}

/* With p < 2^64 and fewer than 2^48 places, neither term loses 2^114 cuts. */
static dg_radical radical_of(dg_work *w, const power *y, uint64_t p, const dg_radix *radix,
                             size_t limbs)
{
    const size_t kept = limbs + DG_ROOT_GUARD;
    const dg_float base = dg_float_of(dg_nat_from(w, dg_value_radix(y->x)->base, radix));
    const dg_float bottom = dg_float_of(dg_nat_rebase(w, dg_value_bottom(y->x), radix));
    const dg_float denominator =
        dg_float_mul(w, dg_float_cut(bottom, kept), dg_float_pow(w, base, y->x.places, kept), kept);
    const dg_float above = dg_float_pow(w, dg_float_of(dg_nat_rebase(w, y->x.top, radix)), p, kept);
    const dg_float below = dg_float_pow(w, denominator, p, kept);
    return y->p.negative ? (dg_radical){below, above, y->q} : (dg_radical){above, below, y->q};
}

/* The limbs that reach one limb past the grid's last place, for a power of about that size. */
static size_t limbs_wanted(dg_work *w, const power *y, dg_float about, dg_grid grid)
{
    const dg_signed_wide most = (dg_signed_wide)dg_min(y->max_digits, DG_MOST_PLACES);
    const dg_signed_wide before =
        about.exponent * grid.radix->digits + (dg_signed_wide)dg_nat_digits(about.mantissa);
    const dg_signed_wide least = grid.significant ? -most - 1 : -(dg_signed_wide)DG_MOST_PLACES / 2;
    if (before > most + 1 || before < least)
        dg_fail(w, DG_TOO_LARGE);
    const dg_signed_wide digits =
        grid.significant ? (dg_signed_wide)grid.significant : before + dg_grid_scale(grid);
    return (digits > 0 ? (size_t)digits : 0) / grid.radix->digits + 2;
}

/* The exact remainder would have q times the digits. The work on a cut one grows with log q. */
static void check_working_size(dg_work *w, const power *y, const dg_radix *radix, size_t limbs)
{
    enum { QUICK_DIGITS = 1 << 21 };
    if (limbs > y->max_digits / y->q / radix->digits + 2 &&
        limbs > QUICK_DIGITS / dg_bit_length(y->q) / radix->digits)
        dg_fail(w, DG_TOO_LARGE);
}

static dg_value round_bound(dg_work *w, dg_float bound, bool negative, dg_grid grid)
{
    const ptrdiff_t shift = (ptrdiff_t)(bound.exponent * grid.radix->digits);
    const dg_value x =
        dg_value_shift(w, dg_value_of(bound.mantissa, negative), shift > 0 ? (size_t)shift : 0,
                       shift < 0 ? (size_t)-shift : 0);
    return dg_value_round(w, x, grid);
}

/* The first bounds, of two limbs, are enough for most short results and give the size of others. */
static dg_value by_bounds(dg_work *w, const power *y, uint64_t p, dg_grid grid)
{
    const dg_mark mark = w->top;
    const bool negative = y->x.negative && p % 2;
    bool is_off_grid = false;
    for (size_t limbs = 2; dg_ok(w); dg_release(w, mark)) {
        const dg_radical radical = radical_of(w, y, p, grid.radix, limbs);
        dg_float low, high;
        dg_root_bounds(w, &radical, limbs, &low, &high);
        const size_t wanted = limbs_wanted(w, y, low, grid);
        if (limbs >= wanted && dg_ok(w)) {
            dg_value result = round_bound(w, low, negative, grid);
            if (dg_value_cmp(w, result, round_bound(w, high, negative, grid)) == 0)
                return result;
            if (!is_off_grid && is_at_hand(w, y, p, &result))
                return dg_value_round(w, result, grid);
            is_off_grid = true;
        }
        limbs = limbs < wanted ? wanted : 2 * limbs;
        check_working_size(w, y, grid.radix, limbs);
    }
    return dg_value_zero(grid.radix);
}

static dg_value rounded_power(dg_work *w, const power *y, dg_grid grid)
{
    uint64_t p;
    if (grid.places >= y->max_digits || grid.significant > y->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    if (!dg_nat_fits(y->p.top, &p) || y->q == UINT64_MAX)
        dg_fail_because(w, DG_TOO_LARGE, "the terms of the exponent are too large");
    if (!dg_ok(w))
        return dg_value_zero(grid.radix);
    if (p == 1 && y->q == 2 && !y->p.negative)
        return dg_value_sqrtrem(w, y->x, grid, NULL);
    return by_bounds(w, y, p, grid);
}

static bool is_own_root(dg_work *w, dg_value x)
{
    x.negative = false;
    return dg_value_is_zero(x) || dg_value_cmp(w, x, dg_value_one(dg_value_radix(x))) == 0;
}

/* Whether bounds are much quicker than the exact value of a power with q = 1. */
static bool is_mostly_dropped(const power *y, dg_grid grid)
{
    enum { LEAST_BITS = 1 << 14, FACTOR = 32 };
    uint64_t p;
    if (!dg_nat_fits(y->p.top, &p) || dg_value_bits_bound(y->x) * (double)p < LEAST_BITS)
        return false;
    const double digit = dg_log2((double)grid.radix->base);
    const double before = dg_value_log2(y->x) * (y->p.negative ? -(double)p : (double)p);
    const double kept = grid.significant ? (double)grid.significant * digit
                                         : before + (double)dg_grid_scale(grid) * digit;
    return dg_value_bits(y->x) * (double)p > FACTOR * (kept > 0 ? kept : 0) + LEAST_BITS;
}

dg_value dg_value_pow_ratio(dg_work *w, dg_value x, dg_value n, const dg_grid *grid,
                            const dg_radix *to, size_t max_digits)
{
    n = dg_value_reduce(w, n);
    power y = {x, dg_value_of(n.top, n.negative), 0, to, max_digits};
    if (!dg_nat_fits(dg_value_bottom(n), &y.q))
        y.q = UINT64_MAX; /* no other x in memory has a rational root of either degree */
    if (x.negative && !dg_nat_is_odd(dg_value_bottom(n)))
        dg_fail_because(w, DG_NEGATIVE_ROOT, "a negative number has no root of even degree");
    dg_value result = dg_value_zero(to);
    if (!dg_ok(w))
        return result;
    if (is_own_root(w, x) || (y.q == 1 && !(grid && is_mostly_dropped(&y, *grid)))) {
        const bool is_first_power =
            grid && dg_value_cmp(w, n, dg_value_one(dg_value_radix(n))) == 0;
        result = is_first_power ? x : dg_value_pow(w, x, y.p, to, max_digits);
        return grid ? dg_value_round(w, result, *grid) : result;
    }
    if (grid)
        return rounded_power(w, &y, *grid);
    if (!is_rational(w, &y, &result))
        dg_fail(w, DG_IRRATIONAL);
    return result;
}
