#include "ntt/field.h"

#include <pthread.h>

/* Primes just below 2^49 that are 1 modulo 2^32. Their product is above 2^146. */
static const uint64_t primes[DG_PRIMES] = {0x1fffe00000001, 0x1fffc00000001, 0x1ffe700000001};

static dg_field fields[DG_PRIMES];

static uint64_t times(uint64_t a, uint64_t b, dg_divisor p)
{
    uint64_t product;
    dg_divide((dg_wide)a * b, p, &product);
    return product;
}

static uint64_t invert(uint64_t x, dg_divisor p)
{
    return dg_limb_powmod(x, p.value - 2, p);
}

static double centred(uint64_t x, dg_divisor p)
{
    return (double)((int64_t)x - (int64_t)(x > p.value / 2 ? p.value : 0));
}

/* table[j] = W(j 2^level), for the roots that are powers of `nonsquare`. */
static void fill_table(double *table, size_t count, uint32_t level, uint64_t nonsquare,
                       dg_divisor p)
{
    table[0] = 1;
    for (size_t known = 1; known < count; known *= 2, level++) {
        const uint64_t root = dg_limb_powmod(nonsquare, (p.value - 1) >> (level + 2), p);
        for (size_t j = 0; j < known; j++)
            table[known + j] =
                centred(times((uint64_t)((int64_t)table[j] + (int64_t)p.value), root, p), p);
    }
}

/* 1/p is rounded to 53 bits as an integer, so the rounding mode has no say. */
static void fill_roots(dg_roots *roots, uint64_t nonsquare, dg_divisor p)
{
    const uint32_t low = dg_bit_length(DG_LOW_ROOTS - 1), high = dg_bit_length(DG_HIGH_ROOTS - 1);
    roots->prime = (double)p.value;
    roots->inverse = (double)(int64_t)((((dg_wide)1 << 101) + p.value / 2) / p.value) * 0x1p-101;
    fill_table(roots->low, DG_LOW_ROOTS, 0, nonsquare, p);
    fill_table(roots->middle, DG_HIGH_ROOTS, low, nonsquare, p);
    fill_table(roots->high, DG_HIGH_ROOTS, low + high, nonsquare, p);
}

static void fill_fields(void)
{
    for (size_t i = 0; i < DG_PRIMES; i++) {
        const dg_divisor p = dg_divisor_of(primes[i]);
        dg_field *const field = &fields[i];
        uint64_t nonsquare = 2, factor = 1;
        while (dg_limb_powmod(nonsquare, p.value / 2, p) == 1)
            nonsquare++;
        field->prime = p.value;
        fill_roots(&field->forward, nonsquare, p);
        fill_roots(&field->backward, invert(nonsquare, p), p);
        for (size_t j = i; j-- > 0;) {
            factor = times(factor, invert(primes[j], p), p);
            field->weight[j] = centred(factor, p);
        }
        for (size_t level = 0; level <= DG_NTT_LEVELS; level++) {
            field->unscale[level] = centred(factor, p);
            factor = times(factor, (p.value + 1) / 2, p);
        }
    }
}

const dg_field *dg_fields(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_fields);
    return fields;
}
