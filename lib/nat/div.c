/* Division of long numbers by Newton's reciprocal.
 *
 * With X close to R^e / d, the top limbs of a X are the quotient, give or take 1; the remainder,
 * which is computed exactly, shows which. So the answer is right even if X is not, and the error
 * analysis bears only on speed. A guard limb in every approximation takes the place of scaling. */
#include "limb/tuning.h"
#include "nat/reciprocal.h"

static dg_nat radix_power(dg_work *w, size_t n, const dg_radix *radix)
{
    return dg_nat_join(w, dg_nat_one(radix), n, dg_nat_zero(radix));
}

/* R^(n+p) / d for d of n limbs, with a relative error below 4 R^-p. Newton's step
 * x + x (1 - d x) squares the error of an x of h > p/2 limbs to far less than R^-p; cutting short
 * d, 1 - d x and the result each add R^-p at most. */
static dg_nat reciprocal(dg_work *w, dg_nat d, size_t p)
{
    const dg_mark mark = w->top;
    const size_t t = dg_min(d.length, p + 1), h = p / 2 + 1;
    const dg_nat top = dg_nat_high(d, d.length - t);
    if (p < dg_tuning.newton) {
        dg_nat rem;
        return dg_nat_keep(w, mark, dg_nat_long_div(w, radix_power(w, t + p, d.radix), top, &rem));
    }
    const dg_nat x = reciprocal(w, d, h);
    const dg_nat one = radix_power(w, t + h, d.radix), product = dg_nat_mul(w, top, x);
    const bool over = dg_nat_cmp(product, one) > 0;
    const dg_nat error = over ? dg_nat_sub(w, product, one) : dg_nat_sub(w, one, product);
    const size_t cut = t + h > p + 1 ? t + h - p - 1 : 0;
    const dg_nat change =
        dg_nat_high(dg_nat_mul(w, x, dg_nat_high(error, cut)), t + 2 * h - p - cut);
    const dg_nat start = dg_nat_join(w, x, p - h, dg_nat_zero(d.radix));
    return dg_nat_keep(w, mark, over ? dg_nat_sub(w, start, change) : dg_nat_add(w, start, change));
}

dg_reciprocal dg_reciprocal_of(dg_work *w, dg_nat d, size_t step)
{
    if (2 * dg_min(d.length, step) < dg_tuning.newton)
        return (dg_reciprocal){.divisor = {.value = d}};
    const dg_nat inverse = reciprocal(w, d, step + 1);
    const dg_factor divisor = dg_factor_of(w, d, d.length, step + 1);
    return (dg_reciprocal){divisor, dg_factor_of(w, inverse, step + 3, step + 2), step};
}

/* Divides u < d R^step. */
static dg_nat divide_step(dg_work *w, const dg_reciprocal *r, dg_nat u, dg_nat *rem)
{
    const dg_nat d = r->divisor.value, one = dg_nat_one(d.radix);
    const dg_nat estimate = dg_factor_mul(w, &r->inverse, dg_nat_high(u, d.length - 2));
    dg_nat q = dg_nat_high(estimate, r->step + 3);
    dg_nat product = dg_factor_mul(w, &r->divisor, q);
    for (; dg_ok(w) && dg_nat_cmp(product, u) > 0; q = dg_nat_sub(w, q, one))
        product = dg_nat_sub(w, product, d);
    for (u = dg_nat_sub(w, u, product); dg_ok(w) && dg_nat_cmp(u, d) >= 0;
         q = dg_nat_add(w, q, one))
        u = dg_nat_sub(w, u, d);
    *rem = u;
    return q;
}

dg_nat dg_reciprocal_div(dg_work *w, const dg_reciprocal *d, dg_nat a, dg_nat *rem)
{
    const size_t n = d->divisor.value.length;
    if (!d->step || a.length < n)
        return dg_nat_long_div(w, a, d->divisor.value, rem);
    const size_t length = a.length - n + 1;
    dg_limb *const q = dg_take(w, length, sizeof *q);
    const dg_mark mark = w->top;
    *rem = dg_nat_high(a, length);
    for (size_t left = length; left > 0 && dg_ok(w);) {
        const size_t step = dg_min(left, d->step);
        left -= step;
        const dg_nat u = dg_nat_join(w, *rem, step, dg_nat_low(dg_nat_high(a, left), step));
        const dg_nat part = divide_step(w, d, u, rem);
        if (dg_ok(w))
            dg_nat_store(q + left, step, part);
        dg_nat_keep(w, mark, *rem);
    }
    return dg_ok(w) ? dg_nat_of(q, length, a.radix) : dg_nat_zero(a.radix);
}

/* Steps of equal size, and at least two: a reciprocal of half the length costs half as much. */
static size_t best_step(size_t quotient, size_t divisor)
{
    return 3 * quotient < divisor
               ? quotient
               : dg_ceil_div(quotient, dg_max(2, dg_ceil_div(quotient, divisor)));
}

dg_nat dg_nat_div(dg_work *w, dg_nat a, dg_nat d, dg_nat *rem)
{
    dg_nat q = dg_nat_zero(a.radix), r = a;
    if (!d.length) {
        dg_fail(w, DG_ZERO_DIVISOR);
    } else if (dg_nat_is_one(d)) {
        r = q;
        q = a;
    } else if (dg_nat_cmp(a, d) >= 0) {
        const dg_mark mark = w->top;
        const dg_reciprocal divisor =
            dg_reciprocal_of(w, d, best_step(a.length - d.length + 1, d.length));
        q = dg_reciprocal_div(w, &divisor, a, &r);
        DG_KEEP(w, mark, q.limbs, rem ? r.limbs : NULL);
    }
    if (rem)
        *rem = r;
    return q;
}

dg_nat dg_nat_mod(dg_work *w, dg_nat a, dg_nat d)
{
    const dg_mark mark = w->top;
    dg_nat rem;
    dg_nat_div(w, a, d, &rem);
    return dg_nat_keep(w, mark, rem);
}

uint64_t dg_nat_mod_word(dg_nat a, dg_divisor d)
{
    uint64_t rem = 0;
    for (size_t i = a.length; i-- > 0;)
        dg_divide((dg_wide)rem * a.radix->limb.value + a.limbs[i], d, &rem);
    return rem;
}
