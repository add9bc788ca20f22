#include "nat/binary.h"

const dg_radix dg_binary = {
    {(uint64_t)1 << DG_LIMB_BITS, UINT64_MAX, DG_LIMB_BITS - 1}, 2, DG_LIMB_BITS};

dg_nat dg_nat_from_bytes(dg_work *w, const uint8_t *bytes, size_t count, const dg_radix *radix)
{
    dg_limb *const r = dg_take(w, count / 7 + 1, sizeof *r); /* a limb holds over 7 bytes */
    if (!r)
        return dg_nat_zero(radix);
    size_t length = 0;
    dg_wide held = 0;
    for (uint32_t bits = 0; count > 0;) {
        held |= (dg_wide)bytes[--count] << bits;
        bits += 8;
        if (bits >= DG_LIMB_BITS) {
            r[length++] = (dg_limb)held & (dg_binary.limb.value - 1);
            held >>= DG_LIMB_BITS;
            bits -= DG_LIMB_BITS;
        }
    }
    r[length] = (dg_limb)held;
    return dg_nat_rebase(w, dg_nat_of(r, length + 1, &dg_binary), radix);
}

uint8_t *dg_nat_to_bytes(dg_work *w, dg_nat x, size_t *count)
{
    x = dg_nat_rebase(w, x, &dg_binary);
    *count = dg_ceil_div(dg_nat_digits(x), 8);
    uint8_t *const bytes = dg_take(w, *count, 1);
    for (size_t i = 0; bytes && i < *count; i++) {
        const size_t limb = 8 * i / DG_LIMB_BITS, bit = 8 * i % DG_LIMB_BITS;
        const dg_limb above = dg_nat_limb(x, limb + 1) << (DG_LIMB_BITS - bit);
        bytes[*count - 1 - i] = (uint8_t)(x.limbs[limb] >> bit | above);
    }
    return bytes;
}
