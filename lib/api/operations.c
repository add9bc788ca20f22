/* The public arithmetic. Each call has a dg_work of its own and copies its results out of it. */
#include "api/num.h"
#include "num/bitwise.h"
#include "num/root.h"
#include "text/base.h"

static dg_status apply(dg_value (*operation)(dg_work *, dg_value, dg_value), dg_num *r,
                       const dg_num *a, const dg_num *b)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value result = operation(&w, a->held.value, b->held.value);
    return dg_deliver(&w, &r, &result, 1);
}

dg_status dg_cmp(int *order, const dg_num *a, const dg_num *b)
{
    dg_work w;
    dg_work_init(&w);
    const int result = dg_value_cmp(&w, a->held.value, b->held.value);
    if (dg_ok(&w))
        *order = result;
    return dg_work_finish(&w);
}

dg_status dg_neg(dg_num *r, const dg_num *x)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value result = dg_value_neg(x->held.value);
    return dg_deliver(&w, &r, &result, 1);
}

dg_status dg_add(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_add, r, a, b);
}

dg_status dg_sub(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_sub, r, a, b);
}

dg_status dg_mul(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_mul, r, a, b);
}

dg_status dg_div(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_div, r, a, b);
}

dg_status dg_gcd(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_gcd, r, a, b);
}

dg_status dg_lcm(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_lcm, r, a, b);
}

dg_status dg_mod(dg_num *r, const dg_num *x, const dg_num *m)
{
    return apply(dg_value_mod, r, x, m);
}

dg_status dg_and(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_and, r, a, b);
}

dg_status dg_or(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_or, r, a, b);
}

dg_status dg_xor(dg_num *r, const dg_num *a, const dg_num *b)
{
    return apply(dg_value_xor, r, a, b);
}

dg_status dg_pow(dg_num *r, const dg_num *x, const dg_num *n, const dg_base *base)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value result =
        dg_value_pow(&w, x->held.value, n->held.value, &base->radix, base->max_digits);
    return dg_deliver(&w, &r, &result, 1);
}

dg_status dg_powmod(dg_num *r, const dg_num *x, const dg_num *n, const dg_num *m)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value result = dg_value_powmod(&w, x->held.value, n->held.value, m->held.value);
    return dg_deliver(&w, &r, &result, 1);
}

dg_status dg_bezout(dg_num *g, dg_num *s, dg_num *t, const dg_num *a, const dg_num *b)
{
    dg_work w;
    dg_work_init(&w);
    dg_value results[3];
    results[0] = dg_value_bezout(&w, a->held.value, b->held.value, &results[1], &results[2]);
    return dg_deliver(&w, (dg_num *const[]){g, s, t}, results, 3);
}

/* Starts the work, which fails at once if the grid makes no sense. */
static dg_grid start_rounding(dg_work *w, const dg_base *base, size_t places, dg_rounding mode)
{
    dg_work_init(w);
    if (!dg_is_rounding(mode) || (places && !dg_has_places(base)))
        dg_fail(w, DG_BAD_ARGUMENT);
    if (places >= base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    return dg_base_grid(base, dg_ok(w) ? places : 0, mode);
}

dg_status dg_round(dg_num *r, const dg_num *x, const dg_base *base, size_t places, dg_rounding mode)
{
    dg_work w;
    const dg_grid grid = start_rounding(&w, base, places, mode);
    const dg_value result = dg_value_round(&w, x->held.value, grid);
    return dg_deliver(&w, &r, &result, 1);
}

dg_status dg_divrem(dg_num *q, dg_num *rem, const dg_num *a, const dg_num *b, const dg_base *base,
                    size_t places, dg_rounding mode)
{
    dg_work w;
    const dg_grid grid = start_rounding(&w, base, places, mode);
    dg_value results[2];
    results[0] = dg_value_divrem(&w, a->held.value, b->held.value, grid, rem ? &results[1] : NULL);
    return dg_deliver(&w, (dg_num *const[]){q, rem}, results, 2);
}

dg_status dg_sqrtrem(dg_num *root, dg_num *rem, const dg_num *x, const dg_base *base, size_t places,
                     dg_rounding mode)
{
    dg_work w;
    const dg_grid grid = start_rounding(&w, base, places, mode);
    dg_value results[2];
    results[0] = dg_value_sqrtrem(&w, x->held.value, grid, rem ? &results[1] : NULL);
    return dg_deliver(&w, (dg_num *const[]){root, rem}, results, 2);
}

static dg_status take_root(dg_work *w, dg_num *r, dg_value x, uint64_t degree, const dg_grid *grid,
                           size_t max_digits)
{
    const dg_radix *const radix = dg_value_radix(x);
    if (!degree)
        dg_fail(w, DG_BAD_ARGUMENT);
    const dg_value n = dg_value_div(w, dg_value_one(radix), dg_value_from(w, degree, radix));
    const dg_value result = dg_value_pow_ratio(w, x, n, grid, radix, max_digits);
    return dg_deliver(w, &r, &result, 1);
}

dg_status dg_root(dg_num *r, const dg_num *x, uint64_t degree, const dg_base *base, size_t places,
                  dg_rounding mode)
{
    dg_work w;
    const dg_grid grid = start_rounding(&w, base, places, mode);
    return take_root(&w, r, x->held.value, degree, &grid, base->max_digits);
}

dg_status dg_exact_root(dg_num *r, const dg_num *x, uint64_t degree)
{
    dg_work w;
    dg_work_init(&w);
    return take_root(&w, r, x->held.value, degree, NULL, SIZE_MAX);
}
