/* The arithmetic half of the vocabulary of butterflies.h and transform.h, for any vector of doubles
 * that has multiply_add(a, b, c): a b + c, rounded once. REGISTER is its constraint in an asm.
 *
 * Only this file rounds, or holds values over 2^53. It passes each of those through opaque(), so no
 * flag can make a compiler regroup or fuse the steps. What is left to regroup are sums of small
 * integers, which are exact in any order. */
#include <string.h>

typedef uint64_t integers __attribute__((vector_size(sizeof(vec))));

#define load_roots load
#define store_roots store

typedef struct {
    vec p, inverse;
} modulus;

KERNEL DG_INLINE modulus modulus_of(const dg_roots *roots)
{
    return (modulus){splat(roots->prime), splat(roots->inverse)};
}

KERNEL DG_INLINE vec opaque(vec x)
{
    __asm__("" : "+" REGISTER(x));
    return x;
}

/* x less the nearest multiple of p, or one next to that. x comes from opaque(). */
KERNEL DG_INLINE vec less_multiple(vec x, modulus m)
{
    const vec rounder = splat(0x1.8p52); /* its last place is 1 */
    const vec q = opaque(opaque(multiply_add(x, m.inverse, rounder)) - rounder);
    return opaque(multiply_add(q, -m.p, x));
}

KERNEL DG_INLINE vec reduce(vec x, modulus m)
{
    return less_multiple(opaque(x), m);
}

/* The rounded product reduces to a small integer, and the product's rounding error is one too. */
KERNEL DG_INLINE vec mul(vec a, vec b, modulus m)
{
    const vec rounded = opaque(a * b), error = opaque(multiply_add(a, b, -rounded));
    return less_multiple(rounded, m) + error;
}

/* An integer put in the low bits of a power of two counts in units of that power's last place. */
KERNEL DG_INLINE vec load_limbs(const dg_limb *x, modulus m)
{
    const vec ones = splat(0x1p52), words = splat(0x1p84);
    integers limbs;
    memcpy(&limbs, x, sizeof limbs);
    return reduce((vec)(limbs >> 32 | (integers)words) - words, m) +
           opaque((vec)((limbs & UINT32_MAX) | (integers)ones) - ones);
}

KERNEL DG_INLINE void store_integers(int64_t *x, vec v)
{
    const vec middle = splat(0x1.8p52);
    const integers value = (integers)(opaque(v) + middle) - (integers)middle;
    memcpy(x, &value, sizeof value);
}
