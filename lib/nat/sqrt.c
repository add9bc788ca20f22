/* Square roots: the root of the top limbs, and then the lower limbs by division. */
#include "limb/threads.h"
#include "limb/tuning.h"
#include "nat/blocks.h"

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

/* Newton's iteration with the precision doubling, in Zimmermann's form.
 *
 * Write x = t b^2 + x1 b + x0 and t = s^2 + r. One step from s b adds q = (r b + x1) / 2s, and
 * leaves the remainder u b + x0 - q^2, where u is what that division left. As b is chosen so that
 * s >= b, the step is never too small and at most 1 too large. */
static dg_floor by_halves(dg_work *w, dg_nat x)
{
    const size_t b = (x.length - 1) / 4;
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
    return (dg_floor){root, dg_nat_sub(w, left, square), 0};
}

/* The estimate is less than 3 too small, so two steps are enough. */
static dg_floor corrected(dg_work *w, dg_nat root, dg_nat rem)
{
    for (uint32_t steps = 0; steps < 2; steps++) {
        const dg_nat next = dg_nat_add(w, root, dg_nat_one(root.radix));
        const dg_nat gap = dg_nat_add(w, root, next);
        if (dg_nat_cmp(rem, gap) < 0)
            break;
        rem = dg_nat_sub(w, rem, gap);
        root = next;
    }
    return (dg_floor){root, rem, 0};
}

/* Prepares the division that follows the root of the top limbs. That root is taken 1 too small,
 * which leaves the rest that the division needs. The head is about two of 6 to 12 blocks. */
static dg_blocks start_blocks(dg_work *w, dg_nat x, dg_nat *top, dg_nat *rest)
{
    enum { LEAST_SIZE = 32 };
    const size_t length = dg_ceil_div(x.length, 2);
    const size_t size = dg_max((size_t)1 << dg_bit_length(length / 6), LEAST_SIZE);
    size_t tails = 0, block;
    do
        block = (length - DG_HEAD_GUARD - 1) / (++tails + 2);
    while (length - tails * block + 3 > size);
    const dg_nat root = dg_nat_sqrt(w, dg_nat_high(x, 2 * tails * block), rest);
    *top = dg_nat_sub(w, root, dg_nat_one(x.radix));
    *rest = dg_nat_add(w, *rest, dg_nat_add(w, root, *top));
    return dg_blocks_of_root(w, dg_nat_add(w, *top, *top), block, tails, size);
}

DG_OWN_FRAME dg_floor by_blocks(dg_work *w, dg_nat x, uint64_t parts)
{
    dg_team team;
    dg_team_open(&team, 2 * x.length);
    const dg_mark mark = w->top;
    dg_nat top, rest;
    const dg_blocks by = start_blocks(w, x, &top, &rest);
    dg_division s;
    dg_estimate e = dg_blocks_root(w, &s, &by, x, rest);
    e.below = dg_nat_join(w, top, by.cut, e.below);
    dg_floor result;
    if (!dg_estimate_decides(w, e, parts, &result)) {
        const dg_nat rem = dg_blocks_remainder(w, &s);
        DG_KEEP(w, mark, e.below.limbs, rem.limbs);
        result = corrected(w, e.below, rem);
    }
    dg_team_close(&team);
    return result;
}

dg_floor dg_nat_square_root(dg_work *w, dg_nat x, uint64_t parts)
{
    const dg_mark mark = w->top;
    const size_t length = x.length / 2;
    dg_floor result = {.fraction = 0};
    if (x.length <= 4) {
        result.whole = short_root(w, x);
        result.rem = dg_nat_sub(w, x, dg_nat_mul(w, result.whole, result.whole));
    } else if (dg_blocks_pay(length, length) && length <= dg_tuning.longest_blocks) {
        result = by_blocks(w, x, parts);
    } else {
        result = by_halves(w, x);
    }
    DG_KEEP(w, mark, result.whole.limbs, result.rem.limbs);
    return result;
}

dg_nat dg_nat_sqrt(dg_work *w, dg_nat x, dg_nat *rem)
{
    const dg_floor result = dg_nat_square_root(w, x, DG_WITH_REMAINDER);
    *rem = result.rem;
    return result.whole;
}
