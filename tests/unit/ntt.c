/* The transform on its own: every kernel gives the portable one's limbs, and those are right. Limbs
 * that are all maximal make the largest coefficients, and so test the bounds on rounding. */
#include "ntt/ntt.h"
#include "support/support.h"

static double *spectrum_of(dg_work *w, const dg_ntt_plan *plan, dg_nat x)
{
    double *const spectrum = dg_ntt_take(w, plan);
    CHECK(spectrum);
    dg_ntt_forward(plan, spectrum, x.limbs, x.length);
    return spectrum;
}

/* x[0] x[1], plus x[2] x[3] if there are four factors. Those two are no longer than the first. */
static dg_nat transform(dg_work *w, const dg_nat *x, size_t factors)
{
    const size_t limbs = x[0].length + x[1].length, length = limbs + (factors == 4);
    const dg_ntt_plan plan = dg_ntt_plan_for(limbs);
    dg_limb *const r = dg_take(w, length, sizeof *r);
    const dg_mark mark = w->top;
    double *spectra[4] = {0};
    for (size_t i = 0; i < factors; i++)
        spectra[i] = i && x[i].limbs == x[0].limbs ? spectra[0] : spectrum_of(w, &plan, x[i]);
    double *const scratch = one_in(2) ? spectra[below(factors)] : dg_ntt_take(w, &plan);
    CHECK(r && scratch);
    const dg_ntt_terms terms = {spectra[0], spectra[1], spectra[2], spectra[3]};
    dg_ntt_product(&plan, r, length, x->radix, terms, scratch);
    dg_release(w, mark);
    return dg_nat_of(r, length, x->radix);
}

/* Returns what they agree on. */
static dg_nat on_every_kernel(dg_work *w, const dg_nat *x, size_t factors)
{
    use_kernel(DG_CPU_PORTABLE);
    const dg_nat portable = transform(w, x, factors);
    for (dg_cpu level = DG_CPU_PORTABLE + 1; use_kernel(level); level++)
        CHECK(dg_nat_cmp(transform(w, x, factors), portable) == 0);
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
    dg_nat x[4];
    for (size_t i = 0; i < 4; i++)
        x[i] = (maximal ? maximal_nat : random_nat)(w, radix, i % 2 ? length - first : first);
    const dg_nat product = on_every_kernel(w, x, 2);
    CHECK(is_product(w, product, x[0], x[1]));
    CHECK(is_product_plus(w, on_every_kernel(w, x, 4), x[2], x[3], product));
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
    const dg_nat square = on_every_kernel(w, (const dg_nat[]){x, x}, 2);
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
