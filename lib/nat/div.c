/* Quotients: the choice between short division, long division and blocks, and the step from an
 * estimate to the exact result. */
#include "nat/div.h"

#include "limb/threads.h"
#include "limb/tuning.h"
#include "nat/limbs.h"
#include "nat/longdiv.h"

/* Limbs of the divisor beyond the quotient's length. Lower ones move it by less than 1 / R. */
enum { GUARD = 4 };

/* The estimate is less than 3 too small, so two steps are enough. */
static dg_floor corrected(dg_work *w, dg_nat q, dg_nat rem, dg_nat d)
{
    uint32_t steps = 0;
    for (; steps < 2 && dg_nat_cmp(rem, d) >= 0; steps++)
        rem = dg_nat_sub(w, rem, d);
    return (dg_floor){steps ? dg_nat_add(w, q, dg_nat_from(w, steps, q.radix)) : q, rem, 0};
}

static dg_floor by_limb(dg_work *w, dg_nat a, dg_nat d)
{
    dg_limb *const q = dg_take(w, a.length + 1, sizeof *q);
    if (!q)
        return (dg_floor){dg_nat_zero(a.radix), dg_nat_zero(a.radix), 0};
    q[a.length] = dg_limbs_div_word(q, a.limbs, a.length, d.limbs[0], a.radix);
    return (dg_floor){dg_nat_of(q, a.length, a.radix), dg_nat_of(q + a.length, 1, a.radix), 0};
}

static dg_floor by_columns(dg_work *w, dg_nat a, dg_nat d, uint64_t parts)
{
    const dg_estimate e = dg_long_quotient(w, a, d);
    dg_floor result;
    if (!dg_estimate_decides(w, e, parts, &result))
        result = corrected(w, e.below, dg_long_remainder(w, a, d, e.below), d);
    return result;
}

DG_OWN_FRAME dg_floor by_blocks(dg_work *w, dg_nat a, dg_nat d, uint64_t parts)
{
    const size_t length = a.length - d.length;
    const size_t dropped = d.length - dg_min(d.length, length + GUARD);
    dg_team team;
    dg_team_open(&team, 4 * length);
    const dg_mark mark = w->top;
    const dg_blocks by = dg_blocks_of(w, dg_nat_high(d, dropped), length, 1);
    dg_division s;
    const dg_estimate e = dg_blocks_quotient(w, &s, &by, dg_nat_high(a, dropped));
    dg_floor result;
    if (!dg_estimate_decides(w, e, parts, &result)) {
        const dg_nat rem = dropped ? a : dg_blocks_remainder(w, &s);
        DG_KEEP(w, mark, e.below.limbs, rem.limbs);
        result =
            corrected(w, e.below, dropped ? dg_nat_sub(w, a, dg_nat_mul(w, e.below, d)) : rem, d);
    }
    dg_team_close(&team);
    return result;
}

/* For a quotient and a divisor that are both too long for the transform's sums. */
DG_OWN_FRAME dg_floor by_halves(dg_work *w, dg_nat a, dg_nat d, uint64_t parts)
{
    const size_t half = (a.length - d.length) / 2;
    dg_nat rem;
    const dg_nat high = dg_nat_div(w, dg_nat_high(a, half), d, &rem);
    dg_floor low = dg_nat_quotient(w, dg_nat_join(w, rem, half, dg_nat_low(a, half)), d, parts);
    low.whole = dg_nat_join(w, high, half, low.whole);
    return low;
}

dg_floor dg_nat_quotient(dg_work *w, dg_nat a, dg_nat d, uint64_t parts)
{
    const dg_nat zero = dg_nat_zero(a.radix);
    if (!d.length)
        dg_fail(w, DG_ZERO_DIVISOR);
    if (!d.length || dg_nat_cmp(a, d) < 0)
        return (dg_floor){zero, a, 0};
    if (d.length == 1)
        return dg_nat_is_one(d) ? (dg_floor){a, zero, 0} : by_limb(w, a, d);
    const dg_mark mark = w->top;
    const size_t length = a.length - d.length;
    const dg_floor result = !dg_blocks_pay(length, d.length) ? by_columns(w, a, d, parts)
                            : dg_min(length, d.length) > dg_tuning.longest_blocks
                                ? by_halves(w, a, d, parts)
                                : by_blocks(w, a, d, parts);
    DG_KEEP(w, mark, result.whole.limbs, result.rem.limbs);
    return result;
}

dg_nat dg_nat_div(dg_work *w, dg_nat a, dg_nat d, dg_nat *rem)
{
    const dg_floor result = dg_nat_quotient(w, a, d, rem ? DG_WITH_REMAINDER : 1);
    if (rem)
        *rem = result.rem;
    return result.whole;
}

dg_nat dg_nat_mod(dg_work *w, dg_nat a, dg_nat d)
{
    const dg_mark mark = w->top;
    return dg_nat_keep(w, mark, dg_nat_quotient(w, a, d, DG_WITH_REMAINDER).rem);
}

uint64_t dg_nat_mod_word(dg_nat a, dg_divisor d)
{
    uint64_t rem = 0;
    for (size_t i = a.length; i-- > 0;)
        dg_divide((dg_wide)rem * a.radix->limb.value + a.limbs[i], d, &rem);
    return rem;
}

dg_modulus dg_modulus_of(dg_work *w, dg_nat m)
{
    enum { MANY = 16 };
    dg_modulus modulus = {.value = m};
    if (dg_blocks_pay(MANY * m.length, 2 * m.length) && m.length <= dg_tuning.longest_blocks)
        modulus.blocks = dg_blocks_of(w, m, m.length, MANY);
    return modulus;
}

dg_nat dg_modulus_reduce(dg_work *w, const dg_modulus *m, dg_nat a)
{
    if (!m->blocks.spectra || a.length < m->value.length + 2)
        return dg_nat_mod(w, a, m->value);
    dg_division s;
    dg_blocks_quotient(w, &s, &m->blocks, a);
    return corrected(w, dg_nat_zero(a.radix), dg_blocks_remainder(w, &s), m->value).rem;
}
