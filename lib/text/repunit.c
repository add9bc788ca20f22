#include "text/repunit.h"

dg_value dg_repunit(dg_work *w, const dg_radix *radix, size_t digits)
{
    const size_t whole = digits / radix->digits;
    dg_limb *const limbs = dg_take(w, whole + 1, sizeof *limbs);
    if (!limbs)
        return dg_value_zero(radix);
    const dg_limb ones = (radix->limb.value - 1) / (radix->base - 1);
    for (size_t i = 0; i < whole; i++)
        limbs[i] = ones;
    limbs[whole] = ones % dg_limb_pow(radix->base, (uint32_t)(digits % radix->digits));
    return dg_value_of(dg_nat_of(limbs, whole + 1, radix), false);
}
