/* Change of radix: from a table for a few limbs (leaf.c) and by a tree of products for more
 * (tree.c). Radices that are powers of one number only regroup their digits. */
#include "nat/leaf.h"
#include "nat/tree.h"

uint64_t dg_common_root(uint64_t a, uint64_t b)
{
    while (a != b) {
        const uint64_t low = dg_min(a, b), high = dg_max(a, b);
        if (high % low)
            return 0;
        a = low;
        b = high / low;
    }
    return a;
}

/* Enough limbs of radix `to` for `length` limbs of radix `from`. */
static size_t room_for(size_t length, const dg_radix *from, const dg_radix *to)
{
    return length * dg_bit_length(from->limb.value) / (dg_bit_length(to->limb.value) - 1) + 1;
}

/* `held` is below `scale`, a power of the common root that is below the target radix. */
static size_t regroup(dg_limb *r, dg_nat x, const dg_radix *to)
{
    size_t length = 0;
    uint64_t held = 0, scale = 1, zero;
    for (size_t i = 0; i < x.length; i++) {
        dg_wide value = (dg_wide)x.limbs[i] * scale + held;
        dg_wide span = (dg_wide)x.radix->limb.value * scale;
        for (; span >= to->limb.value; span = dg_divide(span, to->limb, &zero))
            value = dg_divide(value, to->limb, &r[length++]);
        held = (uint64_t)value;
        scale = (uint64_t)span;
    }
    r[length] = held;
    return length + 1;
}

dg_nat dg_nat_rebase(dg_work *w, dg_nat x, const dg_radix *to)
{
    if (x.radix->limb.value == to->limb.value ||
        (x.length <= 1 && dg_nat_limb(x, 0) < to->limb.value))
        return (dg_nat){x.limbs, x.length, to};
    const bool is_short = x.length <= dg_tuning.rebase;
    if (!is_short && !dg_common_root(x.radix->base, to->base))
        return dg_tree_rebase(w, x, to);
    dg_limb *const r = dg_take(w, room_for(x.length, x.radix, to), sizeof *r);
    if (!r)
        return dg_nat_zero(to);
    return dg_nat_of(r, is_short ? dg_leaf_rebase(r, x, to) : regroup(r, x, to), to);
}
