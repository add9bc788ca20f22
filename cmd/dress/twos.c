#include "dress/twos.h"

/* Bits to a digit, or 0. */
static uint32_t digit_bits(const dg_radix *radix)
{
    return radix->base & (radix->base - 1) ? 0 : dg_bit_length(radix->base) - 1;
}

size_t twos_width(const dg_base *base, size_t bits)
{
    const uint32_t each = base->negative ? 0 : digit_bits(&base->radix);
    return each ? dg_ceil_div(bits, each) : 0;
}

/* 2^bits */
static dg_value power(dg_work *w, const dg_radix *radix, size_t bits)
{
    const uint32_t each = (uint32_t)dg_max(digit_bits(radix), 1);
    return dg_value_shift(w, dg_value_from(w, (int64_t)1 << bits % each, radix), bits / each, 0);
}

/* A prefix such as 0x gives a number a base of its own, which its radix still shows. */
dg_value twos_decode(calc *c, dg_value x, size_t bits)
{
    dg_work *const w = &c->work;
    const dg_radix *const radix = dg_value_radix(x);
    if (c->settings->in.negative || !digit_bits(radix))
        return x;
    x = dg_value_integer(w, x);
    const dg_value whole = power(w, radix, bits);
    if (x.negative || dg_value_cmp(w, whole, x) <= 0)
        calc_refuse(c, "out of range: not a pattern of %zu bits", bits);
    return dg_value_cmp(w, power(w, radix, bits - 1), x) <= 0 ? dg_value_sub(w, x, whole) : x;
}

dg_value twos_encode(calc *c, dg_value x, size_t bits)
{
    dg_work *const w = &c->work;
    const dg_base *const out = &c->settings->out;
    if (!twos_width(out, bits))
        return x;
    x = dg_value_rebase(w, dg_value_integer(w, x), &out->radix);
    const dg_value half = power(w, &out->radix, bits - 1);
    if (dg_value_cmp(w, half, x) <= 0 || dg_value_cmp(w, dg_value_neg(half), x) > 0)
        calc_refuse(c, "out of range for %zu-bit two's complement", bits);
    return x.negative ? dg_value_add(w, power(w, &out->radix, bits), x) : x;
}
