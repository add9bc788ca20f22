/* Square roots, by Newton's iteration with the precision doubling (Zimmermann's form of it).
 *
 * Write x = t b^2 + x1 b + x0 and t = s^2 + r. One step from s b adds q = (r b + x1) / 2s, and
 * leaves the remainder u b + x0 - q^2, where u is what that division left. As b is chosen so that
 * s >= b, the step is never too small and at most 1 too large. */
#include "nat/nat.h"

/* The plain iteration, which falls to the root from any start above it. */
static dg_nat short_root(dg_work *w, dg_nat x)
{
    const size_t half = x.length > 2 ? 1 : 0;
    const dg_nat top = dg_nat_high(x, 2 * half), two = dg_nat_from(w, 2, x.radix);
    const uint64_t root =
        dg_wide_sqrt((dg_wide)dg_nat_limb(top, 1) * x.radix->limb.value + dg_nat_limb(top, 0));
    dg_nat s = dg_nat_join(w, dg_nat_from(w, root + half, x.radix), half, dg_nat_zero(x.radix));
    while (half && dg_ok(w)) {
        const dg_nat next = dg_nat_div(w, dg_nat_add(w, s, dg_nat_div(w, x, s, NULL)), two, NULL);
        if (dg_nat_cmp(next, s) >= 0)
            break;
        s = next;
    }
    return s;
}

static dg_nat long_root(dg_work *w, dg_nat x, size_t b, dg_nat *rem)
{
    dg_nat r, u;
    const dg_nat x1 = dg_nat_low(dg_nat_high(x, b), b), x0 = dg_nat_low(x, b);
    const dg_nat s = dg_nat_sqrt(w, dg_nat_high(x, 2 * b), &r);
    const dg_nat q = dg_nat_div(w, dg_nat_join(w, r, b, x1), dg_nat_add(w, s, s), &u);
    const dg_nat square = dg_nat_mul(w, q, q);
    dg_nat root = dg_nat_join(w, s, b, q), left = dg_nat_join(w, u, b, x0);
    if (dg_nat_cmp(left, square) < 0) {
        const dg_nat less = dg_nat_sub(w, root, dg_nat_one(x.radix));
        left = dg_nat_add(w, left, dg_nat_add(w, root, less));
        root = less;
    }
    *rem = dg_nat_sub(w, left, square);
    return root;
}

dg_nat dg_nat_sqrt(dg_work *w, dg_nat x, dg_nat *rem)
{
    const dg_mark mark = w->top;
    dg_nat root;
    if (x.length > 4) {
        root = long_root(w, x, (x.length - 1) / 4, rem);
    } else {
        root = short_root(w, x);
        *rem = dg_nat_sub(w, x, dg_nat_mul(w, root, root));
    }
    DG_KEEP(w, mark, root.limbs, rem->limbs);
    return root;
}
