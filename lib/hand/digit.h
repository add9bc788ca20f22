/* Numbers as they are written, and the passes over their digits that every method is made of.
 * A dg_digits is a view of digits that never change. The operands of one call have one base, b. */
#ifndef DG_DIGIT_H
#define DG_DIGIT_H

#include "hand/hand.h"

#include <string.h>

/* The digit in place p counts b^p. The first and the last digit kept are not 0, so a shift is free
 * and so are the zeros that a long division brings down. */
typedef struct {
    const dg_base *base;
    const uint32_t *digit; /* lowest first, each below |b| */
    size_t length;         /* 0 for zero */
    ptrdiff_t low;         /* the place of digit[0]; 0 for zero */
    bool minus;            /* never in a negative base */
} dg_digits;

/* A whole number for each of some places, which need not be a digit: column sums, or carries. */
typedef struct {
    int64_t *entry;
    size_t length;
    ptrdiff_t low;
} dg_tally;

/* Any rational number, as it is written: an expansion, or a ratio if its period is too long. */
typedef struct {
    dg_digits digits;
    dg_digits over;           /* has a base only in a ratio */
    ptrdiff_t places, period; /* digits after the point, and how many of the last repeat */
} dg_exact;

static inline ptrdiff_t dg_lower(ptrdiff_t a, ptrdiff_t b)
{
    return a < b ? a : b;
}

static inline ptrdiff_t dg_higher(ptrdiff_t a, ptrdiff_t b)
{
    return a > b ? a : b;
}

/* |b| */
static inline int64_t dg_base_size(const dg_base *base)
{
    return (int64_t)base->radix.base;
}

/* Whether two bases write every number alike. */
static inline bool dg_same_base(const dg_base *a, const dg_base *b)
{
    return a == b || (dg_base_value(a) == dg_base_value(b) && a->notation == b->notation &&
                      memcmp(a->glyph, b->glyph, sizeof a->glyph) == 0);
}

/* The sign of b^place. */
static inline int dg_place_sign(const dg_base *base, ptrdiff_t place)
{
    return base->negative && place % 2 ? -1 : 1;
}

static inline dg_digits dg_digits_zero(const dg_base *base)
{
    return (dg_digits){.base = base};
}

static inline dg_digits dg_digits_one(const dg_base *base)
{
    static const uint32_t one = 1;
    return (dg_digits){base, &one, 1, 0, false};
}

/* The place above the highest digit. */
static inline ptrdiff_t dg_digits_end(dg_digits x)
{
    return x.low + (ptrdiff_t)x.length;
}

/* How many digits stand after the point. */
static inline ptrdiff_t dg_digits_places(dg_digits x)
{
    return dg_higher(-x.low, 0);
}

/* How many digits are written, but for a 0 before the point. */
static inline size_t dg_digits_width(dg_digits x)
{
    return (size_t)(dg_higher(dg_digits_end(x), 0) + dg_digits_places(x));
}

static inline uint32_t dg_digits_at(dg_digits x, ptrdiff_t place)
{
    const size_t i = (size_t)(place - x.low);
    return i < x.length ? x.digit[i] : 0;
}

/* The highest digit outweighs all the others together. */
static inline int dg_digits_sign(dg_digits x)
{
    if (!x.length)
        return 0;
    return x.minus ? -1 : dg_place_sign(x.base, dg_digits_end(x) - 1);
}

/* x b^places */
static inline dg_digits dg_digits_shift(dg_digits x, ptrdiff_t places)
{
    x.low += x.length ? places : 0;
    return x;
}

/* The same digits with or without a minus sign. */
static inline dg_digits dg_digits_marked(dg_digits x, bool minus)
{
    x.minus = minus && x.length;
    return x;
}

static inline dg_exact dg_exact_of(dg_digits x)
{
    return (dg_exact){.digits = x, .places = dg_digits_places(x)};
}

static inline bool dg_exact_ends(dg_exact x)
{
    return !x.period && !x.over.base;
}

/* digit.c: views */
dg_digits dg_digits_of(const dg_base *base, const uint32_t *digit, size_t length, ptrdiff_t low);
dg_digits dg_digits_above(dg_digits x, ptrdiff_t place); /* that place and the higher ones */
dg_digits dg_digits_below(dg_digits x, ptrdiff_t place); /* the other digits */
int dg_digits_cmp(dg_digits x, dg_digits y);
dg_signed_wide dg_digits_small(dg_digits x);      /* an integer below 2^120 */
double dg_digits_guess(dg_digits x, dg_digits y); /* x / y to 48 bits, within 2^-99 to 2^99 */

/* carry.c: one pass each. `carries` may be NULL; it gets the carry into each place. */
dg_tally dg_tally_new(dg_work *w, ptrdiff_t low, ptrdiff_t end); /* all zeros */
void dg_tally_add(dg_tally tally, dg_digits x);                  /* the digits of x must fit in */
/* The digit d and the carry c of total = d + c b, for a total below 2^60 |b| in size. */
uint32_t dg_column(const dg_base *base, dg_signed_wide total, int64_t *carry);
/* The number that a tally stands for, which in a positive base must not be negative. */
dg_digits dg_digits_settle(dg_work *w, const dg_base *base, dg_tally tally, dg_tally *carries);
dg_digits dg_digits_from(dg_work *w, const dg_base *base, int64_t value);
/* s x + t y for s and t of 1 or -1, minus signs aside. In a positive base it must be 0 or more. */
dg_digits dg_digits_combine(dg_work *w, int s, dg_digits x, int t, dg_digits y, dg_tally *carries);
dg_digits dg_digits_signed(dg_work *w, dg_digits x, int sign); /* -x if sign < 0, else x */
dg_digits dg_digits_abs(dg_work *w, dg_digits x);
dg_digits dg_digits_scale(dg_work *w, dg_digits x, ptrdiff_t places); /* x |b|^places */
/* Short multiplication and division, by a number m that is kept in the head: |m| <= 2^33. To
 * divide, x must be an integer and |m| at least 2; the remainder is in [0, |m|). */
dg_digits dg_digits_times(dg_work *w, dg_digits x, int64_t m, dg_tally *carries);
dg_digits dg_digits_over(dg_work *w, dg_digits x, int64_t m, int64_t *rest);

/* spell.c: from values and back */
/* These two fail past DG_HAND_LONGEST digits. */
dg_digits dg_spell_number(dg_work *w, const dg_base *base, dg_value x);
dg_digits dg_spell_integer(dg_work *w, const dg_base *base, dg_value x);
dg_digits dg_spell_modulus(dg_work *w, const dg_hand *hand);
/* Any x, with at least `places` digits after the point if it ends. The engine finds its period. */
dg_exact dg_spell_exact(dg_work *w, const dg_base *base, dg_value x, size_t places);
/* The same for an x that does not end, which fails past DG_HAND_OPERAND digits. */
dg_exact dg_spell_repeating(dg_work *w, const dg_base *base, dg_value x);
dg_exact dg_spell_ratio(dg_work *w, const dg_base *base, dg_value x); /* in lowest terms */
/* The base that x was written in: that of its prefix, which its radix shows, or else `declared`. */
const dg_base *dg_own_base(const dg_base *declared, dg_value x);
/* Fails the work if that many digits are past DG_HAND_LONGEST. Returns dg_ok(). */
bool dg_within_longest(dg_work *w, double digits);
dg_value dg_digits_value(dg_work *w, dg_digits x);

#endif
