/* With the powers of the source radix S at hand in the target radix, x is the sum of x[i] S^i: one
 * column of products and one division for each limb of the result, where Horner's rule needs a
 * division for each product. A thread keeps the powers for the last pair of radices, since lines
 * come by the million. */
#include "nat/leaf.h"

enum { MOST_LIMBS = 2 * DG_LEAF_LIMBS }; /* a target limb has more than 30 bits */

typedef struct {
    uint64_t from, to;
    size_t count; /* of powers so far */
    size_t length[DG_LEAF_LIMBS];
    dg_limb limb[MOST_LIMBS][DG_LEAF_LIMBS]; /* [k][i] is limb k of S^i */
} powers;

static void add_power(powers *p, const dg_radix *to)
{
    const size_t i = p->count++;
    uint64_t carry = i == 0;
    size_t k = 0;
    for (; i && k < p->length[i - 1]; k++)
        carry = dg_divide((dg_wide)p->limb[k][i - 1] * p->from + carry, to->limb, &p->limb[k][i]);
    while (carry)
        carry = dg_divide(carry, to->limb, &p->limb[k++][i]);
    p->length[i] = k;
}

static const powers *powers_for(dg_nat x, const dg_radix *to)
{
    static _Thread_local powers kept;
    if (kept.from != x.radix->limb.value || kept.to != to->limb.value) {
        kept.from = x.radix->limb.value;
        kept.to = to->limb.value;
        kept.count = 0;
    }
    while (kept.count < x.length)
        add_power(&kept, to);
    return &kept;
}

size_t dg_leaf_rebase(dg_limb *r, dg_nat x, const dg_radix *to)
{
    const powers *const p = powers_for(x, to);
    const dg_divisor limit = to->limb;
    const size_t columns = x.length ? p->length[x.length - 1] : 0;
    dg_wide carry = 0;
    size_t k = 0;
    for (size_t first = 0; k < columns; k++) {
        while (p->length[first] <= k)
            first++;
        dg_wide column = 0;
        for (size_t i = first; i < x.length; i++)
            column += (dg_wide)x.limbs[i] * p->limb[k][i];
        carry = dg_divide_wide(column + carry, limit, &r[k]);
    }
    while (carry)
        carry = dg_divide(carry, limit, &r[k++]);
    return k;
}
