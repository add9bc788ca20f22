/* Fourier's division (see longdiv.c) in the radix X = R^m.
 *
 * The divisor is a head D and then blocks d1, d2 and so on. Block i of the quotient is
 *
 *     qi = floor(r / D) - 1,    where r = rest X + the next block of the dividend;
 *
 * and the new rest is r - qi D - (q[i-1] d1 + q[i-2] d2 + ...). Every block is transformed once,
 * and the whole sum transformed back once, so a quotient of n limbs costs about as much as two
 * products of n limbs each. A square root is the same division, by twice its own head and then its
 * own blocks, which spares their transforms.
 *
 * Bounds. r / D comes from the top limbs of r and a reciprocal of D, and errs by less than 6 / R.
 * A block is below R^(m+2), so a column is below R^(2m+3), and less than D / R. Hence a rest is
 * from 1 to 2 heads, give or take 8 D / R; the next block is positive and below 3 X; and the last
 * r / D gives the excess. As the rest is that small, it can be computed modulo R^size - 1, by a
 * transform that wraps around. */
#include "nat/blocks.h"

#include "limb/tuning.h"
#include "nat/limbs.h"

#include <string.h>

enum { LEAST_SIZE = 16 };

bool dg_blocks_pay(size_t length, size_t n)
{
    const size_t terms = length <= n ? length / 2 : n - n / 2 * n / length; /* of a mean column */
    return terms >= dg_tuning.blocks[DG_CPU_IFMA] && terms >= dg_tuning.blocks[dg_cpu_level()];
}

static double *spectrum_at(const dg_blocks *by, double *spectra, size_t i)
{
    return spectra + i * dg_ntt_room(&by->plan);
}

/* The inverse is about R^(h+m+3) / D, for a head of h limbs. */
static dg_blocks with_head(dg_work *w, dg_nat head, size_t m, size_t cut, size_t size)
{
    dg_blocks by = {.head = head, .block = m, .tails = dg_ceil_div(cut, m), .cut = cut};
    by.plan = dg_ntt_plan_for(size + 1);
    if (!dg_ok(w))
        return by;
    const dg_mark mark = w->top;
    const dg_nat top = dg_nat_high(head, head.length - dg_min(head.length, m + 6));
    const dg_nat power =
        dg_nat_join(w, dg_nat_one(head.radix), top.length + m + 3, dg_nat_zero(head.radix));
    const dg_nat inverse = dg_nat_keep(w, mark, dg_nat_div(w, power, top, NULL));
    by.inverse = dg_factor_of(w, inverse, m + 5, m + 4);
    by.spectra = dg_ntt_take(w, (by.tails + 1) * dg_ntt_room(&by.plan));
    if (by.spectra)
        dg_ntt_forward(&by.plan, by.spectra, head.limbs, head.length);
    return by;
}

static void transform_tail(dg_work *w, const dg_blocks *by, dg_nat d, size_t j)
{
    const dg_mark mark = w->top;
    const size_t m = by->block, missing = j * m > by->cut ? j * m - by->cut : 0;
    const dg_nat limbs = dg_nat_low(dg_nat_high(d, by->cut + missing - j * m), m - missing);
    const dg_nat block = dg_nat_join(w, limbs, missing, dg_nat_zero(d.radix));
    if (dg_ok(w))
        dg_ntt_forward(&by->plan, spectrum_at(by, by->spectra, j), block.limbs, block.length);
    dg_release(w, mark);
}

/* Six to twelve blocks: with fewer the reciprocal is dear, and with more the columns. A divisor
 * that fits one transform is all head. */
dg_blocks dg_blocks_of(dg_work *w, dg_nat d, size_t length, size_t quotients)
{
    const size_t wanted = dg_max((size_t)1 << dg_bit_length(length * quotients / 6), LEAST_SIZE);
    const size_t size = dg_min(wanted, (size_t)1 << dg_bit_length(d.length + 1));
    const size_t cut = d.length - dg_min(d.length, size - 2);
    const size_t most = cut ? (size - DG_HEAD_GUARD - 2) / 2 : dg_min(size - 2, wanted / 2);
    const size_t m = dg_ceil_div(length, dg_ceil_div(length, most));
    const dg_blocks by = with_head(w, dg_nat_high(d, cut), m, cut, size);
    for (size_t j = 1; j <= by.tails; j++)
        transform_tail(w, &by, d, j);
    return by;
}

dg_blocks dg_blocks_of_root(dg_work *w, dg_nat head, size_t block, size_t tails, size_t size)
{
    return with_head(w, head, block, tails * block, size);
}

/* Without tails, a block of the quotient is used once, and they all share one place. */
static double *quotient_spectrum(const dg_division *s, size_t i)
{
    return spectrum_at(s->by, s->spectra, s->by->tails ? i : 0);
}

/* Subtracts the products qi dj with i + j = column from a total, where d0 is the head. */
static void subtract_column(const dg_division *s, size_t column, dg_ntt_total total)
{
    const dg_blocks *const by = s->by;
    size_t count = 0;
    for (size_t j = column < s->count ? 0 : column - s->count + 1; j <= dg_min(column, by->tails);
         j++)
        s->terms[count++] =
            (dg_ntt_term){quotient_spectrum(s, column - j), spectrum_at(by, by->spectra, j), true};
    dg_ntt_add(&by->plan, total, (dg_ntt_sum){s->terms, count}, s->scratch);
}

/* The rest that block i, which is s->last, leaves. */
static dg_nat subtract_block(dg_work *w, const dg_division *s, size_t i)
{
    const dg_radix *const radix = s->rest.radix;
    const size_t size = s->by->plan.size, m = s->by->block;
    dg_limb *const r = dg_take(w, size, sizeof *r);
    if (!r)
        return dg_nat_zero(radix);
    const dg_nat above = dg_nat_high(s->rest, size - m);
    dg_nat_store(r, m, s->next);
    dg_nat_store(r + m, size - m, dg_nat_low(s->rest, size - m));
    dg_limb carry = dg_limbs_add(r, r, size, above.limbs, above.length, radix);
    dg_limbs_add(r, r, size, &carry, 1, radix);
    dg_ntt_forward(&s->by->plan, quotient_spectrum(s, i), s->last.limbs, s->last.length);
    subtract_column(s, i, (dg_ntt_total){r, size, size, radix, true, 0});
    return dg_nat_low(dg_nat_of(r, size, radix), s->by->head.length + 1);
}

/* Sets s->last, and returns the excess of r / D over it. */
static uint32_t estimate_block(dg_work *w, dg_division *s)
{
    const dg_blocks *const by = s->by;
    const dg_radix *const radix = s->rest.radix;
    const size_t m = by->block, unused = by->head.length - 2;
    const dg_nat top = unused >= m
                           ? dg_nat_high(s->rest, unused - m)
                           : dg_nat_join(w, s->rest, m - unused, dg_nat_high(s->next, unused));
    const dg_nat ratio = dg_factor_mul(w, &by->inverse, top, m + 4);
    s->last = dg_nat_sub(w, dg_nat_high(ratio, 1), dg_nat_one(radix));
    const dg_wide fraction = (dg_wide)dg_nat_limb(ratio, 0) * DG_FRACTIONS / radix->limb.value;
    return DG_FRACTIONS + (uint32_t)fraction;
}

static dg_estimate find_blocks(dg_work *w, dg_division *s)
{
    const dg_radix *const radix = s->rest.radix;
    const size_t m = s->by->block, length = s->count * m + 2;
    dg_limb *const q = dg_take(w, length, sizeof *q);
    s->terms = dg_take(w, s->by->tails + 1, sizeof *s->terms);
    const dg_mark mark = w->top;
    uint32_t excess = 0;
    if (q)
        q[length - 2] = q[length - 1] = 0;
    for (size_t i = 0; i < s->count && dg_ok(w); i++) {
        const size_t at = (s->count - 1 - i) * m;
        if (i)
            s->rest = subtract_block(w, s, i - 1);
        s->next = dg_nat_low(dg_nat_high(s->dividend, s->by->cut + at), m);
        excess = estimate_block(w, s);
        if (!dg_ok(w))
            break;
        const dg_nat overlap = dg_nat_high(s->last, m);
        dg_nat_store(q + at, m, dg_nat_low(s->last, m));
        dg_limbs_add(q + at + m, q + at + m, length - at - m, overlap.limbs, overlap.length, radix);
        DG_KEEP(w, mark, s->rest.limbs, s->last.limbs);
    }
    return (dg_estimate){dg_ok(w) ? dg_nat_of(q, length, radix) : dg_nat_zero(radix), excess};
}

/* The first block is from R to R^(m+2). */
dg_estimate dg_blocks_quotient(dg_work *w, dg_division *s, const dg_blocks *by, dg_nat a)
{
    const size_t count = (a.length - by->head.length - by->cut - 2) / by->block + 1;
    *s = (dg_division){.by = by, .dividend = a, .count = count};
    s->rest = dg_nat_high(a, by->cut + count * by->block);
    s->scratch = dg_ntt_take(w, (by->tails ? count + 1 : 2) * dg_ntt_room(&by->plan));
    s->spectra = s->scratch ? spectrum_at(by, s->scratch, 1) : NULL;
    return find_blocks(w, s);
}

dg_estimate dg_blocks_root(dg_work *w, dg_division *s, const dg_blocks *by, dg_nat x, dg_nat rest)
{
    *s = (dg_division){.by = by, .dividend = x, .count = by->tails, .rest = rest};
    s->scratch = dg_ntt_take(w, dg_ntt_room(&by->plan));
    s->spectra = s->scratch ? spectrum_at(by, by->spectra, 1) : NULL;
    return find_blocks(w, s);
}

/* The columns that are left are subtracted in place, from the rest and the last of the dividend. */
dg_nat dg_blocks_remainder(dg_work *w, dg_division *s)
{
    const dg_blocks *const by = s->by;
    const dg_nat rest = subtract_block(w, s, s->count - 1);
    const size_t below = by->tails * by->block, padding = below - by->cut;
    const size_t length = below + rest.length;
    dg_limb *const r = dg_take(w, length, sizeof *r);
    if (!r)
        return dg_nat_zero(rest.radix);
    memset(r, 0, padding * sizeof *r);
    dg_nat_store(r + padding, by->cut, dg_nat_low(s->dividend, by->cut));
    dg_nat_store(r + below, rest.length, rest);
    for (size_t j = 1; j <= by->tails; j++) {
        const size_t at = below - j * by->block;
        subtract_column(s, s->count - 1 + j,
                        (dg_ntt_total){r + at, length - at, length - at, rest.radix, false, 0});
    }
    return dg_nat_of(r + padding, length - padding, rest.radix);
}
