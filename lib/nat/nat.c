/* Natural numbers: size, order, sums and differences. */
#include "nat/nat.h"

#include "nat/limbs.h"

#include <string.h>

dg_nat dg_nat_from(dg_work *w, dg_wide value, const dg_radix *radix)
{
    enum { MOST_LIMBS = 5 }; /* of 30 bits */
    dg_limb *const r = dg_take(w, MOST_LIMBS, sizeof *r);
    size_t length = 0;
    while (r && value)
        value = dg_divide_any(value, radix->limb, &r[length++]);
    return r ? dg_nat_of(r, length, radix) : dg_nat_zero(radix);
}

bool dg_nat_fits(dg_nat x, uint64_t *value)
{
    dg_wide sum = 0;
    for (size_t i = x.length; i-- > 0 && !(sum >> 64);)
        sum = sum * x.radix->limb.value + x.limbs[i];
    *value = (uint64_t)sum;
    return !(sum >> 64);
}

bool dg_nat_is_odd(dg_nat x)
{
    const size_t counting = x.radix->base % 2 ? x.length : dg_min(x.length, 1);
    dg_limb parity = 0;
    for (size_t i = 0; i < counting; i++)
        parity ^= x.limbs[i];
    return parity % 2;
}

double dg_nat_log2(dg_nat x)
{
    const double limb = (double)x.radix->limb.value;
    const size_t skipped = x.length - dg_min(x.length, 3);
    double top = 0;
    for (size_t i = x.length; i-- > skipped;)
        top = top * limb + (double)x.limbs[i];
    return x.length ? dg_log2(top) + (skipped ? (double)skipped * dg_log2(limb) : 0) : 0;
}

int dg_nat_cmp(dg_nat a, dg_nat b)
{
    if (a.length != b.length)
        return a.length < b.length ? -1 : 1;
    for (size_t i = a.length; i-- > 0;)
        if (a.limbs[i] != b.limbs[i])
            return a.limbs[i] < b.limbs[i] ? -1 : 1;
    return 0;
}

void dg_nat_store(dg_limb *limbs, size_t length, dg_nat x)
{
    memmove(limbs, x.limbs, x.length * sizeof *limbs);
    memset(limbs + x.length, 0, (length - x.length) * sizeof *limbs);
}

dg_nat dg_nat_join(dg_work *w, dg_nat high, size_t n, dg_nat low)
{
    if (!high.length)
        return low;
    if (!n && !low.length)
        return high;
    const dg_nat overlap = dg_nat_high(low, n);
    const dg_nat longer = high.length < overlap.length ? overlap : high;
    const dg_nat shorter = high.length < overlap.length ? high : overlap;
    dg_limb *const r = dg_take(w, n + longer.length + 1, sizeof *r);
    if (!r)
        return dg_nat_zero(high.radix);
    dg_nat_store(r, n, dg_nat_low(low, n));
    r[n + longer.length] =
        dg_limbs_add(r + n, longer.limbs, longer.length, shorter.limbs, shorter.length, high.radix);
    return dg_nat_of(r, n + longer.length + 1, high.radix);
}

dg_nat dg_nat_add(dg_work *w, dg_nat a, dg_nat b)
{
    return dg_nat_join(w, a, 0, b);
}

dg_nat dg_nat_sub(dg_work *w, dg_nat a, dg_nat b)
{
    if (!b.length)
        return a;
    dg_limb *const r = dg_take(w, a.length, sizeof *r);
    if (!r)
        return dg_nat_zero(a.radix);
    dg_limbs_sub(r, a.limbs, a.length, b.limbs, b.length, a.radix);
    return dg_nat_of(r, a.length, a.radix);
}
