/* The binary formats of IEEE 754, of 16, 32 or 64 bits, worked on exact values. */
#ifndef DG_IEEE_H
#define DG_IEEE_H

#include "num/word.h"

/* An infinity or a NaN is DG_BAD_NUMBER. In an even base the result has no bottom. */
dg_value dg_value_from_ieee(dg_work *w, uint64_t pattern, uint32_t bits, const dg_radix *radix);

/* DG_TOO_LARGE if x, once rounded, is past the largest finite number. A negative x keeps its sign
 * bit even if it rounds to zero. */
uint64_t dg_value_to_ieee(dg_work *w, dg_value x, uint32_t bits, dg_rounding mode);

/* The twins on words, which return false if those must do it. The first stores a ratio of integers.
 */
bool dg_word_from_ieee(dg_word *top, dg_word *bottom, uint64_t pattern, uint32_t bits);
bool dg_word_to_ieee(uint64_t *pattern, const dg_word *x, const dg_powers *powers, uint32_t bits,
                     dg_rounding mode);

#endif
