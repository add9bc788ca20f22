/* A guess z at the q-th root of N / D leaves the remainder N - D z^q. Call that e N. Newton's step
 * z + z e / q squares e, and divides only by N, which is short for the root of a short number. The
 * precision doubles with each step, and powers are cut to it, so the time grows with log q.
 *
 * The steps prove nothing. The remainder of the last guess does: if it is under R^-n of N as
 * computed, then all cuts together leave |e| < 1.1 R^-n, and z is within 2 R^-n of the root. */
#include "nat/root.h"

typedef struct {
    dg_float magnitude;
    bool negative;
} signed_float;

/* Exact; the two must not be far apart in size. */
static signed_float add(dg_work *w, dg_float a, signed_float b)
{
    const dg_signed_wide unit =
        a.exponent < b.magnitude.exponent ? a.exponent : b.magnitude.exponent;
    const dg_nat x = dg_float_units(w, a, unit), y = dg_float_units(w, b.magnitude, unit);
    if (!b.negative)
        return (signed_float){{dg_nat_add(w, x, y), unit}, false};
    const bool negative = dg_nat_cmp(x, y) < 0;
    return (signed_float){{negative ? dg_nat_sub(w, y, x) : dg_nat_sub(w, x, y), unit}, negative};
}

/* D z^q */
static dg_float raised(dg_work *w, const dg_radical *r, dg_float z, size_t limbs)
{
    const size_t kept = limbs + DG_ROOT_GUARD;
    return dg_float_mul(w, dg_float_pow(w, z, r->degree, kept), dg_float_cut(r->bottom, kept),
                        kept);
}

static signed_float remainder_of(dg_work *w, const dg_radical *r, dg_float z, size_t limbs)
{
    return add(w, dg_float_cut(r->top, limbs + DG_ROOT_GUARD),
               (signed_float){raised(w, r, z, limbs), true});
}

/* An n with |e| < R^-n, which is at most 2 short of the best; no more than `most`. */
static size_t limbs_proved(const dg_radical *r, signed_float remainder, size_t most)
{
    const dg_signed_wide n = dg_float_size(r->top) - 1 - dg_float_size(remainder.magnitude);
    if (!remainder.magnitude.mantissa.length || n > (dg_signed_wide)most)
        return most;
    return n < 0 ? 0 : (size_t)n;
}

/* The correction needs only as many limbs as z lacks. */
static dg_float newton_step(dg_work *w, const dg_radical *r, dg_float z, signed_float remainder,
                            size_t limbs)
{
    const size_t kept = limbs + DG_ROOT_GUARD, lacking = kept - limbs_proved(r, remainder, kept);
    if (!lacking)
        return z;
    const dg_float degree = dg_float_of(dg_nat_from(w, r->degree, z.mantissa.radix));
    const dg_float divisor = dg_float_mul(w, dg_float_cut(r->top, lacking), degree, lacking);
    const dg_float product = dg_float_mul(w, dg_float_cut(z, lacking),
                                          dg_float_cut(remainder.magnitude, lacking), lacking);
    const signed_float change = {dg_float_div(w, product, divisor, lacking), remainder.negative};
    return dg_float_cut(add(w, z, change).magnitude, kept);
}

/* Steps on from a guess with |e| < 1/2 until |e| < R^-limbs. */
static dg_float proved(dg_work *w, const dg_radical *r, dg_float z, size_t limbs)
{
    const dg_mark mark = w->top;
    while (dg_ok(w)) {
        const signed_float remainder = remainder_of(w, r, z, limbs);
        if (limbs_proved(r, remainder, limbs) == limbs)
            break;
        z = newton_step(w, r, z, remainder, limbs);
        dg_nat_keep(w, mark, z.mantissa);
    }
    dg_nat_keep(w, mark, z.mantissa);
    return z;
}

/* ln(a / b), to about 2^-38 where that is small. */
static double log_of_ratio(dg_float a, dg_float b)
{
    a = dg_float_cut(a, 3);
    b = dg_float_cut(b, 3);
    const double limb = dg_log2((double)a.mantissa.radix->limb.value);
    const double leading = dg_nat_log2(a.mantissa) - dg_nat_log2(b.mantissa);
    return DG_LN_2 * (leading + (double)(a.exponent - b.exponent) * limb);
}

/* e^t - 1: the series for a small part of t, and then squarings. */
static double exp_minus_one(double t)
{
    static const double inverses[] = {1.0 / 8, 1.0 / 7, 1.0 / 6, 1.0 / 5,
                                      1.0 / 4, 1.0 / 3, 1.0 / 2};
    uint32_t halvings = 0;
    while (t > 0x1p-4 || t < -0x1p-4) {
        t /= 2;
        halvings++;
    }
    double s = t;
    for (size_t i = 0; i < DG_COUNT(inverses); i++)
        s = t + t * inverses[i] * s;
    for (; halvings; halvings--)
        s *= 2 + s;
    return s;
}

/* s is not 0. */
static signed_float from_double(dg_work *w, double s, const dg_radix *radix)
{
    const double limb = (double)radix->limb.value;
    double magnitude = s < 0 ? -s : s;
    dg_signed_wide exponent = 0;
    for (; magnitude >= 0x1p120; exponent++)
        magnitude /= limb;
    for (; magnitude < 0x1p56; exponent--)
        magnitude *= limb;
    return (signed_float){{dg_nat_from(w, (dg_wide)magnitude, radix), exponent}, s < 0};
}

/* Newton's step needs z^q to be near N / D, which for a large q takes more bits than a double has.
 * So a power of R just under the root is corrected by logarithms, some 40 bits at a time. */
static dg_float first_guess(dg_work *w, const dg_radical *r)
{
    const dg_radix *const radix = r->top.mantissa.radix;
    const dg_signed_wide least = dg_float_size(r->top) - 1 - dg_float_size(r->bottom);
    dg_float z = {dg_nat_one(radix), least / r->degree - (least < 0)};
    while (dg_ok(w)) {
        const double gap = log_of_ratio(r->top, raised(w, r, z, 2));
        if (!dg_ok(w) || (gap < 0x1p-10 && gap > -0x1p-10))
            break;
        signed_float change = from_double(w, exp_minus_one(gap / (double)r->degree), radix);
        change.magnitude = dg_float_mul(w, change.magnitude, z, DG_ROOT_GUARD);
        z = dg_float_cut(add(w, z, change).magnitude, 2 + DG_ROOT_GUARD);
    }
    return z;
}

/* A guess that should pass for that many limbs. */
static dg_float guess(dg_work *w, const dg_radical *r, size_t limbs)
{
    if (limbs <= 2)
        return first_guess(w, r);
    const dg_mark mark = w->top;
    const size_t half = limbs / 2 + 1;
    dg_float z = half <= 2 ? proved(w, r, first_guess(w, r), half) : guess(w, r, half);
    z = newton_step(w, r, z, remainder_of(w, r, z, limbs), limbs);
    dg_nat_keep(w, mark, z.mantissa);
    return z;
}

void dg_root_bounds(dg_work *w, const dg_radical *r, size_t limbs, dg_float *low, dg_float *high)
{
    const dg_float z = proved(w, r, guess(w, r, limbs), limbs);
    const dg_signed_wide unit = dg_float_size(z) - (dg_signed_wide)limbs - 2;
    const dg_nat middle = dg_float_units(w, z, unit), one = dg_nat_one(middle.radix);
    const dg_nat error = dg_nat_mul_word(w, dg_nat_add(w, dg_nat_high(middle, limbs), one), 5);
    *low = (dg_float){dg_ok(w) ? dg_nat_sub(w, middle, error) : middle, unit};
    *high = (dg_float){dg_nat_add(w, middle, error), unit};
}

/* Orders root^degree against x. */
static int compare_power(uint64_t root, uint32_t degree, dg_wide x)
{
    dg_wide power = root;
    while (--degree)
        if (__builtin_mul_overflow(power, (dg_wide)root, &power))
            return 1;
    return power < x ? -1 : power > x;
}

uint64_t dg_exp2(double log)
{
    const int32_t whole = (int32_t)log;
    const double part = 1 + exp_minus_one((log - whole) * DG_LN_2);
    return (uint64_t)(int64_t)(part * (double)(INT64_C(1) << whole));
}

/* The root is under 2^43, so logarithms all but find it. */
uint64_t dg_wide_root(dg_wide x, uint32_t degree, bool *exact)
{
    uint64_t root = dg_exp2(x ? dg_log2((double)x) / degree : 0);
    while (compare_power(root + 1, degree, x) <= 0)
        root++;
    int order;
    while ((order = compare_power(root, degree, x)) > 0)
        root--;
    *exact = order == 0;
    return root;
}

/* The bounds are less than 1 apart, so they leave one candidate at most. */
bool dg_nat_exact_root(dg_work *w, dg_nat x, uint64_t degree, dg_nat *root)
{
    *root = x;
    if (dg_nat_cmp(x, dg_nat_one(x.radix)) <= 0)
        return true;
    if (degree > x.length * DG_LIMB_BITS)
        return false;
    if (degree == 2) {
        dg_nat rem;
        *root = dg_nat_sqrt(w, x, &rem);
        return !rem.length;
    }
    if (x.length <= 2) {
        bool exact;
        const dg_wide value = (dg_wide)dg_nat_limb(x, 1) * x.radix->limb.value + x.limbs[0];
        *root = dg_nat_from(w, dg_wide_root(value, (uint32_t)degree, &exact), x.radix);
        return exact;
    }
    const dg_radical r = {dg_float_of(x), dg_float_of(dg_nat_one(x.radix)), degree};
    dg_float low, high;
    dg_root_bounds(w, &r, x.length / degree + 2, &low, &high);
    *root = dg_float_units(w, high, 0);
    return dg_nat_cmp(dg_float_units(w, low, 0), *root) != 0 &&
           dg_nat_cmp(dg_nat_pow(w, *root, degree), x) == 0;
}
