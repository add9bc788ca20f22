/* In halves of the last place the power is some T with T^q = N / D. Logarithms guess its whole part
 * t, and the signs of the remainders N - D t^q and N - D (t + 1)^q prove it. The terms are cut to
 * 64 bits, so a sign counts only if the remainder is more than the cuts can explain. Every mode
 * rounds all that lies between t and t + 1 alike. */
#include "num/word_power.h"

#include "nat/root.h"

enum { MOST_BITS = 57, MOST_STEPS = 3 };

/* mantissa 2^exponent, with the top bit set. A cut lowers it by less than 2^-63 of itself. */
typedef struct {
    uint64_t mantissa;
    int64_t exponent;
} rough;

/* One cut. x is not 0. */
DG_INLINE rough rough_of(dg_wide x)
{
    const uint32_t bits = dg_wide_bit_length(x);
    return (rough){(uint64_t)(x << (128 - bits) % 128 >> 64), (int64_t)bits - 64};
}

/* One cut more than the factors have. */
DG_INLINE rough times(rough a, rough b)
{
    const dg_wide product = (dg_wide)a.mantissa * b.mantissa;
    const uint64_t high = (uint64_t)(product >> 64), is_full = high >> 63;
    return (rough){is_full ? high : (uint64_t)(product >> 63),
                   a.exponent + b.exponent + 63 + (int64_t)is_full};
}

/* Fewer than (c + 1) n cuts, if x has c. n is not 0. */
DG_INLINE rough raised(rough x, uint32_t n)
{
    rough power = x;
    for (uint32_t bit = dg_bit_length(n / 2); bit-- > 0;) {
        power = times(power, power);
        if (n >> bit & 1)
            power = times(power, x);
    }
    return power;
}

/* b - a, in units of the last bit of the larger, to within 1; 2^63 or more if they are far apart.
 */
DG_INLINE dg_signed_wide gap(rough a, rough b)
{
    const int64_t apart = b.exponent - a.exponent;
    const uint64_t x = apart > 1 ? 0 : a.mantissa >> (apart > 0);
    return (dg_signed_wide)(apart < -1 ? 0 : b.mantissa >> (apart < 0)) - x;
}

typedef struct {
    rough n, d;
    uint32_t q;
    uint64_t slack; /* more than the cuts can take from a gap */
} radical;

DG_INLINE dg_signed_wide remainder_at(const radical *r, uint64_t t)
{
    return t ? gap(times(raised(rough_of(t), r->q), r->d), r->n) : r->n.mantissa;
}

/* Corrects the guess by Newton's step until it is proved. */
static bool prove(const radical *r, uint64_t *t)
{
    for (uint32_t step = 0; step < MOST_STEPS && !(*t >> MOST_BITS); step++) {
        const dg_signed_wide rest = remainder_at(r, *t);
        if (rest > r->slack && -remainder_at(r, *t + 1) > r->slack)
            return true;
        const double change = (double)rest / (double)r->n.mantissa * (double)*t / r->q;
        *t += (uint64_t)((int64_t)change - (rest < 0) + (rest >= 0 && change < 1));
    }
    return false;
}

/* The last place of a power with that logarithm, or now and then the one after. */
static ptrdiff_t scale_for(double log, double digit, const dg_grid *grid)
{
    enum { FAR = 1024 };
    if (!grid->significant)
        return dg_grid_scale(*grid);
    const double digits = log / digit - 0x1p-20;
    if (digits < -FAR || digits > FAR)
        return FAR;
    return (ptrdiff_t)grid->significant - 1 - ((ptrdiff_t)(digits + FAR) - FAR);
}

/* Rounds t + 1/2 halves of a place. */
static bool round_halves(dg_word *r, uint64_t t, ptrdiff_t scale, bool negative,
                         const dg_word_grid *g)
{
    const dg_word_grid own = {g->to, g->to, g->grid};
    const size_t digits = g->grid.significant;
    dg_wide quarters = 2 * t + 1;
    dg_word x;
    if ((digits && dg_wide_digits(t / 2, g->to) < digits) ||
        (scale < 0 && !dg_wide_scale(&quarters, g->to, (size_t)-scale)))
        return false;
    dg_word_set(&x, quarters, negative, scale < 0 ? 0 : (uint32_t)scale);
    return dg_word_divide(r, &x, &(dg_word){4, 0}, &own);
}

bool dg_word_power(dg_word *r, const dg_word *a, const dg_word *b, uint32_t p, uint32_t q,
                   const dg_word_grid *g)
{
    const bool negative = (a->units ^ b->units) < 0;
    dg_wide top = dg_word_magnitude(a), bottom = dg_word_magnitude(b);
    if (!top || !bottom || !p || (negative && q % 2 == 0) ||
        (g->grid.negative_base && g->grid.mode == DG_CHOP) ||
        !dg_wide_scale(&top, g->from, b->places) || !dg_wide_scale(&bottom, g->from, a->places))
        return false;
    const double log = dg_log2((double)top / (double)bottom) * p / q;
    const double digit = dg_log2((double)(uint64_t)g->to->at[1]);
    const ptrdiff_t scale = scale_for(log, digit, &g->grid);
    const size_t steps = (size_t)(scale < 0 ? -scale : scale);
    const double bits = log + (double)scale * digit + 1;
    if (steps >= g->to->count || bits >= MOST_BITS)
        return false;
    radical x = {raised(rough_of(top), p), raised(rough_of(bottom), p), q,
                 4 * (2 * (uint64_t)p + 3 * (uint64_t)q + 2) + 2};
    rough *const scaled = scale < 0 ? &x.d : &x.n;
    *scaled = times(*scaled, raised(rough_of(g->to->at[steps]), q));
    x.n.exponent += q;
    uint64_t t = bits < 0 ? 0 : dg_exp2(bits);
    return prove(&x, &t) && round_halves(r, t, scale, negative && p % 2, g);
}
