/* Without its sign, a pattern is (e - least) 2^fraction + m for the number m 2^(e - fraction),
 * where m includes the hidden bit and e is never under the least exponent. That holds for subnormal
 * numbers too, and lets a carry out of m raise the exponent. */
#include "num/ieee.h"

#include "nat/binary.h"
#include "num/round.h"
#include "num/size.h"

typedef struct {
    uint32_t fraction; /* bits */
    int32_t least;     /* exponent of a normal number */
    uint64_t infinity;
} format;

static format format_of(uint32_t bits)
{
    if (bits == 16)
        return (format){10, -14, 0x7c00};
    if (bits == 32)
        return (format){23, -126, 0x7f800000};
    return (format){52, -1022, UINT64_C(0x7ff0000000000000)};
}

/* x b^n, a word's worth of factors at a time. */
static dg_nat times_power(dg_work *w, dg_nat x, uint64_t b, uint32_t n)
{
    const uint32_t each = 64 / dg_bit_length(b | 1);
    x = dg_nat_mul_word(w, x, dg_limb_pow(b, n % each));
    if (n < each)
        return x;
    return dg_nat_mul(w, x, dg_nat_pow(w, dg_nat_from(w, dg_limb_pow(b, each), x.radix), n / each));
}

/* m / 2^k. If B is 2^t b, then 1 / 2^t is b / B. */
static dg_value halved(dg_work *w, uint64_t m, uint32_t k, bool negative, const dg_radix *radix)
{
    const uint32_t t = (uint32_t)__builtin_ctzll(radix->base);
    if (!t)
        return dg_value_make(w, dg_nat_from(w, m, radix), times_power(w, dg_nat_one(radix), 2, k),
                             0, negative);
    const uint32_t places = (k + t - 1) / t;
    const dg_nat top = dg_nat_from(w, (dg_wide)m << (places * t - k), radix);
    return dg_value_make(w, times_power(w, top, radix->base >> t, places), dg_nat_zero(radix),
                         places, negative);
}

dg_value dg_value_from_ieee(dg_work *w, uint64_t pattern, uint32_t bits, const dg_radix *radix)
{
    const format f = format_of(bits);
    const bool negative = pattern >> (bits - 1) & 1;
    pattern &= ((uint64_t)1 << (bits - 1)) - 1;
    if (pattern >= f.infinity)
        dg_fail_because(w, DG_BAD_NUMBER,
                        pattern == f.infinity ? "the pattern is an infinity"
                                              : "the pattern is a NaN");
    if (!pattern || !dg_ok(w))
        return dg_value_zero(radix);
    const uint64_t raised = dg_max(pattern >> f.fraction, 1) - 1;
    const uint64_t m = pattern - (raised << f.fraction);
    const int32_t zeros = __builtin_ctzll(m);
    const int32_t e = f.least + (int32_t)raised - (int32_t)f.fraction + zeros;
    if (e < 0)
        return halved(w, m >> zeros, (uint32_t)-e, negative, radix);
    return dg_value_of(times_power(w, dg_nat_from(w, m >> zeros, radix), 2, (uint32_t)e), negative);
}

/* |x| 2^shift, cut to an integer of 56 to 58 bits whose last is set if anything was cut. That
 * rounds to 53 bits or fewer as x does. */
typedef struct {
    uint64_t bits;
    int32_t shift;
} leading;

enum { LEADING_BITS = 57 };

/* Declines unless both terms of x fit a word. */
static bool leading_of_short(dg_value x, leading *l)
{
    uint64_t top, bottom;
    if (x.places >= 64 || !dg_nat_fits(x.top, &top) || !dg_nat_fits(dg_value_bottom(x), &bottom))
        return false;
    for (size_t i = 0; i < x.places; i++)
        if (__builtin_mul_overflow(bottom, dg_value_radix(x)->base, &bottom))
            return false;
    l->shift = LEADING_BITS + (int32_t)dg_bit_length(bottom) - (int32_t)dg_bit_length(top);
    const dg_wide a = (dg_wide)top << (l->shift > 0 ? l->shift : 0);
    const uint32_t down = l->shift < 0 ? (uint32_t)-l->shift : 0;
    const uint64_t q = (uint64_t)((a >> down) / bottom);
    l->bits = q | ((dg_wide)q * bottom << down != a);
    return true;
}

/* Far outside the range of every format, one value is as good as another. */
static leading leading_of(dg_work *w, dg_value x)
{
    enum { FAR = 1100 };
    const double log = dg_value_log2(x);
    if (log > FAR || log < -FAR)
        return (leading){(uint64_t)1 << (LEADING_BITS - 1), LEADING_BITS + (log < 0 ? FAR : -FAR)};
    leading l = {.shift = LEADING_BITS - 1 - ((int32_t)(log + FAR) - FAR)};
    const dg_nat a = times_power(w, x.top, 2, l.shift > 0 ? (uint32_t)l.shift : 0);
    const dg_nat b =
        times_power(w, dg_value_denominator(w, x), 2, l.shift < 0 ? (uint32_t)-l.shift : 0);
    dg_nat rem;
    dg_nat_fits(dg_nat_div(w, a, b, &rem), &l.bits);
    l.bits |= rem.length != 0;
    return l;
}

/* bits / 2^dropped, rounded. To drop 59 bits or more leaves under a half in any case. */
static uint64_t rounded(dg_work *w, uint64_t bits, uint32_t dropped, bool negative,
                        dg_rounding mode)
{
    const uint64_t over = (uint64_t)1 << dg_min(dropped, LEADING_BITS + 2);
    const uint64_t rest = bits & (over - 1), whole = bits >> dg_min(dropped, LEADING_BITS + 2);
    const dg_unrounded x = {dg_nat_of(&whole, 1, &dg_binary), dg_nat_of(&rest, 1, &dg_binary),
                            dg_nat_of(&over, 1, &dg_binary)};
    const dg_grid grid = {.radix = &dg_binary, .mode = mode};
    return dg_nat_limb(dg_round_quotient(w, x, negative, false, grid).top, 0);
}

static uint64_t encoded(dg_work *w, leading l, format f, bool negative, dg_rounding mode)
{
    const int32_t first = (int32_t)dg_bit_length(l.bits) - 1 - l.shift;
    const int32_t e = first < f.least ? f.least : first;
    if (e > 1 - f.least)
        return f.infinity;
    const uint32_t dropped = (uint32_t)(e + l.shift) - f.fraction;
    return ((uint64_t)(e - f.least) << f.fraction) + rounded(w, l.bits, dropped, negative, mode);
}

uint64_t dg_value_to_ieee(dg_work *w, dg_value x, uint32_t bits, dg_rounding mode)
{
    if (dg_value_is_zero(x))
        return 0;
    const format f = format_of(bits);
    const dg_mark mark = w->top;
    leading l;
    if (!leading_of_short(x, &l))
        l = leading_of(w, x);
    const uint64_t pattern = dg_ok(w) ? encoded(w, l, f, x.negative, mode) : 0;
    dg_release(w, mark);
    if (pattern >= f.infinity)
        dg_fail_because(w, DG_TOO_LARGE, "too large for a float of this width");
    return pattern | (uint64_t)x.negative << (bits - 1);
}
