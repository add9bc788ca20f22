/* The arithmetic half of the vocabulary of butterflies.h and transform.h, for any vector type that
 * has multiply_add(a, b, c): a b + c, rounded once. */
#include <string.h>

typedef uint64_t integers __attribute__((vector_size(sizeof(vec))));

KERNEL DG_INLINE vec nearest(vec a, vec b)
{
    const vec rounder = splat(0x1.8p52); /* its last place is 1 */
    return multiply_add(a, b, rounder) - rounder;
}

KERNEL DG_INLINE vec less_multiple(vec x, vec q, vec p)
{
    return multiply_add(q, -p, x);
}

/* The rounded product less q p is a small integer, and so is the product's rounding error. */
KERNEL DG_INLINE vec residue(vec a, vec b, vec q, vec p)
{
    const vec rounded = a * b;
    return less_multiple(rounded, q, p) + multiply_add(a, b, -rounded);
}

/* An integer put in the low bits of a power of two counts in units of that power's last place. */
KERNEL DG_INLINE void load_limbs(const dg_limb *x, vec *high, vec *low)
{
    const vec ones = splat(0x1p52), words = splat(0x1p84);
    integers limbs;
    memcpy(&limbs, x, sizeof limbs);
    *high = (vec)(limbs >> 32 | (integers)words) - words;
    *low = (vec)((limbs & UINT32_MAX) | (integers)ones) - ones;
}

KERNEL DG_INLINE void store_integers(uint64_t *x, vec v)
{
    const vec ones = splat(0x1p52);
    const integers value = (integers)(v + ones) ^ (integers)ones;
    memcpy(x, &value, sizeof value);
}

KERNEL DG_INLINE vec lift(vec v, vec p)
{
    return v + (vec)((integers)(v < splat(0)) & (integers)p);
}
