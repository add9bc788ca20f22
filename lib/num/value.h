/* Signed rational numbers. Like a dg_nat, a dg_value is a view of limbs that never change.
 * Operands may differ in radix; a result has that of the first, or the grid's. */
#ifndef DG_VALUE_H
#define DG_VALUE_H

#include "nat/nat.h"

/* The value is top / (bottom B^places), B being the radix's base. Integers and finite fractions
 * have no bottom (its length is 0), so that they never need a gcd. A ratio need not be in lowest
 * terms. If places > 0, B does not divide top. Zero has no sign, places or bottom. */
typedef struct {
    dg_nat top, bottom;
    size_t places;
    bool negative;
} dg_value;

/* More places, or digits, than any memory holds; sums of such counts cannot overflow. */
#define DG_MOST_PLACES ((size_t)1 << 48)

static inline const dg_radix *dg_value_radix(dg_value x)
{
    return x.top.radix;
}

static inline dg_value dg_value_of(dg_nat magnitude, bool negative)
{
    return (dg_value){magnitude, dg_nat_zero(magnitude.radix), 0, negative && magnitude.length};
}

static inline dg_value dg_value_zero(const dg_radix *radix)
{
    return dg_value_of(dg_nat_zero(radix), false);
}

static inline dg_value dg_value_one(const dg_radix *radix)
{
    return dg_value_of(dg_nat_one(radix), false);
}

static inline dg_nat dg_value_bottom(dg_value x)
{
    return x.bottom.length ? x.bottom : dg_nat_one(dg_value_radix(x));
}

static inline bool dg_value_is_zero(dg_value x)
{
    return x.top.length == 0;
}

/* Whether x is an integer on its face. A ratio may still divide out: see dg_value_integer(). */
static inline bool dg_value_is_whole(dg_value x)
{
    return !x.places && !x.bottom.length;
}

static inline dg_value dg_value_neg(dg_value x)
{
    x.negative = !x.negative && x.top.length;
    return x;
}

/* value.c: the forms of a value */
dg_value dg_value_make(dg_work *w, dg_nat top, dg_nat bottom, size_t places, bool negative);
dg_value dg_value_from(dg_work *w, dg_signed_wide integer, const dg_radix *radix);
dg_nat dg_value_denominator(dg_work *w, dg_value x); /* bottom B^places */
dg_value dg_value_reduce(dg_work *w, dg_value x);    /* lowest terms, no places */
dg_value dg_value_shorten(dg_work *w, dg_value x);   /* cancels if a limb or two is left; linear */
dg_value dg_value_integer(dg_work *w, dg_value x);   /* x made whole, or DG_NOT_INTEGER */
dg_value dg_value_rebase(dg_work *w, dg_value x, const dg_radix *to);

/* compare.c: -1, 0 or 1. No places are written out unless the other number is as long. */
int dg_value_cmp(dg_work *w, dg_value a, dg_value b);

/* arithmetic.c */
dg_value dg_value_add(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_sub(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_mul(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_div(dg_work *w, dg_value a, dg_value b);               /* exact */
dg_value dg_value_shift(dg_work *w, dg_value x, size_t up, size_t down); /* x B^up / B^down */

/* power.c */
/* Computes in radix `to`. DG_TOO_LARGE if a term of the power would clearly pass `max_digits`. */
dg_value dg_value_pow(dg_work *w, dg_value x, dg_value n, const dg_radix *to, size_t max_digits);

/* integer.c: any other operand is DG_NOT_INTEGER, and m must be positive */
dg_value dg_value_gcd(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_lcm(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_bezout(dg_work *w, dg_value a, dg_value b, dg_value *s, dg_value *t);
dg_value dg_value_mod(dg_work *w, dg_value x, dg_value m);
dg_value dg_value_invert(dg_work *w, dg_value x, dg_value m);
dg_value dg_value_powmod(dg_work *w, dg_value x, dg_value n, dg_value m);

#endif
