/* With the powers of the source radix S at hand in the target radix, x is the sum of x[i] S^i: one
 * column of products and one division for each limb of the result, where Horner's rule needs a
 * division for each product. A thread keeps a few powers for the last pair of radices, since lines
 * come by the million. */
#include "nat/leaf.h"

enum { MOST_GROWTH = 2 }; /* limbs for each of the source, as a limb has more than 30 bits */

static void add_power(dg_leaf_table *p)
{
    const size_t i = p->count++;
    struct dg_extent e = i ? p->extents[i - 1] : (struct dg_extent){0, 0};
    dg_limb *limb = p->limbs + e.zeros * p->most + i;
    uint64_t carry = i == 0;
    for (size_t k = e.zeros; k < e.length; k++, limb += p->most)
        carry = dg_divide((dg_wide)limb[-1] * p->from + carry, p->to, limb);
    for (; carry; e.length++)
        carry = dg_divide(carry, p->to, p->limbs + e.length * p->most + i);
    while (!p->limbs[e.zeros * p->most + i])
        e.zeros++;
    p->extents[i] = e;
}

dg_leaf_table dg_leaf_table_of(dg_work *w, const dg_radix *from, const dg_radix *to, size_t count)
{
    dg_leaf_table p = {.from = from->limb.value, .to = to->limb, .most = count};
    p.extents = dg_take(w, count, sizeof *p.extents);
    p.limbs = dg_take(w, MOST_GROWTH * count * count, sizeof *p.limbs);
    while (p.limbs && p.count < count)
        add_power(&p);
    return p;
}

const dg_leaf_table *dg_kept_leaf_table(const dg_radix *from, const dg_radix *to, size_t count)
{
    static _Thread_local struct {
        dg_leaf_table powers;
        struct dg_extent extents[DG_LEAF_LIMBS];
        dg_limb limbs[MOST_GROWTH * DG_LEAF_LIMBS * DG_LEAF_LIMBS];
    } kept;
    dg_leaf_table *const p = &kept.powers;
    if (p->from != from->limb.value || p->to.value != to->limb.value)
        *p =
            (dg_leaf_table){from->limb.value, to->limb, 0, DG_LEAF_LIMBS, kept.extents, kept.limbs};
    while (p->count < count)
        add_power(p);
    return p;
}

/* Column k has a term for each power from `first` to before `end`. */
DG_INLINE size_t sum_columns(dg_limb *r, dg_nat x, const dg_leaf_table *p, bool binary)
{
    const struct dg_extent *const extents = p->extents;
    const size_t columns = x.length ? extents[x.length - 1].length : 0;
    const dg_divisor limit = p->to;
    dg_wide carry = 0;
    size_t k = 0;
    for (size_t first = 0, end = 0; k < columns; k++) {
        while (extents[first].length <= k)
            first++;
        while (end < x.length && extents[end].zeros <= k)
            end++;
        const dg_limb *const limbs = p->limbs + k * p->most;
        dg_wide column = 0;
#pragma GCC unroll 4
        for (size_t i = first; i < end; i++)
            column += (dg_wide)x.limbs[i] * limbs[i];
        column += carry;
        r[k] = (dg_limb)column % DG_BINARY_RADIX;
        carry = binary ? column >> DG_LIMB_BITS : dg_divide_wide(column, limit, &r[k]);
    }
    while (carry)
        carry = dg_divide(carry, limit, &r[k++]);
    return k;
}

size_t dg_table_rebase(dg_limb *r, dg_nat x, const dg_leaf_table *p)
{
    return p->to.value == DG_BINARY_RADIX ? sum_columns(r, x, p, true)
                                          : sum_columns(r, x, p, false);
}

size_t dg_leaf_rebase(dg_limb *r, dg_nat x, const dg_radix *to)
{
    return dg_table_rebase(r, x, dg_kept_leaf_table(x.radix, to, x.length));
}
