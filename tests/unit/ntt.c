/* The transform on its own: every kernel gives the portable one's limbs, and those are right. Limbs
 * that are all maximal make the largest coefficients, and so test the bounds on rounding. */
#include "ntt/ntt.h"
#include "support/support.h"

static double *spectrum_of(dg_work *w, const dg_ntt_plan *plan, dg_nat x)
{
    double *const spectrum = dg_ntt_take(w, dg_ntt_room(plan));
    CHECK(spectrum);
    dg_ntt_forward(plan, spectrum, x.limbs, x.length);
    return spectrum;
}

static dg_nat product(dg_work *w, const dg_nat *x)
{
    const size_t length = x[0].length + x[1].length;
    const dg_ntt_plan plan = dg_ntt_plan_for(length);
    dg_limb *const r = dg_take(w, plan.length + DG_NTT_SPARE, sizeof *r);
    const dg_mark mark = w->top;
    double *const scratch = dg_ntt_take(w, dg_ntt_room(&plan));
    CHECK(scratch);
    dg_ntt_multiply(&plan, r, x[0].limbs, x[0].length, x[1].limbs, x[1].length, x->radix, scratch);
    dg_release(w, mark);
    return dg_nat_of(r, length, x->radix);
}

/* x[4] plus or less (x[0] x[1] + x[2] x[3]), where the second product is no longer than the first.
 */
static dg_nat sum(dg_work *w, const dg_nat *x, bool subtract)
{
    const size_t limbs = x[0].length + x[1].length, length = dg_max(limbs, x[4].length) + 1;
    const dg_ntt_plan plan = dg_ntt_plan_for(limbs);
    dg_limb *const r = dg_take(w, length, sizeof *r);
    const dg_mark mark = w->top;
    double *spectra[4];
    for (size_t i = 0; i < 4; i++)
        spectra[i] = spectrum_of(w, &plan, x[i]);
    double *const scratch = one_in(2) ? spectra[below(2)] : dg_ntt_take(w, dg_ntt_room(&plan));
    CHECK(scratch);
    const dg_ntt_term terms[] = {{spectra[0], spectra[1], subtract},
                                 {spectra[2], spectra[3], subtract}};
    dg_nat_store(r, x[4].length, x[4]);
    const dg_ntt_total total = {r, x[4].length, length, x->radix, false, 0};
    dg_ntt_add(&plan, total, (dg_ntt_sum){terms, 2}, scratch);
    dg_release(w, mark);
    return dg_nat_of(r, length, x->radix);
}

static dg_nat add_products(dg_work *w, const dg_nat *x)
{
    return sum(w, x, false);
}

static dg_nat subtract_products(dg_work *w, const dg_nat *x)
{
    return sum(w, x, true);
}

/* Returns what they agree on. */
static dg_nat on_every_kernel(dg_work *w, dg_nat (*transform)(dg_work *, const dg_nat *),
                              const dg_nat *x)
{
    use_kernel(DG_CPU_PORTABLE);
    const dg_nat portable = transform(w, x);
    for (dg_cpu level = DG_CPU_PORTABLE + 1; use_kernel(level); level++)
        CHECK(dg_nat_cmp(transform(w, x), portable) == 0);
    return portable;
}

/* A transform is truncated to whole rows, so each sixteenth of a power of two is an edge. */
static size_t product_length(size_t most_bits)
{
    const size_t size = (size_t)16 << below(most_bits - 3);
    const size_t edge = one_in(3) ? size : size / 16 * (8 + below(8));
    return edge - 1 + below(4);
}

static void check_products(dg_work *w, size_t length)
{
    const dg_radix *const radix = random_radix(w);
    const size_t first = one_in(2) ? length / 2 : 1 + below(length - 1);
    const bool maximal = one_in(3);
    dg_nat x[5];
    for (size_t i = 0; i < 4; i++)
        x[i] = (maximal ? maximal_nat : random_nat)(w, radix, i % 2 ? length - first : first);
    const dg_nat start = x[4] = random_nat(w, radix, below(length + 3));
    const dg_nat ab = on_every_kernel(w, product, x);
    CHECK(is_product(w, ab, x[0], x[1]));
    x[4] = on_every_kernel(w, add_products, x);
    CHECK(is_product_plus(w, x[4], x[2], x[3], dg_nat_add(w, ab, start)));
    CHECK(dg_nat_cmp(on_every_kernel(w, subtract_products, x), start) == 0);
}

static void short_products(dg_work *w)
{
    check_products(w, one_in(2) ? 2 + below(70) : product_length(10));
}

static void long_products(dg_work *w)
{
    check_products(w, product_length(15));
}

/* (R^n - 1)^2 = (R^n - 2) R^n + 1 */
static void check_maximal_square(dg_work *w, const char *base, size_t n)
{
    const dg_nat x = maximal_nat(w, &base_named(w, base)->radix, n);
    const dg_nat square = on_every_kernel(w, product, (const dg_nat[]){x, x});
    CHECK(dg_nat_is_one(dg_nat_low(square, n)) && square.limbs[n] == x.limbs[0] - 1);
    CHECK(dg_nat_cmp(dg_nat_high(square, n + 1), dg_nat_high(x, 1)) == 0);
}

/* Base 2 has the largest limbs, and base 2^30 + 1 the smallest. */
static void maximal_squares(dg_work *w)
{
    check_maximal_square(w, "2", (size_t)1 << 18);
    check_maximal_square(w, "10", 70000 + below(30000));
    check_maximal_square(w, "1073741825", 33000 + below(30000));
}

int main(void)
{
    RUN(short_products, 500);
    RUN(long_products, 30);
    RUN(maximal_squares, 1);
    return 0;
}
