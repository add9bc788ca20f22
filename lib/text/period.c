/* Split the denominator into a part that divides a power of the base b and a part d that is prime
 * to b. The least such power counts the digits that do not repeat, and the period is the least L
 * with b^L = 1 modulo d. Shanks's baby and giant steps find it, or show that it is over a limit N,
 * in about 2 sqrt(N) steps. */
#include "text/period.h"

typedef struct {
    dg_work *w;
    dg_nat d, b; /* b is the base modulo d */
    const dg_base *base;
    struct entry {
        uint64_t hash;
        size_t exponent; /* 0 for a free slot */
    } * table;
    size_t slots; /* a power of two */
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
    for (size_t i = 0; i < x.length; i++) {
        hash = (hash ^ x.limbs[i]) * UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 32;
    }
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
        const uint64_t hash = hash_of(x);
        size_t slot = hash & (s->slots - 1);
        while (s->table[slot].exponent)
            slot = (slot + 1) & (s->slots - 1);
        s->table[slot] = (struct entry){hash, exponent};
        x = dg_nat_keep(s->w, mark, signed_residue(s, dg_nat_shift_up(s->w, x, 1), negative));
    }
    return 0;
}

/* Two equal powers differ by a multiple of the period; the first such pair, by the period. */
static size_t giant_steps(const search *s, size_t first, size_t stride, size_t limit)
{
    const dg_nat step = power(s, stride);
    const dg_mark mark = s->w->top;
    size_t exponent = 2 * (first + stride) - 1;
    for (dg_nat x = power(s, exponent); exponent - first < limit + stride && dg_ok(s->w);
         exponent += stride) {
        const uint64_t hash = hash_of(x);
        for (size_t slot = hash & (s->slots - 1); s->table[slot].exponent;
             slot = (slot + 1) & (s->slots - 1)) {
            const size_t period = exponent - s->table[slot].exponent;
            if (s->table[slot].hash == hash && dg_nat_is_one(power(s, period)))
                return period;
        }
        x = dg_nat_keep(s->w, mark, dg_nat_mod(s->w, dg_nat_mul(s->w, x, step), s->d));
    }
    return 0;
}

/* The period for d > 1, or 0 if it is over `limit`. As d divides b^L - 1, L is hardly less than
 * the length of d. A long d gets more baby steps, which take only linear time. */
static size_t period_of(dg_work *w, dg_nat d, const dg_base *base, size_t limit)
{
    const size_t first = dg_max(dg_nat_digits(d), 2) - 1;
    if (first > limit)
        return 0;
    const size_t stride = dg_wide_sqrt((dg_wide)(limit - first) * dg_min(d.length, 64)) + 1;
    search s = {.w = w, .d = d, .base = base, .slots = (size_t)2 << dg_bit_length(stride)};
    s.b = signed_residue(&s, dg_nat_from(w, base->radix.base, d.radix), base->negative);
    s.table = dg_take(w, s.slots, sizeof *s.table);
    if (!s.table)
        return 0;
    for (size_t i = 0; i < s.slots; i++)
        s.table[i].exponent = 0;
    size_t period = baby_steps(&s, first, stride);
    if (!period && dg_ok(w))
        period = giant_steps(&s, first, stride, limit);
    return period <= limit ? period : 0;
}

/* Returns the part of d that is prime to the base. The rest of d times `cofactor` is B^places. */
static dg_nat split_denominator(dg_work *w, dg_nat d, const dg_base *base, dg_nat *cofactor,
                                size_t *places)
{
    const dg_mark mark = w->top;
    for (size_t digits = d.radix->digits;; digits *= 2) {
        const dg_nat whole = dg_nat_shift_up(w, dg_nat_one(d.radix), digits);
        const dg_nat shared = dg_nat_gcd(w, whole, d), rest = dg_nat_div(w, d, shared, NULL);
        if (!dg_ok(w) || dg_wide_gcd(dg_nat_limb(rest, 0), base->radix.base) == 1) {
            const dg_nat other = dg_nat_div(w, whole, shared, NULL);
            const size_t zeros = dg_nat_trailing_zeros(other);
            *cofactor = dg_nat_shift_down(w, other, zeros, NULL);
            *places = digits - zeros;
            return rest;
        }
        dg_release(w, mark);
    }
}

/* In base -B, a tail worth 1/(B+1) is written in two digits although its period in value is 1. */
static bool has_two_expansions(dg_work *w, dg_value scaled, const dg_base *base)
{
    const dg_value modulus = dg_value_from(w, base->radix.base + 1, &base->radix);
    const dg_value top = dg_value_of(scaled.top, scaled.negative);
    return base->negative && dg_nat_cmp(scaled.bottom, modulus.top) == 0 &&
           dg_nat_is_one(dg_value_mod(w, top, modulus).top);
}

bool dg_expand(dg_work *w, dg_value x, const dg_base *base, size_t max_period, dg_expansion *e)
{
    dg_nat cofactor;
    *e = (dg_expansion){x, 0, 0};
    const dg_nat d = split_denominator(w, dg_value_bottom(x), base, &cofactor, &e->places);
    const dg_nat top = dg_nat_mul(w, x.top, cofactor);
    e->digits = dg_value_make(w, top, d, e->places, x.negative);
    if (!dg_ok(w) || dg_nat_is_one(d))
        return true;
    const dg_value scaled = {top, d, 0, x.negative != (e->places % 2 == 1)};
    e->period = has_two_expansions(w, scaled, base)
                    ? 2
                    : period_of(w, d, base, dg_min(max_period, base->max_digits));
    if (!e->period || e->period > max_period)
        return false;
    if (e->places + e->period >= base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    e->digits = dg_value_round(w, e->digits, dg_base_grid(base, e->places + e->period, DG_CHOP));
    return true;
}
