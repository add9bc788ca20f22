/* Negative bases, as a notation for signed numbers in the positive one.
 *
 * Write each digit d in an odd place as B-1-d. A numeral of base -B then reads, in base B, as its
 * value plus the number that has B-1 in every odd place: the bias. So reading and writing take one
 * subtraction or addition, and flipping the digits as they pass. */
#ifndef DG_BIAS_H
#define DG_BIAS_H

#include "text/base.h"

/* Limb i of the bias; 0 in a positive base. */
static inline dg_limb dg_bias_limb(const dg_base *base, size_t i)
{
    const bool starts_odd = base->negative && (i & base->radix.digits & 1);
    return starts_odd ? base->radix.limb.value - 1 - base->odd_places : base->odd_places;
}

static inline uint32_t dg_flip(const dg_base *base, uint32_t digit, size_t place)
{
    return base->negative && place % 2 ? (uint32_t)(base->radix.base - 1) - digit : digit;
}

#endif
