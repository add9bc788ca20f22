/* Shanks's baby and giant steps find the order, or show that it is over a limit N, in about
 * 2 sqrt(N) steps. */
#include "text/order.h"

#include <string.h>

/* Exponents by the hashes of their powers. */
typedef struct {
    struct entry {
        uint64_t hash;
        size_t exponent; /* 0 for a free slot */
    } * entries;
    size_t mask;
} table;

static table table_for(dg_work *w, size_t count)
{
    const size_t slots = (size_t)2 << dg_bit_length(count);
    const table t = {dg_take(w, slots, sizeof *t.entries), slots - 1};
    if (t.entries)
        memset(t.entries, 0, slots * sizeof *t.entries);
    return t;
}

static void enter(table t, uint64_t hash, size_t exponent)
{
    size_t slot = hash & t.mask;
    while (t.entries[slot].exponent)
        slot = (slot + 1) & t.mask;
    t.entries[slot] = (struct entry){hash, exponent};
}

/* Different words give different results. */
static uint64_t mixed(uint64_t x)
{
    x *= UINT64_C(0x9e3779b97f4a7c15);
    return x ^ x >> 32;
}

/* With the powers 1 to `stride` in the table, the first multiple of `stride` to meet one of them
 * is past it by the order. */
static size_t word_order(dg_work *w, dg_divisor d, const dg_base *base, size_t limit)
{
    const uint64_t magnitude = base->radix.base % d.value;
    const dg_multiplier b = dg_multiplier_of(base->negative ? d.value - magnitude : magnitude, d);
    const size_t stride = dg_wide_sqrt(dg_min(limit, d.value)) + 1;
    const table t = table_for(w, stride);
    uint64_t x = 1;
    for (size_t exponent = 1; exponent <= stride && t.entries; exponent++) {
        dg_multiply_divide(x, b, &x);
        if (x == 1)
            return exponent;
        enter(t, mixed(x), exponent);
    }
    const dg_multiplier step = dg_multiplier_of(x, d);
    for (size_t exponent = 2 * stride; exponent - stride <= limit && t.entries;
         exponent += stride) {
        dg_multiply_divide(x, step, &x);
        const uint64_t hash = mixed(x);
        for (size_t slot = hash & t.mask; t.entries[slot].exponent; slot = (slot + 1) & t.mask)
            if (t.entries[slot].hash == hash)
                return exponent - t.entries[slot].exponent;
    }
    return 0;
}

/* The same for a long d. */
typedef struct {
    dg_work *w;
    dg_nat d, b; /* b is the base modulo d */
    const dg_base *base;
    table table;
} search;

static dg_nat power(const search *s, size_t exponent)
{
    return dg_nat_powmod(s->w, s->b, dg_nat_from(s->w, exponent, s->d.radix), s->d);
}

static dg_nat signed_residue(const search *s, dg_nat magnitude, bool negative)
{
    return dg_value_mod(s->w, dg_value_of(magnitude, negative), dg_value_of(s->d, false)).top;
}

static uint64_t hash_of(dg_nat x)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < x.length; i++)
        hash = mixed(hash ^ x.limbs[i]);
    return hash;
}

/* Enters b^first and the next powers in the table; returns the exponent of one that is 1, or 0. */
static size_t baby_steps(const search *s, size_t first, size_t count)
{
    const dg_mark mark = s->w->top;
    const bool negative = s->base->negative;
    dg_nat x = signed_residue(s, dg_nat_shift_up(s->w, dg_nat_one(s->d.radix), first),
                              negative && first % 2);
    for (size_t exponent = first; exponent < first + count && dg_ok(s->w); exponent++) {
        if (dg_nat_is_one(x))
            return exponent;
        enter(s->table, hash_of(x), exponent);
        x = dg_nat_keep(s->w, mark, signed_residue(s, dg_nat_shift_up(s->w, x, 1), negative));
    }
    return 0;
}

/* Two equal powers differ by a multiple of the order; the first such pair, by the order. */
static size_t giant_steps(const search *s, size_t first, size_t stride, size_t limit)
{
    const table t = s->table;
    const dg_nat step = power(s, stride);
    const dg_mark mark = s->w->top;
    size_t exponent = 2 * (first + stride) - 1;
    for (dg_nat x = power(s, exponent); exponent - first < limit + stride && dg_ok(s->w);
         exponent += stride) {
        const uint64_t hash = hash_of(x);
        for (size_t slot = hash & t.mask; t.entries[slot].exponent; slot = (slot + 1) & t.mask) {
            const size_t order = exponent - t.entries[slot].exponent;
            if (t.entries[slot].hash == hash && dg_nat_is_one(power(s, order)))
                return order;
        }
        x = dg_nat_keep(s->w, mark, dg_nat_mod(s->w, dg_nat_mul(s->w, x, step), s->d));
    }
    return 0;
}

/* As d divides b^L - 1, L is hardly less than the length of d. The longer d is, the more baby
 * steps it gets, since they take only linear time. */
static size_t long_order(dg_work *w, dg_nat d, const dg_base *base, size_t limit)
{
    const size_t first = dg_max(dg_nat_digits(d), 2) - 1;
    if (first > limit)
        return 0;
    const size_t stride = dg_wide_sqrt((dg_wide)(limit - first) * dg_min(d.length, 64)) + 1;
    search s = {.w = w, .d = d, .base = base, .table = table_for(w, stride)};
    s.b = signed_residue(&s, dg_nat_from(w, base->radix.base, d.radix), base->negative);
    const size_t order = baby_steps(&s, first, stride);
    return order || !dg_ok(w) ? order : giant_steps(&s, first, stride, limit);
}

size_t dg_order_of_base(dg_work *w, dg_nat d, const dg_base *base, size_t limit)
{
    const dg_mark mark = w->top;
    uint64_t word;
    const size_t order = dg_nat_fits(d, &word) && dg_bit_length(word) <= 62
                             ? word_order(w, dg_divisor_of(word), base, limit)
                             : long_order(w, d, base, limit);
    dg_release(w, mark);
    return order <= limit ? order : 0;
}
