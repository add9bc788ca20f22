#include "nat/float.h"

dg_nat dg_float_units(dg_work *w, dg_float x, dg_signed_wide exponent)
{
    if (exponent >= x.exponent)
        return dg_nat_high(x.mantissa, (size_t)(exponent - x.exponent));
    return dg_nat_join(w, x.mantissa, (size_t)(x.exponent - exponent),
                       dg_nat_zero(x.mantissa.radix));
}

dg_float dg_float_mul(dg_work *w, dg_float a, dg_float b, size_t limbs)
{
    const dg_float product = {dg_nat_mul(w, a.mantissa, b.mantissa), a.exponent + b.exponent};
    return dg_float_cut(product, limbs);
}

dg_float dg_float_pow(dg_work *w, dg_float x, uint64_t n, size_t limbs)
{
    const dg_mark mark = w->top;
    dg_float power = dg_float_of(dg_nat_one(x.mantissa.radix));
    x = dg_float_cut(x, limbs);
    for (uint32_t bit = dg_bit_length(n); bit-- > 0 && dg_ok(w);) {
        power = dg_float_mul(w, power, power, limbs);
        if (n >> bit & 1)
            power = dg_float_mul(w, power, x, limbs);
        dg_nat_keep(w, mark, power.mantissa);
    }
    return power;
}

dg_float dg_float_div(dg_work *w, dg_float a, dg_float b, size_t limbs)
{
    b = dg_float_cut(b, limbs);
    const dg_signed_wide unit = dg_float_size(a) - (dg_signed_wide)(limbs + b.mantissa.length);
    const dg_nat quotient = dg_nat_div(w, dg_float_units(w, a, unit), b.mantissa, NULL);
    return dg_float_cut((dg_float){quotient, unit - b.exponent}, limbs);
}
