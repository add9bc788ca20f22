/* Short and long division (Knuth, The Art of Computer Programming, 4.3.1, algorithm D).
 *
 * Both numbers are scaled so that the divisor's top limb is at least R/2. A trial limb taken from
 * the top two limbs of the remainder is then at most 2 too large. A look at one more limb of each
 * leaves it at most 1 too large, with a chance of about 2/R; the divisor is then added back. */
#include "nat/limbs.h"
#include "nat/reciprocal.h"

dg_limb dg_long_div_step(dg_limb *u, const dg_limb *v, size_t n, dg_divisor v_top,
                         const dg_radix *radix, bool *added_back)
{
    const uint64_t limit = radix->limb.value;
    uint64_t rest;
    dg_limb trial = dg_divide((dg_wide)u[n] * limit + u[n - 1], v_top, &rest);
    while (trial >= limit || (dg_wide)trial * v[n - 2] > (dg_wide)rest * limit + u[n - 2]) {
        trial--;
        rest += v_top.value;
    }
    *added_back = dg_limbs_submul(u, v, n, trial, radix) > u[n];
    if (*added_back) {
        dg_limbs_add(u, u, n, v, n, radix);
        trial--;
    }
    u[n] = 0;
    return trial;
}

/* u[0..n) gets the remainder, and has room for a and one limb more. */
static void divide_scaled(dg_limb *q, dg_limb *u, dg_limb *v, dg_nat a, dg_nat d)
{
    const dg_radix *const radix = a.radix;
    const size_t n = d.length;
    const uint64_t scale = radix->limb.value / (d.limbs[n - 1] + 1);
    dg_limbs_mul_word(v, d.limbs, n, scale, radix);
    u[a.length] = dg_limbs_mul_word(u, a.limbs, a.length, scale, radix);
    const dg_divisor v_top = dg_divisor_of(v[n - 1]);
    bool added_back;
    for (size_t j = a.length - n + 1; j-- > 0;)
        q[j] = dg_long_div_step(u + j, v, n, v_top, radix, &added_back);
    dg_limbs_div_word(u, u, n, scale, radix);
}

dg_nat dg_nat_long_div(dg_work *w, dg_nat a, dg_nat d, dg_nat *rem)
{
    const dg_radix *const radix = a.radix;
    *rem = a;
    if (a.length < d.length)
        return dg_nat_zero(radix);
    const size_t length = a.length - d.length + 1;
    dg_limb *const q = dg_take(w, length, sizeof *q);
    dg_limb *const u = dg_take(w, d.length == 1 ? 1 : a.length + 1 + d.length, sizeof *u);
    if (!u)
        return dg_nat_zero(radix);
    if (d.length == 1)
        u[0] = dg_limbs_div_word(q, a.limbs, a.length, d.limbs[0], radix);
    else
        divide_scaled(q, u, u + a.length + 1, a, d);
    *rem = dg_nat_of(u, d.length, radix);
    return dg_nat_of(q, length, radix);
}
