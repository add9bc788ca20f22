/* Finite fractions that fit two machine words, which is what most lines hold. Nothing here
 * allocates. An operation returns false, and changes nothing, if the general path must do it. */
#ifndef DG_WORD_H
#define DG_WORD_H

#include "num/value.h"

enum {
    DG_WORD_PLACES = 127,
    DG_WORD_DIGITS = 130, /* the most digits of a word, in any base */
    DG_WORD_BYTES = 136   /* the most bytes of its plain text */
};

/* units / B^places; trailing zeros are allowed. The magnitude is below 2^127. */
typedef struct {
    dg_signed_wide units;
    uint32_t places;
} dg_word;

/* The powers of B that are below 2^127. */
typedef struct {
    uint32_t count;
    uint8_t least_digits[128]; /* of a number of so many bits */
    dg_wide at[DG_WORD_PLACES];
} dg_powers;

void dg_powers_init(dg_powers *powers, uint64_t base);

/* Signs come at random, so these two have no branch. */
DG_INLINE dg_wide dg_word_magnitude(const dg_word *x)
{
    const dg_wide sign = (dg_wide)(x->units >> 127);
    return ((dg_wide)x->units ^ sign) - sign;
}

DG_INLINE void dg_word_set(dg_word *x, dg_wide magnitude, bool negative, uint32_t places)
{
    const dg_wide sign = (dg_wide)(dg_signed_wide) - (int64_t)negative;
    x->units = (dg_signed_wide)((magnitude ^ sign) - sign);
    x->places = places;
}

/* Whether the units fit one machine word. */
DG_INLINE bool dg_word_is_narrow(const dg_word *x)
{
    return (int64_t)(x->units >> 64) == (int64_t)x->units >> 63;
}

/* Arithmetic stores a word in halves, and a processor stalls if one load takes both soon after. The
 * empty statement keeps compilers from making that load. */
DG_INLINE void dg_word_copy(dg_word *to, const dg_word *from)
{
    uint64_t low = (uint64_t)from->units, high = (uint64_t)(from->units >> 64);
    __asm__("" : "+r"(low), "+r"(high));
    to->units = (dg_signed_wide)((dg_wide)high << 64 | low);
    to->places = from->places;
}

/* How many of the leading words have no places. */
static inline size_t dg_words_count_whole(const dg_word *words, size_t count)
{
    size_t i = 0;
    while (i + 4 <= count &&
           !(words[i].places | words[i + 1].places | words[i + 2].places | words[i + 3].places))
        i += 4;
    while (i < count && !words[i].places)
        i++;
    return i;
}

/* x = x y, if that is below 2^127. */
DG_INLINE bool dg_wide_multiply(dg_wide *x, dg_wide y)
{
    dg_wide product = (dg_wide)(uint64_t)*x * (uint64_t)y;
    if (((*x | y) >> 64 && __builtin_mul_overflow(*x, y, &product)) || product >> 127)
        return false;
    *x = product;
    return true;
}

/* The same with y = B^n. */
DG_INLINE bool dg_wide_scale(dg_wide *x, const dg_powers *powers, size_t n)
{
    return !n || (n < powers->count && dg_wide_multiply(x, powers->at[n]));
}

/* x < 2^127. Zero has none. */
static inline uint32_t dg_wide_digits(dg_wide x, const dg_powers *powers)
{
    const uint32_t least = powers->least_digits[dg_wide_bit_length(x)];
    return least + (least < powers->count && x >= powers->at[least]);
}

dg_value dg_word_value(dg_work *w, const dg_word *x, const dg_radix *radix);
bool dg_word_of(dg_word *word, dg_value x, const dg_radix *radix);

/* Drops the places of x, if they are all zeros. */
bool dg_word_make_whole(dg_word *x, const dg_powers *powers);

/* Stores -1, 0 or 1. */
bool dg_word_cmp(int *order, const dg_word *a, const dg_word *b, const dg_powers *powers);

/* x = x op y, with places in the base of the powers. */
typedef bool dg_word_operation(dg_word *x, const dg_word *y, const dg_powers *powers);
dg_word_operation dg_word_add, dg_word_sub, dg_word_mul, dg_word_min, dg_word_max;
dg_word_operation dg_word_pow; /* y is an integer, and not negative */
/* Of words without places. A remainder has the sign of y. */
dg_word_operation dg_word_mod, dg_word_gcd, dg_word_lcm, dg_word_and, dg_word_or, dg_word_xor;

/* As dg_value_bezout(), for integers of under 2^62 that are not 0: stores g, s and t. */
bool dg_word_bezout(dg_word *results, const dg_word *a, const dg_word *b);

/* x = x^n modulo m, for integers with 0 <= x < m < 2^62, 1 < m and 0 <= n < 2^64. */
bool dg_word_powmod(dg_word *x, const dg_word *n, const dg_word *m);

/* Adds the leading words, as far as the sum stays a word, and returns their number. */
size_t dg_word_sum(dg_word *x, const dg_word *words, size_t count, const dg_powers *powers);

#endif
