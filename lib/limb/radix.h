/* The radix of a number's limbs: the largest power of its base that fits a limb. Computing in it
 * makes reading and writing linear. */
#ifndef DG_RADIX_H
#define DG_RADIX_H

#include "limb/limb.h"

/* The radix of the bases 2, 8 and 16, by which a shift divides. */
#define DG_BINARY_RADIX ((uint64_t)1 << DG_LIMB_BITS)

typedef struct {
    dg_divisor limb; /* R = base^digits, 2^30 < R <= 2^60 */
    uint64_t base;   /* 2 or more; a negative base is a matter of notation */
    uint32_t digits;
} dg_radix;

static inline dg_radix dg_radix_of(uint64_t base)
{
    uint64_t limb = base;
    uint32_t digits = 1;
    for (; (dg_wide)limb * base <= (dg_wide)1 << DG_LIMB_BITS; digits++)
        limb *= base;
    return (dg_radix){dg_divisor_of(limb), base, digits};
}

/* Returns t mod R and stores t / R; quick when t < 2R. A loop that divides each product by R on
 * its own and then settles the sum of neighbours keeps the slow division off its carry chain. */
DG_INLINE dg_limb dg_settle(uint64_t t, uint64_t radix, uint64_t *carry)
{
    const uint64_t less = t - radix;
    *carry = t >= radix;
    t = less < t ? less : t;
    if (__builtin_expect(t >= radix, 0)) {
        *carry += t / radix; /* NOLINT(clang-analyzer-core.DivideZero): R is never 0 */
        t %= radix;
    }
    return t;
}

#endif
