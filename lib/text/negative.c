#include "text/negative.h"

/* r = bias + x or bias - x or x - bias, over n limbs: each sign is 1 or -1, modulo 2^64. */
static void combine(dg_limb *r, size_t n, const dg_base *base, uint64_t bias_sign, dg_nat x,
                    uint64_t x_sign)
{
    const int64_t radix = (int64_t)base->radix.limb.value;
    const uint64_t bias[2] = {bias_sign * dg_bias_limb(base, 0), bias_sign * dg_bias_limb(base, 1)};
    int64_t carry = 0;
    for (size_t i = 0; i < n; i++) {
        const int64_t sum = (int64_t)(bias[i % 2] + x_sign * dg_nat_limb(x, i)) + carry;
        carry = (sum >= radix) - (sum < 0);
        r[i] = (dg_limb)(sum - carry * radix);
    }
}

dg_value dg_unbias(const dg_base *base, dg_limb *limbs, size_t length)
{
    size_t n = length;
    while (n && limbs[n - 1] == dg_bias_limb(base, n - 1))
        n--;
    const bool negative = n && limbs[n - 1] < dg_bias_limb(base, n - 1);
    if (base->negative)
        combine(limbs, n, base, negative ? 1 : UINT64_MAX, dg_nat_of(limbs, n, &base->radix),
                negative ? UINT64_MAX : 1);
    return dg_value_of(dg_nat_of(limbs, n, &base->radix), negative);
}

dg_numeral dg_numeral_of(dg_work *w, const dg_base *base, dg_nat magnitude, bool negative)
{
    if (!base->negative)
        return (dg_numeral){magnitude.limbs, magnitude.length, dg_nat_digits(magnitude)};
    size_t n = magnitude.length + 2; /* at least two more digits, one of each sign */
    dg_limb *const limbs = dg_take(w, n, sizeof *limbs);
    if (!limbs || !magnitude.length)
        return (dg_numeral){NULL, 0, 0};
    combine(limbs, n, base, 1, magnitude, negative ? UINT64_MAX : 1);
    while (limbs[n - 1] == dg_bias_limb(base, n - 1))
        n--;
    uint32_t top[DG_LIMB_BITS];
    dg_split_limb(base, limbs[n - 1], n - 1, top);
    size_t zeros = 0;
    while (!top[zeros])
        zeros++;
    return (dg_numeral){limbs, n, n * base->radix.digits - zeros};
}
