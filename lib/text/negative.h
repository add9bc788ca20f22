/* Between signed values and numerals, which are biased in a negative base (bias.h). */
#ifndef DG_NEGATIVE_H
#define DG_NEGATIVE_H

#include "text/pack.h"

/* The value of a numeral whose flipped digits fill limbs[0..length). The limbs are overwritten. */
dg_value dg_unbias(const dg_base *base, dg_limb *limbs, size_t length);

/* In a positive base the sign is left out. */
dg_numeral dg_numeral_of(dg_work *w, const dg_base *base, dg_nat magnitude, bool negative);

#endif
