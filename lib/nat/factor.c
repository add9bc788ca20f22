#include "nat/factor.h"

#include "limb/tuning.h"

bool dg_transform_pays(size_t an, size_t bn)
{
    const size_t shorter = dg_min(an, bn);
    return shorter >= dg_tuning.ntt[DG_CPU_IFMA] && shorter >= dg_tuning.ntt[dg_cpu_level()] &&
           shorter <= DG_NTT_MAX_FACTOR && an + bn <= DG_NTT_MAX_PRODUCT;
}

static double *transformed(dg_work *w, const dg_ntt_plan *plan, dg_nat x)
{
    double *const spectrum = dg_ntt_take(w, plan);
    if (spectrum)
        dg_ntt_forward(plan, spectrum, x.limbs, x.length);
    return spectrum;
}

/* r = a b, where `a` is a's spectrum, or NULL for a square. */
static void finish_product(dg_work *w, const dg_ntt_plan *plan, dg_limb *r, size_t length,
                           const double *a, dg_nat b)
{
    const dg_mark mark = w->top;
    double *const spectrum = transformed(w, plan, b);
    if (spectrum) {
        const dg_ntt_terms terms = {a ? a : spectrum, spectrum, NULL, NULL};
        dg_ntt_product(plan, r, length, b.radix, terms, spectrum);
    }
    dg_release(w, mark);
}

void dg_transform_mul(dg_work *w, dg_limb *r, dg_nat a, dg_nat b)
{
    const dg_mark mark = w->top;
    const dg_ntt_plan plan = dg_ntt_plan_for(a.length + b.length);
    const bool square = dg_nat_cmp(a, b) == 0;
    finish_product(w, &plan, r, a.length + b.length, square ? NULL : transformed(w, &plan, a), b);
    dg_release(w, mark);
}

dg_factor dg_factor_of(dg_work *w, dg_nat x, size_t an, size_t bn)
{
    dg_factor factor = {.value = x};
    if (dg_transform_pays(an, bn)) {
        factor.plan = dg_ntt_plan_for(an + bn);
        factor.spectrum = transformed(w, &factor.plan, x);
    }
    return factor;
}

dg_nat dg_factor_mul(dg_work *w, const dg_factor *a, dg_nat b)
{
    const size_t length = a->value.length + b.length;
    if (!a->spectrum || !dg_transform_pays(a->value.length, b.length))
        return dg_nat_mul(w, a->value, b);
    dg_limb *const r = dg_take(w, length, sizeof *r);
    finish_product(w, &a->plan, r, length, a->spectrum, b);
    return dg_ok(w) ? dg_nat_of(r, length, b.radix) : dg_nat_zero(b.radix);
}

dg_nat dg_factor_dot(dg_work *w, const dg_factor *a, const dg_factor *b, const dg_factor *c,
                     const dg_factor *d)
{
    const dg_radix *const radix = a->value.radix;
    const dg_mark mark = w->top;
    if (!a->spectrum) {
        const dg_nat first = dg_nat_mul(w, a->value, b->value);
        const dg_nat second = c ? dg_nat_mul(w, c->value, d->value) : dg_nat_zero(radix);
        return dg_nat_keep(w, mark, dg_nat_add(w, first, second));
    }
    const size_t length =
        dg_max(a->value.length + b->value.length, c ? c->value.length + d->value.length : 0) + 1;
    dg_limb *const r = dg_take(w, length, sizeof *r);
    const dg_mark result = w->top;
    double *const scratch = dg_ntt_take(w, &a->plan);
    if (!scratch)
        return dg_nat_zero(radix);
    const dg_ntt_terms terms = {a->spectrum, b->spectrum, c ? c->spectrum : NULL,
                                c ? d->spectrum : NULL};
    dg_ntt_product(&a->plan, r, length, radix, terms, scratch);
    dg_release(w, result);
    return dg_nat_of(r, length, radix);
}
