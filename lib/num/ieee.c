/* Without its sign, a pattern is (e - least) 2^fraction + m for the number m 2^(e - fraction),
 * where m includes the hidden bit and e is never under the least exponent. That holds for subnormal
 * numbers too, and lets a carry out of m raise the exponent. */
#include "num/ieee.h"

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

/* The magnitude m 2^e, where m is odd, or 0 and then e is too. */
typedef struct {
    uint64_t m;
    int32_t e;
    bool negative;
} finite;

static uint64_t without_sign(uint64_t pattern, uint32_t bits)
{
    return pattern & (((uint64_t)1 << (bits - 1)) - 1);
}

/* Returns false for an infinity or a NaN. */
static bool decoded(finite *x, uint64_t pattern, uint32_t bits)
{
    const format f = format_of(bits);
    const uint64_t magnitude = without_sign(pattern, bits);
    const uint64_t raised = dg_max(magnitude >> f.fraction, 1) - 1;
    const uint64_t m = magnitude - (raised << f.fraction);
    const int32_t zeros = m ? __builtin_ctzll(m) : 0;
    const int32_t e = f.least + (int32_t)raised - (int32_t)f.fraction + zeros;
    *x = (finite){m >> zeros, m ? e : 0, pattern >> (bits - 1) & 1};
    return magnitude < f.infinity;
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
    finite x;
    if (!decoded(&x, pattern, bits))
        dg_fail_because(w, DG_BAD_NUMBER,
                        without_sign(pattern, bits) == format_of(bits).infinity
                            ? "the pattern is an infinity"
                            : "the pattern is a NaN");
    if (!dg_ok(w))
        return dg_value_zero(radix);
    if (x.e < 0)
        return halved(w, x.m, (uint32_t)-x.e, x.negative, radix);
    return dg_value_of(times_power(w, dg_nat_from(w, x.m, radix), 2, (uint32_t)x.e), x.negative);
}

bool dg_word_from_ieee(dg_word *top, dg_word *bottom, uint64_t pattern, uint32_t bits)
{
    finite x;
    if (!decoded(&x, pattern, bits) || x.e < -126 || x.e + (int32_t)dg_bit_length(x.m) > 127)
        return false;
    const uint32_t up = x.e > 0 ? (uint32_t)x.e : 0, down = up - (uint32_t)x.e;
    dg_word_set(top, (dg_wide)x.m << up, x.negative, 0);
    dg_word_set(bottom, (dg_wide)1 << down, false, 0);
    return true;
}

/* |x| 2^shift, cut to an integer of 56 to 58 bits whose last is set if anything was cut. That
 * rounds to 53 bits or fewer as x does. */
typedef struct {
    uint64_t bits;
    int32_t shift;
} leading;

enum { LEADING_BITS = 57 };

/* Of top / bottom, where neither is 0. */
DG_INLINE leading leading_of_ratio(dg_wide top, uint64_t bottom)
{
    const int32_t shift =
        LEADING_BITS + (int32_t)dg_bit_length(bottom) - (int32_t)dg_wide_bit_length(top);
    const uint32_t up = shift > 0 ? (uint32_t)shift : 0, down = up - (uint32_t)shift;
    const uint64_t q = (uint64_t)((top << up >> down) / bottom);
    return (leading){q | ((dg_wide)q * bottom << down != top << up), shift};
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

/* What to add to a magnitude so that cutting it to a multiple of `unit` rounds it. */
DG_INLINE uint64_t push_for(dg_rounding mode, uint64_t bits, uint64_t unit, bool negative)
{
    switch (mode) {
    case DG_NEAREST:
        return unit / 2;
    case DG_EVEN:
        return unit / 2 - !(bits & unit);
    case DG_FLOOR:
    case DG_EUCLID:
        return (unit - 1) * negative;
    case DG_CEIL:
        return (unit - 1) * !negative;
    case DG_AWAY:
        return unit - 1;
    default:
        return 0;
    }
}

/* Returns false if the number is too large. To drop 59 bits or more leaves under a half in any
 * case. */
DG_INLINE bool encoded(uint64_t *pattern, leading l, bool negative, uint32_t bits, dg_rounding mode)
{
    const format f = format_of(bits);
    const int32_t first = (int32_t)dg_bit_length(l.bits) - 1 - l.shift;
    const int32_t e = first < f.least ? f.least : first;
    if (e > 1 - f.least)
        return false;
    const size_t dropped = dg_min((uint32_t)(e + l.shift) - f.fraction, LEADING_BITS + 2);
    const uint64_t m =
        (l.bits + push_for(mode, l.bits, (uint64_t)1 << dropped, negative)) >> dropped;
    const uint64_t magnitude = ((uint64_t)(e - f.least) << f.fraction) + m;
    *pattern = magnitude | (uint64_t)negative << (bits - 1);
    return magnitude < f.infinity;
}

uint64_t dg_value_to_ieee(dg_work *w, dg_value x, uint32_t bits, dg_rounding mode)
{
    uint64_t pattern = 0;
    if (dg_value_is_zero(x))
        return pattern;
    const dg_mark mark = w->top;
    const leading l = leading_of(w, x);
    dg_release(w, mark);
    if (dg_ok(w) && !encoded(&pattern, l, x.negative, bits, mode))
        dg_fail_because(w, DG_TOO_LARGE, "too large for a float of this width");
    return pattern;
}

bool dg_word_to_ieee(uint64_t *pattern, const dg_word *x, const dg_powers *powers, uint32_t bits,
                     dg_rounding mode)
{
    *pattern = 0;
    if (x->places >= powers->count || powers->at[x->places] >> 64)
        return false;
    return !x->units ||
           encoded(pattern, leading_of_ratio(dg_word_magnitude(x), (uint64_t)powers->at[x->places]),
                   x->units < 0, bits, mode);
}
