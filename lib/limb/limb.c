/* Powers, roots, gcds and logarithms of single words. */
#include "limb/limb.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

uint64_t dg_limb_pow(uint64_t x, uint32_t n)
{
    uint64_t power = 1;
    for (; n; n >>= 1, x *= x)
        if (n & 1)
            power *= x;
    return power;
}

uint64_t dg_limb_powmod(uint64_t x, uint64_t n, dg_divisor m)
{
    uint64_t power = 1;
    for (x %= m.value; n; n >>= 1) {
        if (n & 1)
            dg_divide((dg_wide)power * x, m, &power);
        dg_divide((dg_wide)x * x, m, &x);
    }
    return power;
}

#ifdef __SSE2__
static double rough_root(double x)
{
    return _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(x)));
}
#else
/* The root of x >= 1 to about 34 bits, without libm. Halving and negating the exponent gives
 * 1/sqrt(x) to 4 bits, and each of Newton's steps doubles that. */
static double rough_root(double x)
{
    uint64_t bits;
    double y;
    memcpy(&bits, &x, sizeof bits);
    bits = UINT64_C(0x5fe6eb50c7b537a9) - (bits >> 1);
    memcpy(&y, &bits, sizeof y);
    const double half = 0.5 * x;
    y *= 1.5 - half * (y * y);
    y *= 1.5 - half * (y * y);
    y *= 1.5 - half * (y * y);
    return x * y;
}
#endif

uint64_t dg_wide_sqrt(dg_wide x)
{
    uint64_t root;
    if (x >> 64) {
        root = (uint64_t)rough_root((double)x);
        root = (uint64_t)((root + x / root) / 2);
    } else {
        root = (uint64_t)(int64_t)rough_root(2.0 * (double)(int64_t)(x >> 1) + 1.0);
    }
    while ((dg_wide)root * root > x)
        root--;
    while ((dg_wide)(root + 1) * (root + 1) <= x)
        root++;
    return root;
}

/* Stein's binary method, for nonzero words. */
static uint64_t word_gcd(uint64_t a, uint64_t b)
{
    const int twos = __builtin_ctzll(a | b);
    a >>= __builtin_ctzll(a);
    b >>= __builtin_ctzll(b);
    while (a != b) {
        const int zeros = __builtin_ctzll(a - b);
        const uint64_t low = a < b ? a : b, high = a < b ? b : a;
        a = low;
        b = (high - low) >> zeros;
    }
    return a << twos;
}

dg_wide dg_wide_gcd(dg_wide a, dg_wide b)
{
    while (b && (a | b) >> 64) {
        const dg_wide rem = a % b;
        a = b;
        b = rem;
    }
    return a && b ? word_gcd((uint64_t)a, (uint64_t)b) : a | b;
}

/* With x = m 2^e and m within a factor of sqrt(2) of 1, ln m = 2 (s + s^3/3 + s^5/5 + ...) for
 * s = (m - 1) / (m + 1). As s^2 < 2^-5, nine terms leave less than 2^-50. */
double dg_log2(double x)
{
    static const double terms[] = {1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9,
                                   1.0 / 7,  1.0 / 5,  1.0 / 3,  1.0};
    const uint64_t root_of_half = UINT64_C(0x3fe6a09e667f3bcd);
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    const uint64_t e = (bits - root_of_half) >> 52;
    bits -= e << 52;
    memcpy(&x, &bits, sizeof x);
    const double s = (x - 1) / (x + 1);
    double sum = 0;
    for (size_t i = 0; i < DG_COUNT(terms); i++)
        sum = sum * (s * s) + terms[i];
    return (double)(int64_t)e + 2 / DG_LN_2 * s * sum;
}
