/* Machine words, and division by a word without a divide instruction. */
#ifndef DG_LIMB_H
#define DG_LIMB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Without optimisation, inlining would only add up the frames. */
#ifdef __OPTIMIZE__
#define DG_INLINE static inline __attribute__((always_inline))
#else
#define DG_INLINE static inline
#endif
/* For a function whose large frame must not become part of a recursive caller's. */
#define DG_OWN_FRAME static __attribute__((noinline))
#define DG_COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef uint64_t dg_limb;
__extension__ typedef unsigned __int128 dg_wide;
__extension__ typedef __int128 dg_signed_wide;

/* A limb stays below 2^60. The four spare bits hold carries, and let 255 products of two limbs add
 * up in one dg_wide. */
enum { DG_LIMB_BITS = 60, DG_WIDE_TERMS = 255 };

static inline size_t dg_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t dg_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline size_t dg_ceil_div(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

static inline uint32_t dg_bit_length(uint64_t x)
{
    return x ? 64 - (uint32_t)__builtin_clzll(x) : 0;
}

static inline uint32_t dg_wide_bit_length(dg_wide x)
{
    return x >> 64 ? 64 + dg_bit_length((uint64_t)(x >> 64)) : dg_bit_length((uint64_t)x);
}

DG_INLINE uint64_t dg_high_word(uint64_t a, uint64_t b)
{
    return (uint64_t)((dg_wide)a * b >> 64);
}

DG_INLINE int64_t dg_signed_high_word(int64_t a, int64_t b)
{
    return (int64_t)((dg_signed_wide)a * b >> 64);
}

/* A divisor of b bits, 2 <= b <= 62. */
typedef struct {
    uint64_t value;
    uint64_t inverse; /* (2^(b+63) - 1) / value */
    uint32_t shift;   /* b - 2 */
} dg_divisor;

static inline dg_divisor dg_divisor_of(uint64_t value)
{
    const uint32_t bits = dg_bit_length(value);
    return (dg_divisor){value, (uint64_t)((((dg_wide)1 << (bits + 63)) - 1) / value), bits - 2};
}

/* Returns u / d, which must be below 2^62, and stores u mod d. Barrett's method: cutting u short
 * and rounding the inverse each lose less than 1/2, so the estimate is at most 1 too small. */
DG_INLINE uint64_t dg_divide(dg_wide u, dg_divisor d, uint64_t *rem)
{
    const uint64_t top = (uint64_t)(u >> (d.shift & 63));
    const uint64_t q = (uint64_t)((dg_wide)top * d.inverse >> 65);
    const uint64_t r = (uint64_t)u - q * d.value;
    const uint64_t less = r - d.value; /* wraps around, and so is larger, if q was right */
    *rem = less < r ? less : r;
    return q + 1 - (less >> 63);
}

/* The same for any quotient below 2^94. */
DG_INLINE dg_wide dg_divide_wide(dg_wide u, dg_divisor d, uint64_t *rem)
{
    if (!(u >> 63 >> d.shift))
        return dg_divide(u, d, rem);
    const uint64_t high = dg_divide(u >> 32, d, rem);
    return ((dg_wide)high << 32) + dg_divide((dg_wide)*rem << 32 | (uint32_t)u, d, rem);
}

/* The same for any u at all. */
static inline dg_wide dg_divide_any(dg_wide u, dg_divisor d, uint64_t *rem)
{
    if (!(u >> 63 >> d.shift))
        return dg_divide(u, d, rem);
    const dg_wide q = u / d.value;
    *rem = (uint64_t)(u - q * d.value);
    return q;
}

/* A factor m < d that is used many times. Shoup's method: with m / d as a binary fraction of 62
 * bits, the high word of one product is the quotient or 1 less, and the remainder needs low words
 * only. */
typedef struct {
    uint64_t value, fraction, divisor;
} dg_multiplier;

DG_INLINE dg_multiplier dg_multiplier_of(uint64_t m, dg_divisor d)
{
    uint64_t rem;
    return (dg_multiplier){m, dg_divide((dg_wide)m << 62, d, &rem) << 2, d.value};
}

/* Returns x m / d, for x < 2^62, and stores x m mod d. */
DG_INLINE uint64_t dg_multiply_divide(uint64_t x, dg_multiplier m, uint64_t *rem)
{
    const uint64_t q = dg_high_word(x, m.fraction);
    const uint64_t r = x * m.value - q * m.divisor, less = r - m.divisor;
    *rem = less < r ? less : r;
    return q + (r >= m.divisor);
}

uint64_t dg_limb_pow(uint64_t x, uint32_t n); /* the power must fit */
uint64_t dg_limb_powmod(uint64_t x, uint64_t n, dg_divisor m);
uint64_t dg_wide_sqrt(dg_wide x); /* x < 2^127; rounded down */
dg_wide dg_wide_gcd(dg_wide a, dg_wide b);
double dg_log2(double x); /* x >= 1; within 2^-40 */

#define DG_LN_2 0.693147180559945309417

#endif
