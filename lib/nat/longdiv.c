/* Long division by columns, after Fourier. Each limb of the quotient comes from dividing by the top
 * two limbs of the divisor, its head. The products with the lower limbs are subtracted only when
 * their column comes up, summed as in a multiplication and with no carries between them.
 *
 * Both numbers are scaled so that R^2 / 2 <= head < R^2. Each limb is taken too small on purpose,
 * leaving a rest of 1/8 to 2 heads, so that no later column can make the rest negative and nothing
 * is ever added back. The next limb, which is below 2R, makes up for it. Only leading limbs can
 * leave a smaller rest, and they are 0.
 *
 * In the end rest / head is the estimate's excess. It leaves out the lower columns, which come to
 * less than 4 / R for each term, and so to at most 2^-15. */
#include "nat/longdiv.h"

#include "nat/limbs.h"

enum { MOST_TERMS = DG_WIDE_TERMS / 2, COLUMN_SHIFT = 38 };

typedef struct {
    dg_wide value;
    uint64_t radix;
    uint32_t shift;         /* brings twice the head down to a word */
    uint64_t rest_weight;   /* 2^(shift+66) R / head */
    uint64_t column_weight; /* 2^(shift+66+COLUMN_SHIFT) / head */
} head;

static head head_of(const dg_limb top[2], dg_divisor radix)
{
    const dg_wide value = (dg_wide)top[1] * radix.value + top[0];
    const uint32_t bits = dg_wide_bit_length(value);
    const uint32_t shift = bits > 63 ? bits - 63 : 0, cut = bits > 65 ? bits - 65 : 0;
    const dg_wide weight =
        (((dg_wide)radix.value << (shift + 66 - cut)) - 1) / ((value >> cut) + 1);
    uint64_t rem;
    return (head){value, radix.value, shift, (uint64_t)weight,
                  dg_divide(weight << COLUMN_SHIFT, radix, &rem)};
}

/* Divides rest R + next - column, where the column is q[0] v[0] + q[1] v[-1] + ... The estimate is
 * in quarters: its first term is under by less than 3, and its second by hardly more than 1. */
DG_INLINE dg_limb next_limb(dg_wide *rest, dg_limb next, const dg_limb *q, const dg_limb *v,
                            size_t terms, const head *h)
{
    dg_wide column = 0;
    uint64_t column_top = 0;
    for (size_t i = 0; i < terms; i += MOST_TERMS) {
        const dg_wide part = dg_limbs_column(q + i, v - i, dg_min(terms - i, MOST_TERMS));
        column += part; /* modulo 2^128, which holds the new rest */
        column_top += (uint64_t)(part >> COLUMN_SHIFT >> (h->shift & 63));
    }
    const uint64_t plus = dg_high_word((uint64_t)(*rest >> (h->shift & 63)), h->rest_weight);
    const uint64_t minus = dg_high_word(column_top, h->column_weight) + 2;
    const dg_limb limb = plus > minus ? (plus - minus) / 4 : 0;
    *rest = *rest * h->radix + next - column - limb * h->value;
    return limb;
}

/* Divides u[0..length+2) by v[0..n), whose head stands for units. Returns the excess. */
static uint32_t divide_columns(dg_limb *q, size_t length, const dg_limb *u, const dg_limb *v,
                               size_t n, dg_divisor radix)
{
    const head h = head_of(v + n - 2, radix);
    dg_wide rest = (dg_wide)u[length + 1] * radix.value + u[length];
    for (size_t j = length; j-- > 0;) {
        const size_t terms = dg_min(length - 1 - j, n - 2);
        q[j] = next_limb(&rest, u[j], q + j + 1, v + (terms ? n - 3 : 0), terms, &h);
    }
    const uint64_t top = (uint64_t)(rest >> h.shift);
    return (uint32_t)(top / ((uint64_t)(h.value >> h.shift) / DG_FRACTIONS + 1));
}

dg_estimate dg_long_quotient(dg_work *w, dg_nat a, dg_nat d)
{
    const dg_radix *const radix = a.radix;
    const size_t length = a.length - d.length + 1, n = dg_min(d.length, length + 2);
    dg_limb *const q = dg_take(w, length, sizeof *q);
    const dg_mark mark = w->top;
    dg_limb *const u = dg_take(w, length + 2 + n, sizeof *u);
    if (!u)
        return (dg_estimate){dg_nat_zero(radix), 0};
    dg_limb *const v = u + length + 2;
    const uint64_t scale = radix->limb.value / (d.limbs[d.length - 1] + 1);
    u[length + 1] = dg_limbs_mul_word(u, a.limbs + d.length - 2, length + 1, scale, radix);
    dg_limbs_mul_word(v, d.limbs + d.length - n, n, scale, radix);
    const uint32_t excess = divide_columns(q, length, u, v, n, radix->limb);
    const bool one_more = excess >= DG_FRACTIONS + DG_ESTIMATE_ERROR; /* spares a correction */
    uint64_t carry = one_more;
    for (size_t j = 0; j < length; j++)
        q[j] = dg_settle(q[j] + carry, radix->limb.value, &carry);
    dg_release(w, mark);
    return (dg_estimate){dg_nat_of(q, length, radix), one_more ? excess - DG_FRACTIONS : excess};
}

/* The limbs above those of 3 d would cancel. */
dg_nat dg_long_remainder(dg_work *w, dg_nat a, dg_nat d, dg_nat q)
{
    const size_t length = dg_min(a.length, d.length + 1);
    dg_limb *const r = dg_take(w, length, sizeof *r);
    if (!r)
        return dg_nat_zero(a.radix);
    const dg_mark mark = w->top;
    q = dg_nat_low(q, length);
    if (q.length && dg_min(q.length, d.length) <= DG_WIDE_TERMS)
        dg_limbs_mul(r, length, q.limbs, q.length, d.limbs, d.length, a.radix);
    else
        dg_nat_store(r, length, dg_nat_low(dg_nat_mul(w, q, d), length));
    dg_limbs_sub(r, a.limbs, length, r, length, a.radix);
    dg_release(w, mark);
    return dg_nat_of(r, length, a.radix);
}
