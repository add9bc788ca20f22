/* As in round.c, the exact value is scaled so that its last place is 1. Here it is then a ratio of
 * two words, so rounding takes one division. */
#include "num/word_round.h"

#include "nat/root.h"

/* The magnitude is top / bottom B^shift, B being the grid's base. */
typedef struct {
    dg_wide top, bottom;
    ptrdiff_t shift;
    bool negative;
} ratio;

DG_INLINE bool apply_shift(ratio *x, const dg_powers *powers)
{
    const ptrdiff_t shift = x->shift;
    x->shift = 0;
    return shift < 0 ? dg_wide_scale(&x->bottom, powers, (size_t)-shift)
                     : dg_wide_scale(&x->top, powers, (size_t)shift);
}

DG_INLINE bool ratio_of(ratio *x, const dg_word *a, const dg_word *b, const dg_word_grid *g)
{
    *x = (ratio){dg_word_magnitude(a), dg_word_magnitude(b), (ptrdiff_t)b->places - a->places,
                 (a->units ^ b->units) < 0};
    return x->bottom && (g->from == g->to || apply_shift(x, g->from));
}

DG_INLINE dg_wide quotient(dg_wide a, dg_wide b)
{
    return (a | b) >> 64 ? a / b : (uint64_t)a / (uint64_t)b;
}

/* The e with B^e <= |x| < B^(e+1), for x other than 0. */
static ptrdiff_t exponent_of(ratio x, const dg_powers *powers)
{
    const ptrdiff_t gap =
        (ptrdiff_t)dg_wide_digits(x.top, powers) - dg_wide_digits(x.bottom, powers);
    const bool is_lower = gap < 0
                              ? dg_wide_scale(&x.top, powers, (size_t)-gap) && x.top < x.bottom
                              : !dg_wide_scale(&x.bottom, powers, (size_t)gap) || x.top < x.bottom;
    return gap - is_lower + x.shift;
}

/* The places to keep of a root of x, whose degree may be 1; negative left of the point. */
DG_INLINE ptrdiff_t scale_for(const ratio *x, uint32_t degree, const dg_word_grid *g)
{
    if (!g->grid.significant || !x->top)
        return dg_grid_scale(g->grid);
    const ptrdiff_t exponent = exponent_of(*x, g->to);
    return (ptrdiff_t)g->grid.significant - 1 -
           (exponent - (exponent < 0 ? degree - 1 : 0)) / degree;
}

/* What is left over beside the whole part of a magnitude. */
typedef struct {
    bool any;
    int against_half; /* -1, 0 or 1 */
} leftover;

DG_INLINE bool goes_up(dg_rounding mode, dg_wide whole, leftover rest, bool negative)
{
    switch (mode) {
    case DG_NEAREST:
        return rest.against_half >= 0;
    case DG_EVEN:
        return rest.against_half + (int)(whole & 1) > 0;
    case DG_FLOOR:
    case DG_EUCLID:
        return rest.any & negative;
    case DG_CEIL:
        return rest.any & !negative;
    case DG_AWAY:
        return rest.any;
    default:
        return false;
    }
}

/* Significant digits that have carried into a new one lose a place. */
DG_INLINE bool store(dg_word *r, dg_wide units, ptrdiff_t scale, bool negative,
                     const dg_word_grid *g)
{
    const size_t digits = g->grid.significant;
    if (digits && digits < g->to->count && units == g->to->at[digits]) {
        units = g->to->at[digits - 1];
        scale--;
    }
    if (scale > DG_WORD_PLACES || units >> 127 ||
        (scale < 0 && !dg_wide_scale(&units, g->to, (size_t)-scale)))
        return false;
    dg_word_set(r, units, negative, scale < 0 ? 0 : (uint32_t)scale);
    return true;
}

static bool chops_negative_base(const dg_grid *grid)
{
    return grid->negative_base && grid->mode == DG_CHOP;
}

/* See chop_goes_up() in round.c, which is left the values that have two expansions. */
static bool chop(dg_wide *whole, dg_wide rest, ratio x, ptrdiff_t scale, const dg_powers *powers)
{
    const dg_wide base = powers->at[1];
    if (!dg_wide_multiply(&rest, base + 1) ||
        !dg_wide_multiply(&x.bottom, x.negative != (scale & 1) ? base : 1))
        return false;
    *whole += rest > x.bottom;
    return rest != x.bottom;
}

DG_INLINE bool round_ratio(dg_word *r, ratio x, dg_rounding mode, const dg_word_grid *g)
{
    const ptrdiff_t scale = scale_for(&x, 1, g);
    x.shift += scale;
    if (!apply_shift(&x, g->to))
        return false;
    dg_wide whole = quotient(x.top, x.bottom);
    const dg_wide rest = x.top - whole * x.bottom, other = x.bottom - rest;
    whole +=
        goes_up(mode, whole, (leftover){rest != 0, (rest > other) - (rest < other)}, x.negative);
    if (chops_negative_base(&g->grid) && !chop(&whole, rest, x, scale, g->to))
        return false;
    return store(r, whole, scale, x.negative, g);
}

DG_OWN_FRAME bool divide_in_full(dg_word *q, const dg_word *a, const dg_word *b, dg_rounding mode,
                                 const dg_word_grid *g)
{
    ratio exact;
    return ratio_of(&exact, a, b, g) && round_ratio(q, exact, mode, g);
}

/* The usual case fits single machine words throughout, where compilers make far better code. */
DG_INLINE bool divide(dg_word *q, const dg_word *a, const dg_word *b, dg_rounding mode,
                      const dg_word_grid *g)
{
    const dg_grid *const grid = &g->grid;
    const ptrdiff_t shift = (ptrdiff_t)grid->places + b->places - a->places;
    const size_t steps = (size_t)(shift < 0 ? -shift : shift);
    const uint64_t a_sign = (uint64_t)(a->units >> 127), b_sign = (uint64_t)(b->units >> 127);
    uint64_t top = ((uint64_t)a->units ^ a_sign) - a_sign,
             bottom = ((uint64_t)b->units ^ b_sign) - b_sign;
    if (!dg_word_is_narrow(a) || !dg_word_is_narrow(b) || !bottom || grid->significant ||
        grid->zeros || chops_negative_base(grid) || (g->from != g->to && a->places != b->places) ||
        grid->places > DG_WORD_PLACES || steps >= g->to->count || g->to->at[steps] >> 64 ||
        (shift < 0 ? __builtin_mul_overflow(bottom, (uint64_t)g->to->at[steps], &bottom)
                   : __builtin_mul_overflow(top, (uint64_t)g->to->at[steps], &top)))
        return divide_in_full(q, a, b, mode, g);
    const uint64_t whole = top / bottom, rest = top % bottom, other = bottom - rest;
    const bool negative = (a_sign ^ b_sign) & 1;
    const leftover left = {rest != 0, (rest > other) - (rest < other)};
    dg_word_set(q, whole + goes_up(mode, whole, left, negative), negative, (uint32_t)grid->places);
    return true;
}

static const dg_word one = {1, 0};

bool dg_word_round(dg_word *r, const dg_word *x, const dg_word_grid *g)
{
    return divide(r, x, &one, g->grid.mode, g);
}

bool dg_word_divide(dg_word *q, const dg_word *a, const dg_word *b, const dg_word_grid *g)
{
    const dg_rounding mode = g->grid.mode == DG_EUCLID && b->units < 0 ? DG_CEIL : g->grid.mode;
    return divide(q, a, b, mode, g);
}

/* With x = whole^2 + excess + rest/bottom, the root passes whole + 1/2 where excess + rest/bottom
 * passes whole + 1/4. */
static leftover leftover_of_root(dg_wide whole, dg_wide excess, dg_wide rest, dg_wide bottom)
{
    const int order = excess == whole ? (4 * rest > bottom) - (4 * rest < bottom)
                                      : (excess > whole) - (excess < whole);
    return (leftover){excess || rest, order};
}

bool dg_word_sqrt(dg_word *root, const dg_word *x, const dg_word_grid *g)
{
    ratio square;
    const dg_grid *const grid = &g->grid;
    if (x->units >= 0 && !x->places && grid->mode == DG_FLOOR &&
        !(grid->places | grid->zeros | grid->significant)) {
        dg_word_set(root, dg_wide_sqrt((dg_wide)x->units), false, 0);
        return true;
    }
    if (x->units < 0 || chops_negative_base(&g->grid) || !ratio_of(&square, x, &one, g))
        return false;
    const ptrdiff_t scale = scale_for(&square, 2, g);
    square.shift += 2 * scale;
    if (!apply_shift(&square, g->to) || square.bottom >> 125)
        return false;
    const dg_wide floor = square.bottom == 1 ? square.top : quotient(square.top, square.bottom);
    const dg_wide whole = dg_wide_sqrt(floor);
    const leftover rest = leftover_of_root(whole, floor - whole * whole,
                                           square.top - floor * square.bottom, square.bottom);
    return store(root, whole + goes_up(g->grid.mode, whole, rest, false), scale, false, g);
}

/* Twice the root, rounded down, has the half in its last bit. */
bool dg_word_root(dg_word *root, const dg_word *x, uint32_t degree, const dg_word_grid *g)
{
    ratio power;
    if (degree <= 2)
        return degree == 2 ? dg_word_sqrt(root, x, g) : degree && dg_word_round(root, x, g);
    if (degree > 64 || (x->units < 0 && degree % 2 == 0) || chops_negative_base(&g->grid) ||
        !ratio_of(&power, x, &one, g))
        return false;
    const ptrdiff_t scale = scale_for(&power, degree, g);
    power.shift += degree * scale;
    if (!apply_shift(&power, g->to) || !dg_wide_multiply(&power.top, (dg_wide)1 << degree))
        return false;
    bool is_exact;
    const dg_wide floor = quotient(power.top, power.bottom);
    const uint64_t twice = dg_wide_root(floor, degree, &is_exact);
    is_exact &= floor * power.bottom == power.top;
    const leftover rest = {twice % 2 || !is_exact, twice % 2 ? !is_exact : -1};
    const dg_wide whole = twice / 2;
    return store(root, whole + goes_up(g->grid.mode, whole, rest, power.negative), scale,
                 power.negative, g);
}

/* An expansion that ends has fewer places than its denominator has bits. */
bool dg_word_divide_exactly(dg_word *q, const dg_word *a, const dg_word *b, const dg_word_grid *g)
{
    ratio x;
    if (!ratio_of(&x, a, b, g))
        return false;
    const uint32_t room = g->to->count - dg_wide_digits(x.top, g->to);
    const size_t more = dg_min(dg_wide_bit_length(x.bottom) - 1, room ? room - 1 : 0);
    const ptrdiff_t places = (ptrdiff_t)more - x.shift;
    if (places > DG_WORD_PLACES || !dg_wide_scale(&x.top, g->to, more))
        return false;
    dg_wide units = quotient(x.top, x.bottom);
    if (units * x.bottom != x.top || (places < 0 && !dg_wide_scale(&units, g->to, (size_t)-places)))
        return false;
    dg_word_set(q, units, x.negative, places < 0 ? 0 : (uint32_t)places);
    return true;
}

bool dg_word_rebase(dg_word *r, const dg_word *x, const dg_word_grid *g)
{
    if (x->places && g->from != g->to)
        return dg_word_divide_exactly(r, x, &one, g);
    dg_word_copy(r, x);
    return true;
}
