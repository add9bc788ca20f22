/* Modular powers by a sliding window: one squaring for each bit of the exponent, and one product by
 * a stored odd power for each window of bits. An odd modulus of moderate size is worth a trip to a
 * binary radix for Montgomery's product; any other is divided by, with its reciprocal kept. */
#include "limb/cpu.h"
#include "limb/threads.h"
#include "nat/div.h"
#include "nat/montgomery.h"

#include <string.h>

/* Residues are arrays of `width` limbs. */
typedef struct {
    dg_work *w;
    size_t width;
    dg_montgomery_product *product;
    dg_montgomery montgomery;
    dg_modulus modulus; /* if there is no `product` */
} ring;

static void ring_mul(const ring *g, dg_limb *r, const dg_limb *a, const dg_limb *b)
{
    if (g->product) {
        g->product(r, a, b, &g->montgomery);
        return;
    }
    const dg_radix *const radix = g->modulus.value.radix;
    const dg_mark mark = g->w->top;
    const dg_nat whole =
        dg_nat_mul(g->w, dg_nat_of(a, g->width, radix), dg_nat_of(b, g->width, radix));
    const dg_nat rem = dg_modulus_reduce(g->w, &g->modulus, whole);
    if (dg_ok(g->w))
        dg_nat_store(r, g->width, rem);
    dg_release(g->w, mark);
}

static dg_limb *residue_of(const ring *g, dg_nat x)
{
    dg_limb *const r = dg_take(g->w, g->width, sizeof *r);
    if (r)
        dg_nat_store(r, g->width, x);
    return r;
}

static size_t bit_at(dg_nat n, size_t i)
{
    return n.limbs[i / DG_LIMB_BITS] >> i % DG_LIMB_BITS & 1;
}

/* The width that makes the table and the windows together cheapest. */
static size_t window_for(size_t bits)
{
    size_t window = 1;
    while (window < 7 && ((size_t)1 << (window - 1)) * (window + 1) * (window + 2) < bits)
        window++;
    return window;
}

/* x = x^n, for n > 0 in base 2. */
static void ring_pow(const ring *g, dg_limb *x, dg_nat n)
{
    const size_t bits = dg_nat_digits(n), window = window_for(bits), bytes = g->width * sizeof *x;
    const size_t count = (size_t)1 << (window - 1);
    dg_limb *const odd = dg_take(g->w, count, bytes);
    if (!odd)
        return;
    for (size_t i = 0; i < count; i++)
        memcpy(odd + i * g->width, x, bytes);
    ring_mul(g, x, x, x);
    for (size_t i = 1; i < count; i++)
        ring_mul(g, odd + i * g->width, odd + (i - 1) * g->width, x);
    for (size_t left = bits; left > 0 && dg_ok(g->w);) {
        size_t taken = bit_at(n, left - 1) ? dg_min(window, left) : 1, value = 0;
        while (taken > 1 && !bit_at(n, left - taken))
            taken--;
        for (size_t i = 1; i <= taken; i++) {
            value = 2 * value + bit_at(n, left - i);
            if (left < bits)
                ring_mul(g, x, x, x);
        }
        if (left == bits)
            memcpy(x, odd + value / 2 * g->width, bytes);
        else if (value)
            ring_mul(g, x, x, odd + value / 2 * g->width);
        left -= taken;
    }
}

static dg_nat by_division(dg_work *w, dg_nat x, dg_nat n, dg_nat m)
{
    dg_team team;
    dg_team_open(&team, 8 * m.length);
    const ring g = {.w = w, .width = m.length, .modulus = dg_modulus_of(w, m)};
    dg_limb *const power = residue_of(&g, x);
    ring_pow(&g, power, n);
    dg_team_close(&team);
    return dg_ok(w) ? dg_nat_of(power, g.width, m.radix) : dg_nat_zero(m.radix);
}

/* Newton's step doubles the bits of an inverse modulo a power of two; m is its own modulo 8. */
static dg_wide negated_inverse(dg_nat modulus)
{
    dg_wide m = 0;
    for (size_t i = 3; i-- > 0;)
        m = m * modulus.radix->limb.value + dg_nat_limb(modulus, i);
    dg_wide inverse = m;
    for (uint32_t bits = 3; bits < 128; bits *= 2)
        inverse *= 2 - m * inverse;
    return 0 - inverse;
}

typedef struct {
    dg_montgomery_product *product;
    dg_cpu cpu;
    uint32_t limb_bits;
    size_t multiple;               /* of which the length must be one */
    size_t least_bits, most_limbs; /* where it starts to pay, and what it can hold */
} kernel;

/* The best for a modulus of that size, or NULL. */
static const kernel *kernel_for(size_t bits)
{
    static const kernel kernels[] = {
#ifdef __x86_64__
        {dg_montgomery_ifma, DG_CPU_IFMA, 52, 1, 500, DG_MONTGOMERY_LIMBS},
        {dg_montgomery_avx2_56, DG_CPU_AVX2, 56, 2, 900, 62},
        {dg_montgomery_avx2_54, DG_CPU_AVX2, 54, 2, 900, DG_MONTGOMERY_LIMBS},
#endif
        {dg_montgomery_portable, DG_CPU_PORTABLE, DG_LIMB_BITS, 1, 0, DG_MONTGOMERY_LIMBS}};
    for (const kernel *k = kernels; k < kernels + DG_COUNT(kernels); k++)
        if (bits >= k->least_bits && bits + 2 <= k->limb_bits * k->most_limbs &&
            (k->cpu == DG_CPU_PORTABLE || dg_cpu_level() >= k->cpu))
            return k;
    return NULL;
}

/* Works on x K mod m, since Montgomery's product divides by K. */
static dg_nat by_montgomery(dg_work *w, dg_nat x, dg_nat n, dg_nat m, const kernel *k)
{
    const dg_radix binary = dg_radix_of((uint64_t)1 << k->limb_bits);
    ring g = {.w = w, .width = DG_MONTGOMERY_LIMBS, .product = k->product};
    const dg_nat modulus = dg_nat_rebase(w, m, &binary), zero = dg_nat_zero(&binary);
    const size_t length =
        dg_ceil_div(dg_nat_mul_word(w, modulus, 4).length, k->multiple) * k->multiple;
    const dg_nat scaled = dg_nat_join(w, dg_nat_rebase(w, x, &binary), length, zero);
    dg_limb *const power = residue_of(&g, dg_nat_mod(w, scaled, modulus));
    const dg_limb *const one = residue_of(&g, dg_nat_one(&binary));
    g.montgomery = (dg_montgomery){residue_of(&g, modulus), length, negated_inverse(modulus)};
    ring_pow(&g, power, n);
    if (!dg_ok(w))
        return dg_nat_zero(m.radix);
    ring_mul(&g, power, power, one);
    return dg_nat_rebase(w, dg_nat_mod(w, dg_nat_of(power, length, &binary), modulus), m.radix);
}

dg_nat dg_nat_powmod(dg_work *w, dg_nat x, dg_nat n, dg_nat m)
{
    if (!n.length)
        return dg_nat_mod(w, dg_nat_one(m.radix), m);
    const dg_mark mark = w->top;
    const dg_radix binary = dg_radix_of(2);
    const kernel *const k =
        dg_nat_is_odd(m) ? kernel_for(m.length * dg_bit_length(m.radix->limb.value - 1)) : NULL;
    n = dg_nat_rebase(w, n, &binary);
    return dg_nat_keep(w, mark, k ? by_montgomery(w, x, n, m, k) : by_division(w, x, n, m));
}
