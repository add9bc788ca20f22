/* Each rounding mode is defined by where the exact value may lie around the result. Values,
 * quotients and roots are held to that, and their remainders must be exact. */
#include "num/root.h"
#include "support/support.h"

/* From low/over to high/over of the last place, and whether each end belongs to it. */
typedef struct {
    int64_t low, high, over;
    bool has_low, has_high;
} interval;

/* In base -B the digits that were cut off are worth from -B/(B+1) to 1/(B+1) of the last place,
 * whose sign alternates. After the point, which end counts is a matter of the written expansion. */
static interval chopped(dg_grid grid)
{
    const int64_t size = (int64_t)grid.radix->base;
    return (grid.places + grid.zeros) % 2 ? (interval){-1, size, size + 1, true, grid.places > 0}
                                          : (interval){-size, 1, size + 1, true, grid.places > 0};
}

static interval interval_of(dg_grid grid, bool negative, bool odd)
{
    const interval down = {0, 1, 1, true, false}, up = {-1, 0, 1, false, true};
    const interval toward_zero = negative ? up : down;
    switch (grid.mode) {
    case DG_NEAREST:
        return (interval){-1, 1, 2, !negative, negative};
    case DG_EVEN:
        return (interval){-1, 1, 2, !odd, !odd};
    case DG_CEIL:
        return up;
    case DG_TRUNC:
        return toward_zero;
    case DG_AWAY:
        return negative ? down : up;
    case DG_CHOP:
        return grid.negative_base ? chopped(grid) : toward_zero;
    default:
        return down;
    }
}

/* That many of the grid's last place. */
static dg_value on_grid(dg_work *w, dg_grid grid, int64_t top, int64_t over)
{
    const dg_value x = dg_value_from(w, top, grid.radix);
    return dg_value_shift(w, dg_value_div(w, x, dg_value_from(w, over, grid.radix)), grid.zeros,
                          grid.places);
}

static dg_value raised(dg_work *w, dg_value x, uint64_t n)
{
    dg_value power = x;
    while (--n)
        power = dg_value_mul(w, power, x);
    return power;
}

/* Orders the root of x, which for degree 1 is x, against `bound`. */
static int side(dg_work *w, dg_value x, uint64_t degree, dg_value bound)
{
    if (degree % 2 == 0 && bound.negative)
        return 1;
    return dg_value_cmp(w, x, raised(w, bound, degree));
}

/* The grid whose last place is that of the last significant digit of the root of x. */
static dg_grid by_search(dg_work *w, dg_grid grid, dg_value x, uint64_t degree)
{
    const size_t kept = grid.significant;
    const dg_value one = dg_value_one(grid.radix);
    size_t up = 0, down = 0;
    x.negative = false;
    while (!dg_value_is_zero(x) && side(w, x, degree, dg_value_shift(w, one, 0, down)) < 0)
        down++;
    while (side(w, x, degree, dg_value_shift(w, one, up + 1, down)) >= 0)
        up++;
    grid.significant = 0;
    grid.places = kept + down > up + 1 ? kept + down - up - 1 : 0;
    grid.zeros = kept + down > up + 1 ? 0 : up + 1 - kept - down;
    return grid;
}

static void check_rounded(dg_work *w, dg_value result, dg_value x, uint64_t degree, dg_grid grid)
{
    note_value("result", result);
    if (grid.significant) {
        CHECK(dg_grid_places(grid, result) ==
              (dg_value_is_zero(x) ? 0 : by_search(w, grid, result, 1).places));
        grid = by_search(w, grid, x, degree);
    }
    const dg_value units = dg_value_reduce(w, dg_value_div(w, result, on_grid(w, grid, 1, 1)));
    CHECK(is_sound_value(result) && dg_value_is_whole(units));
    const interval i = interval_of(grid, x.negative, slow_mod(units.top, 2));
    const int from_low =
        side(w, x, degree, dg_value_add(w, result, on_grid(w, grid, i.low, i.over)));
    const int from_high =
        side(w, x, degree, dg_value_add(w, result, on_grid(w, grid, i.high, i.over)));
    CHECK(from_low > 0 || (from_low == 0 && i.has_low));
    CHECK(from_high < 0 || (from_high == 0 && i.has_high));
}

static dg_grid random_grid(const dg_base *base)
{
    const size_t places = one_in(3) ? 0 : random_digit_count(base);
    dg_grid grid = dg_base_grid(base, places, (dg_rounding)below(DG_AWAY + 1));
    if (!places && one_in(2))
        grid.zeros = random_digit_count(base);
    if (!base->negative && one_in(3))
        grid.significant = 1 + below(7);
    note("%zu places, %zu zeros, %zu significant, mode %d", places, grid.zeros, grid.significant,
         (int)grid.mode);
    return grid;
}

static dg_value operand(dg_work *w, const dg_base *base)
{
    if (one_in(3))
        base = random_base(w);
    const size_t digits = random_digit_count(base);
    return (one_in(2) ? random_integer : random_rational)(w, base, digits);
}

/* Half of these are where some mode changes its mind: on the grid, halfway, or at a chop's end. */
static dg_value exact_value(dg_work *w, const dg_base *base, dg_grid grid)
{
    if (one_in(2))
        return operand(w, base);
    const int64_t overs[] = {
        1, 2, 2, -2, (int64_t)base->radix.base + 1, -(int64_t)base->radix.base - 1};
    const dg_value point = dg_value_mul(w, random_integer(w, base, 5), on_grid(w, grid, 1, 1));
    return dg_value_add(w, point, on_grid(w, grid, 1, PICK(overs)));
}

static void values(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_grid grid = random_grid(base);
    const dg_value x = exact_value(w, base, grid);
    note_value("x", x);
    check_rounded(w, dg_value_round(w, x, grid), x, 1, grid);
}

static void quotients(dg_work *w)
{
    const dg_base *const base = random_base(w);
    dg_grid grid = random_grid(base);
    const dg_value x = exact_value(w, base, grid), lowest = dg_value_reduce(w, x);
    dg_value b = operand(w, base), rem;
    if (dg_value_is_zero(b) || one_in(2)) /* two integers */
        b = dg_value_of(dg_value_bottom(lowest), one_in(2));
    const dg_value a = dg_value_reduce(w, dg_value_mul(w, x, b));
    note_value("a", a);
    note_value("b", b);
    const dg_value q = dg_value_divrem(w, a, b, grid, &rem);
    CHECK(is_sound_value(rem) && is_same_value(w, a, dg_value_add(w, dg_value_mul(w, q, b), rem)));
    CHECK(is_same_value(w, dg_value_divrem(w, a, b, grid, NULL), q));
    if (grid.mode == DG_EUCLID) {
        CHECK(!rem.negative);
        grid.mode = b.negative ? DG_CEIL : DG_FLOOR;
    }
    check_rounded(w, q, x, 1, grid);
}

static void roots(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_grid grid = random_grid(base);
    dg_value x = exact_value(w, base, grid), rem;
    if (x.negative || one_in(2))
        x = dg_value_mul(w, x, x);
    note_value("x", x);
    const dg_value root = dg_value_sqrtrem(w, x, grid, &rem);
    CHECK(is_sound_value(rem) && !root.negative);
    CHECK(is_same_value(w, x, dg_value_add(w, dg_value_mul(w, root, root), rem)));
    CHECK(is_same_value(w, dg_value_sqrtrem(w, x, grid, NULL), root));
    check_rounded(w, root, x, 2, grid);
}

static dg_value ratio(dg_work *w, int64_t top, uint64_t bottom, const dg_radix *radix)
{
    return dg_value_div(w, dg_value_from(w, top, radix), dg_value_from(w, bottom, radix));
}

/* Most are exact powers of a point where some mode changes its mind, or their close neighbours. */
static void rational_powers(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_grid grid = random_grid(base);
    const uint64_t q = 1 + below(7), p = one_in(2) ? 1 : 1 + below(4);
    dg_value x = exact_value(w, base, grid);
    if (!one_in(4) || (x.negative && q % 2 == 0))
        x = raised(w, x, q);
    if (one_in(2))
        x = dg_value_add(w, x,
                         dg_value_shift(w, one_in(2) ? x : dg_value_neg(x), 0, 1 + below(150)));
    note_value("x", x);
    note("to the power %d/%d", (int)p, (int)q);
    const bool inverse = !dg_value_is_zero(x) && one_in(4);
    const dg_value given = inverse ? dg_value_div(w, dg_value_one(&base->radix), x) : x;
    const dg_value n = ratio(w, inverse ? -(int64_t)p : (int64_t)p, q, &base->radix);
    const dg_value result = dg_value_pow_ratio(w, given, n, &grid, &base->radix, base->max_digits);
    check_rounded(w, result, raised(w, x, p), q, grid);
}

/* None of these could be written out in any memory. */
static void extremes(dg_work *w)
{
    const dg_base *const base = random_base(w), *const decimal = base_named(w, "10");
    const size_t far = (size_t)1 << 44;
    const dg_value x =
        dg_value_shift(w, dg_value_from(w, one_in(2) ? 9996 : -9996, &decimal->radix), 0, far);
    const dg_value near = dg_value_shift(w, x, far - 250, 0);
    dg_grid grid = dg_base_grid(base, below(4), (dg_rounding)below(DG_AWAY + 1));
    CHECK(is_same_value(w, dg_value_round(w, x, grid), dg_value_round(w, near, grid)));
    CHECK(x.negative || is_same_value(w, dg_value_sqrtrem(w, x, grid, NULL),
                                      dg_value_sqrtrem(w, near, grid, NULL)));

    grid = dg_base_grid(decimal, 0, DG_NEAREST);
    grid.significant = 3;
    const dg_value carried = dg_value_round(w, x, grid);
    CHECK(dg_nat_is_one(carried.top) && carried.places == far - 4);
    CHECK(dg_grid_places(grid, carried) == far - 2);

    dg_grid absurd[] = {grid, dg_base_grid(base, 0, DG_AWAY),
                        dg_base_grid(base_named(w, "7"), 0, DG_EVEN)};
    absurd[0].significant = absurd[1].zeros = one_in(2) ? far : SIZE_MAX;
    absurd[2].significant = 3;
    const dg_mark mark = w->top;
    for (size_t i = 0; i < DG_COUNT(absurd); i++) {
        dg_value_round(w, x, absurd[i]);
        CHECK(w->status == DG_TOO_LARGE);
        dg_work_retry(w, mark);
    }
}

int main(void)
{
    RUN(extremes, 300);
    RUN_EVERYWHERE(values, 1200);
    RUN_EVERYWHERE(quotients, 1200);
    RUN_EVERYWHERE(roots, 1200);
    RUN_EVERYWHERE(rational_powers, 200);
    return 0;
}
