/* Counting and shifting by single digits of the base. */
#include "nat/limbs.h"
#include "nat/nat.h"

#include <string.h>

size_t dg_nat_digits(dg_nat x)
{
    if (!x.length)
        return 0;
    size_t digits = (x.length - 1) * x.radix->digits;
    for (uint64_t power = 1; power <= x.limbs[x.length - 1]; power *= x.radix->base)
        digits++;
    return digits;
}

size_t dg_nat_trailing_zeros(dg_nat x)
{
    if (!x.length)
        return 0;
    const size_t i = dg_nat_zero_limbs(x);
    size_t zeros = i * x.radix->digits;
    for (dg_limb limb = x.limbs[i]; limb % x.radix->base == 0; limb /= x.radix->base)
        zeros++;
    return zeros;
}

dg_nat dg_nat_shift_up(dg_work *w, dg_nat x, size_t digits)
{
    if (!digits || !x.length)
        return x;
    const dg_radix *const radix = x.radix;
    const size_t whole = digits / radix->digits;
    const uint64_t power = dg_limb_pow(radix->base, (uint32_t)(digits % radix->digits));
    dg_limb *const r = dg_take(w, dg_min(whole, SIZE_MAX / 2) + x.length + 1, sizeof *r);
    if (!r)
        return dg_nat_zero(radix);
    memset(r, 0, whole * sizeof *r);
    r[whole + x.length] = dg_limbs_mul_word(r + whole, x.limbs, x.length, power, radix);
    return dg_nat_of(r, whole + x.length + 1, radix);
}

dg_nat dg_nat_shift_down(dg_work *w, dg_nat x, size_t digits, dg_nat *rem)
{
    const dg_radix *const radix = x.radix;
    const size_t whole = digits / radix->digits;
    const uint64_t power = dg_limb_pow(radix->base, (uint32_t)(digits % radix->digits));
    dg_nat part;
    const dg_nat quotient =
        dg_nat_div(w, dg_nat_high(x, whole), dg_nat_of(&power, 1, radix), &part);
    if (rem)
        *rem = dg_nat_join(w, part, whole, dg_nat_low(x, whole));
    return quotient;
}
