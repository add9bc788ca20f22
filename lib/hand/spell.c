/* From a value to its digits, and back. Limbs hold the digits of the magnitude in base |b|. Giving
 * each digit the sign of the number and of its place, and carrying once, turns those into the
 * digits of base b, and the other way round. */
#include "hand/digit.h"

#include "text/period.h"
#include "text/write.h"

static const char TOO_LONG[] = "a textbook method takes numbers of up to 2000 digits";
static const char GROWN_TOO_LONG[] =
    "a textbook method keeps results and scales within 20000 digits";

/* Whether x is too long for `most` digits, by the size of its terms alone. The terms of a ratio
 * get twice the room, as they need not be in lowest terms. */
static bool clearly_longer(dg_value x, const dg_base *base, size_t most)
{
    const double bits = 2 * ((double)most + 1) * dg_log2((double)base->radix.base);
    return dg_nat_log2(x.top) > bits || dg_nat_log2(x.bottom) > bits || (double)x.places > bits;
}

/* x as an integer and a count of places. A denominator of n bits that divides any power of the
 * base divides the n-th. */
static dg_value as_finite_fraction(dg_work *w, dg_value x, const dg_radix *radix)
{
    x = dg_value_rebase(w, x, radix);
    if (!x.bottom.length)
        return x;
    const size_t places = (size_t)dg_nat_log2(x.bottom) + 1;
    dg_nat rest = dg_nat_zero(radix);
    const dg_nat top = dg_nat_div(w, dg_nat_shift_up(w, x.top, places), x.bottom, &rest);
    if (rest.length)
        dg_fail_because(
            w, DG_BAD_NUMBER,
            "a textbook method needs an integer or a finite fraction in the input base");
    return dg_value_make(w, top, dg_nat_zero(radix), x.places + places, x.negative);
}

static dg_digits spell_fraction(dg_work *w, const dg_base *base, dg_value x)
{
    const ptrdiff_t low = -(ptrdiff_t)x.places;
    const dg_tally tally = dg_tally_new(w, low, low + (ptrdiff_t)dg_nat_digits(x.top));
    const int64_t sign = base->negative && x.negative ? -1 : 1;
    dg_limb limb = 0;
    for (size_t i = 0; i < tally.length; i++, limb /= base->radix.base) {
        if (i % base->radix.digits == 0)
            limb = x.top.limbs[i / base->radix.digits];
        tally.entry[i] =
            sign * dg_place_sign(base, low + (ptrdiff_t)i) * (int64_t)(limb % base->radix.base);
    }
    return dg_digits_marked(dg_digits_settle(w, base, tally, NULL), x.negative && !base->negative);
}

static dg_digits spell_within(dg_work *w, const dg_base *base, dg_value x, size_t most,
                              const char *cause)
{
    if (clearly_longer(x, base, most))
        dg_fail_because(w, DG_TOO_LARGE, cause);
    if (!dg_ok(w))
        return dg_digits_zero(base);
    const dg_digits digits = spell_fraction(w, base, as_finite_fraction(w, x, &base->radix));
    if (dg_digits_width(digits) > most)
        dg_fail_because(w, DG_TOO_LARGE, cause);
    return dg_ok(w) ? digits : dg_digits_zero(base);
}

dg_exact dg_spell_ratio(dg_work *w, const dg_base *base, dg_value x)
{
    x = dg_value_reduce(w, dg_value_rebase(w, x, &base->radix));
    return (dg_exact){.digits = spell_fraction(w, base, dg_value_of(x.top, x.negative)),
                      .over = spell_fraction(w, base, dg_value_of(dg_value_bottom(x), false))};
}

/* What is shown on the way is not held to the limit on results. */
static dg_exact spell_expansion(dg_work *w, const dg_base *base, dg_value x, size_t max_period)
{
    dg_base unlimited = *base;
    unlimited.max_digits = DG_MOST_PLACES;
    dg_expansion e;
    x = dg_value_reduce(w, x);
    if (dg_expand(w, x, &unlimited, max_period, &e) && dg_ok(w))
        return (dg_exact){.digits = spell_fraction(w, base, e.digits),
                          .places = (ptrdiff_t)(e.places + e.period),
                          .period = (ptrdiff_t)e.period};
    return dg_spell_ratio(w, base, x);
}

dg_exact dg_spell_exact(dg_work *w, const dg_base *base, dg_value x, size_t places)
{
    x = dg_value_rebase(w, x, &base->radix);
    dg_exact exact = x.bottom.length ? spell_expansion(w, base, x, DG_DEFAULT_MAX_PERIOD)
                                     : dg_exact_of(spell_fraction(w, base, x));
    if (dg_exact_ends(exact))
        exact.places = dg_higher(exact.places, (ptrdiff_t)places);
    return exact;
}

dg_exact dg_spell_repeating(dg_work *w, const dg_base *base, dg_value x)
{
    if (clearly_longer(x, base, DG_HAND_OPERAND))
        dg_fail_because(w, DG_TOO_LARGE, TOO_LONG);
    const dg_exact exact =
        spell_expansion(w, base, dg_value_rebase(w, x, &base->radix), DG_HAND_OPERAND);
    if (exact.over.base ||
        dg_higher(dg_digits_end(exact.digits), 0) + exact.places > DG_HAND_OPERAND)
        dg_fail_because(w, DG_TOO_LARGE, TOO_LONG);
    return dg_ok(w) ? exact : dg_exact_of(dg_digits_zero(base));
}

void dg_hand_admit(dg_work *w, const dg_hand *hand, dg_value x)
{
    const dg_mark mark = w->top;
    if (hand->method == DG_BY_NEGATE)
        (void)dg_spell_repeating(w, hand->base, x);
    else
        (void)spell_within(w, hand->base, x, DG_HAND_OPERAND, TOO_LONG);
    dg_release(w, mark);
}

const dg_base *dg_own_base(const dg_base *declared, dg_value x)
{
    const uint64_t size = dg_value_radix(x)->base;
    for (const char *letter = "xob"; *letter && size != declared->radix.base; letter++)
        if (dg_base_of_prefix(*letter)->radix.base == size)
            return dg_base_of_prefix(*letter);
    return declared;
}

dg_digits dg_spell_number(dg_work *w, const dg_base *base, dg_value x)
{
    return spell_within(w, base, x, DG_HAND_LONGEST, GROWN_TOO_LONG);
}

dg_digits dg_spell_integer(dg_work *w, const dg_base *base, dg_value x)
{
    return dg_spell_number(w, base, dg_value_integer(w, x));
}

dg_digits dg_spell_modulus(dg_work *w, const dg_hand *hand)
{
    const dg_digits digits = dg_spell_integer(w, hand->base, *hand->modulus);
    if (dg_digits_sign(digits) == 0)
        dg_fail(w, DG_ZERO_DIVISOR);
    if (dg_digits_sign(digits) < 0)
        dg_fail_because(w, DG_BAD_ARGUMENT, "the modulus must be positive");
    return digits;
}

bool dg_within_longest(dg_work *w, double digits)
{
    if (digits > DG_HAND_LONGEST)
        dg_fail_because(w, DG_TOO_LARGE, GROWN_TOO_LONG);
    return dg_ok(w);
}

dg_value dg_digits_value(dg_work *w, dg_digits x)
{
    const dg_radix *const radix = &x.base->radix;
    const int sign = dg_digits_sign(x);
    dg_base positive = *x.base;
    positive.negative = false;
    const dg_tally tally = dg_tally_new(w, x.low, dg_digits_end(x));
    for (size_t i = 0; i < tally.length; i++)
        tally.entry[i] = (int64_t)x.digit[i] * (x.minus ? 1 : sign) *
                         dg_place_sign(x.base, x.low + (ptrdiff_t)i);
    const dg_digits size = dg_digits_settle(w, &positive, tally, NULL);

    const ptrdiff_t places = dg_digits_places(size);
    const size_t digits = (size_t)(dg_digits_end(size) + places);
    const size_t length = dg_ceil_div(digits, radix->digits);
    dg_limb *const limbs = dg_take(w, length, sizeof *limbs);
    if (!limbs || !length)
        return dg_value_zero(radix);
    for (size_t i = 0; i < length; i++) {
        limbs[i] = 0;
        for (size_t j = (i + 1) * radix->digits; j-- > i * radix->digits;)
            limbs[i] = limbs[i] * radix->base + dg_digits_at(size, (ptrdiff_t)j - places);
    }
    return (dg_value){dg_nat_of(limbs, length, radix), dg_nat_zero(radix), (size_t)places,
                      sign < 0};
}
