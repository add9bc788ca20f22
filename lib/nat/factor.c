#include "nat/factor.h"

#include "limb/threads.h"
#include "limb/tuning.h"

#include <string.h>

/* `weight` is in thirds. The processor is not asked about numbers too short for any kernel. */
static bool pays(size_t an, size_t bn, size_t weight)
{
    const size_t shorter = dg_min(an, bn), worth = weight * shorter / 3;
    return worth >= dg_tuning.ntt[DG_CPU_IFMA] && worth >= dg_tuning.ntt[dg_cpu_level()] &&
           2 * shorter <= DG_NTT_MAX_FACTORS && an + bn <= DG_NTT_MAX_PRODUCT;
}

bool dg_transform_pays(size_t an, size_t bn)
{
    return pays(an, bn, 3);
}

bool dg_spectrum_pays(size_t an, size_t bn)
{
    return pays(an, bn, 5);
}

static double *transformed(dg_work *w, const dg_ntt_plan *plan, dg_nat x)
{
    double *const spectrum = dg_ntt_take(w, dg_ntt_room(plan));
    if (spectrum)
        dg_ntt_forward(plan, spectrum, x.limbs, x.length);
    return spectrum;
}

size_t dg_transform_room(size_t an, size_t bn)
{
    return dg_ntt_plan_for(an + bn).length + DG_NTT_SPARE;
}

void dg_transform_mul(dg_work *w, dg_limb *r, dg_nat a, dg_nat b)
{
    const dg_ntt_plan plan = dg_ntt_plan_for(a.length + b.length);
    double *const scratch = dg_ntt_take(w, dg_ntt_room(&plan));
    if (!scratch)
        return;
    dg_team team;
    dg_team_open(&team, plan.length);
    b = dg_nat_cmp(a, b) == 0 ? a : b;
    dg_ntt_multiply(&plan, r, a.limbs, a.length, b.limbs, b.length, a.radix, scratch);
    dg_team_close(&team);
}

dg_factor dg_factor_of(dg_work *w, dg_nat x, size_t an, size_t bn)
{
    dg_factor factor = {.value = x};
    if (dg_spectrum_pays(an, bn)) {
        factor.plan = dg_ntt_plan_for(an + bn);
        factor.spectrum = transformed(w, &factor.plan, x);
    }
    return factor;
}

/* The columns below n - 2 add up to less than R^n. */
dg_nat dg_factor_mul(dg_work *w, const dg_factor *a, dg_nat b, size_t n)
{
    if (!a->spectrum || !dg_spectrum_pays(a->value.length, b.length) ||
        a->value.length + b.length <= n)
        return dg_nat_high(dg_nat_mul(w, a->value, b), n);
    const size_t dropped = (dg_max(n, 2) - 2) / 8 * 8,
                 length = a->value.length + b.length - dropped;
    dg_limb *const r = dg_take(w, length, sizeof *r);
    const dg_mark mark = w->top;
    double *const spectrum = transformed(w, &a->plan, b);
    if (!spectrum)
        return dg_nat_zero(b.radix);
    const dg_ntt_term product = {a->spectrum, spectrum, false};
    const dg_ntt_total total = {.limbs = r, .length = length, .radix = b.radix, .dropped = dropped};
    dg_ntt_add(&a->plan, total, (dg_ntt_sum){&product, 1}, spectrum);
    dg_release(w, mark);
    return dg_nat_high(dg_nat_of(r, length, b.radix), n - dropped);
}

static dg_nat plain_sum(dg_work *w, dg_nat high, size_t n, const dg_term terms[2])
{
    const dg_mark mark = w->top;
    const dg_nat first = dg_nat_mul(w, terms[0].a->value, terms[0].b->value);
    const dg_nat second = dg_nat_mul(w, terms[1].a->value, terms[1].b->value);
    const dg_nat sum = dg_nat_join(w, high, n, first);
    return dg_nat_keep(w, mark, (terms[1].subtract ? dg_nat_sub : dg_nat_add)(w, sum, second));
}

dg_nat dg_factor_sum(dg_work *w, dg_nat high, size_t n, const dg_term terms[2])
{
    if (!terms->a->spectrum)
        return plain_sum(w, high, n, terms);
    dg_ntt_term spectra[2];
    size_t length = n + high.length + 1;
    for (size_t i = 0; i < 2; i++) {
        spectra[i] = (dg_ntt_term){terms[i].a->spectrum, terms[i].b->spectrum, terms[i].subtract};
        length = dg_max(length, terms[i].a->value.length + terms[i].b->value.length + 1);
    }
    const dg_ntt_plan *const plan = &terms->a->plan;
    dg_limb *const r = dg_take(w, length, sizeof *r);
    const dg_mark mark = w->top;
    double *const scratch = dg_ntt_take(w, dg_ntt_room(plan));
    if (!scratch)
        return dg_nat_zero(high.radix);
    memset(r, 0, n * sizeof *r);
    dg_nat_store(r + n, high.length, high);
    dg_ntt_add(plan, (dg_ntt_total){r, n + high.length, length, high.radix, false, 0},
               (dg_ntt_sum){spectra, 2}, scratch);
    dg_release(w, mark);
    return dg_nat_of(r, length, high.radix);
}
