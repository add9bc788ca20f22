/* Finite fractions that fit two machine words, which is what most lines hold. Nothing here
 * allocates. An operation returns false, with x unchanged, if the general path must do it. */
#ifndef DG_WORD_H
#define DG_WORD_H

#include "num/value.h"

enum { DG_WORD_PLACES = 127 };

/* units / B^places; trailing zeros are allowed. The magnitude is below 2^127. */
typedef struct {
    dg_signed_wide units;
    uint32_t places;
} dg_word;

static inline dg_wide dg_word_magnitude(const dg_word *x)
{
    return x->units < 0 ? 0 - (dg_wide)x->units : (dg_wide)x->units;
}

dg_value dg_word_value(dg_work *w, const dg_word *x, const dg_radix *radix);
bool dg_word_of(dg_word *word, dg_value x, const dg_radix *radix);

/* x = x op y in base B. */
typedef bool dg_word_operation(dg_word *x, const dg_word *y, uint64_t base);
dg_word_operation dg_word_add, dg_word_sub, dg_word_mul, dg_word_gcd;
dg_word_operation dg_word_div, dg_word_mod; /* of integers, rounding down */

/* Adds the leading words, as far as the sum stays a word, and returns their number. */
size_t dg_word_sum(dg_word *x, const dg_word *words, size_t count, uint64_t base);

#endif
