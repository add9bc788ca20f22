/* Products and powers: the choice between the schoolbook method, Karatsuba's and the transform. */
#include "limb/threads.h"
#include "limb/tuning.h"
#include "nat/factor.h"
#include "nat/limbs.h"

#include <string.h>

/* A transform handles a long factor in slices of this many times the short one. */
enum { SLICE_RATIO = 15 };

/* r[at..length) += x */
static void add_at(dg_limb *r, size_t length, size_t at, dg_nat x)
{
    dg_limbs_add(r + at, r + at, length - at, x.limbs, x.length, x.radix);
}

/* With a = a1 R^h + a0 and likewise b, the middle term a1 b0 + a0 b1 is
 * (a1 + a0)(b1 + b0) - a1 b1 - a0 b0: three products of half the size in place of four. */
static void karatsuba(dg_work *w, dg_limb *r, dg_nat a, dg_nat b)
{
    const size_t h = a.length / 2, length = a.length + b.length;
    const dg_nat a0 = dg_nat_low(a, h), a1 = dg_nat_high(a, h);
    const dg_nat b0 = dg_nat_low(b, h), b1 = dg_nat_high(b, h);
    const dg_nat low = dg_nat_mul(w, a0, b0), high = dg_nat_mul(w, a1, b1);
    const dg_nat a_sum = dg_nat_add(w, a1, a0);
    const dg_nat b_sum = dg_nat_cmp(a, b) == 0 ? a_sum : dg_nat_add(w, b1, b0);
    const dg_nat both = dg_nat_mul(w, a_sum, b_sum);
    const dg_nat middle = dg_nat_sub(w, dg_nat_sub(w, both, high), low);
    if (!dg_ok(w))
        return;
    dg_nat_store(r, 2 * h, low);
    dg_nat_store(r + 2 * h, length - 2 * h, high);
    add_at(r, length, h, middle);
}

static void mul_by_slices(dg_work *w, dg_limb *r, dg_nat a, dg_nat b, size_t slice)
{
    const size_t length = a.length + b.length;
    dg_team team;
    dg_team_open(&team, dg_min(length, 4 * slice));
    const dg_factor factor = dg_factor_of(w, b, slice, b.length);
    const dg_mark mark = w->top;
    memset(r, 0, length * sizeof *r);
    for (size_t at = 0; at < a.length && dg_ok(w); at += slice) {
        add_at(r, length, at, dg_factor_mul(w, &factor, dg_nat_low(dg_nat_high(a, at), slice), 0));
        dg_release(w, mark);
    }
    dg_team_close(&team);
}

/* a is at least as long as b. */
static void multiply(dg_work *w, dg_limb *r, dg_nat a, dg_nat b)
{
    const size_t slice = SLICE_RATIO * b.length;
    if (b.length == 1)
        r[a.length] = dg_limbs_mul_word(r, a.limbs, a.length, b.limbs[0], a.radix);
    else if (a.length > slice && dg_transform_pays(slice, b.length))
        mul_by_slices(w, r, a, b, slice);
    else if (dg_transform_pays(a.length, b.length))
        dg_transform_mul(w, r, a, b);
    else if (b.length < dg_tuning.karatsuba)
        dg_limbs_mul(r, a.length + b.length, a.limbs, a.length, b.limbs, b.length, a.radix);
    else if (a.length >= 2 * b.length)
        mul_by_slices(w, r, a, b, b.length);
    else
        karatsuba(w, r, a, b);
}

dg_nat dg_nat_mul(dg_work *w, dg_nat a, dg_nat b)
{
    if (!a.length || dg_nat_is_one(b))
        return a;
    if (!b.length || dg_nat_is_one(a))
        return b;
    const size_t length = a.length + b.length, a_zeros = dg_nat_zero_limbs(a);
    const size_t b_zeros = dg_nat_zero_limbs(b);
    a = dg_nat_high(a, a_zeros);
    b = dg_nat_high(b, b_zeros);
    const size_t room = dg_transform_pays(a.length, b.length)
                            ? a_zeros + b_zeros + dg_transform_room(a.length, b.length)
                            : length;
    dg_limb *const r = dg_take(w, room, sizeof *r);
    if (!r)
        return dg_nat_zero(a.radix);
    const dg_mark mark = w->top;
    memset(r, 0, (a_zeros + b_zeros) * sizeof *r);
    multiply(w, r + a_zeros + b_zeros, a.length < b.length ? b : a, a.length < b.length ? a : b);
    dg_release(w, mark);
    return dg_ok(w) ? dg_nat_of(r, length, a.radix) : dg_nat_zero(a.radix);
}

dg_nat dg_nat_mul_word(dg_work *w, dg_nat a, uint64_t b)
{
    return dg_nat_mul(w, a, dg_nat_from(w, b, a.radix));
}

dg_nat dg_nat_pow(dg_work *w, dg_nat x, uint64_t n)
{
    const dg_mark mark = w->top;
    dg_nat power = dg_nat_one(x.radix);
    for (uint32_t bit = dg_bit_length(n); bit-- > 0;) {
        power = dg_nat_mul(w, power, power);
        power = dg_nat_keep(w, mark, n >> bit & 1 ? dg_nat_mul(w, power, x) : power);
    }
    return power;
}
