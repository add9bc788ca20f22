/* The transform in plain C, one point at a time. With no fused multiply-add to find a remainder
 * exactly, it uses integers: the remainder is small, so its low 64 bits are all of it. */
#include "ntt/kernel.h"

#define KERNEL
#define LANES ((size_t)1)

typedef double vec;

DG_INLINE vec load(const double *x)
{
    return *x;
}

DG_INLINE void store(double *x, vec v)
{
    *x = v;
}

DG_INLINE vec splat(double x)
{
    return x;
}

/* One lane has no levels inside a vector, so these three are never reached. */
#define repeat(x, n) splat(*(x))
#define zip(a, b) (void)0
#define unzip(a, b) (void)0

DG_INLINE vec nearest(vec a, vec b)
{
    const double rounder = 0x1.8p52; /* its last place is 1 */
    return (a * b + rounder) - rounder;
}

DG_INLINE uint64_t bits(vec x)
{
    return (uint64_t)(int64_t)x;
}

DG_INLINE vec less_multiple(vec x, vec q, vec p)
{
    return (double)(int64_t)(bits(x) - bits(q) * bits(p));
}

DG_INLINE vec residue(vec a, vec b, vec q, vec p)
{
    return (double)(int64_t)(bits(a) * bits(b) - bits(q) * bits(p));
}

DG_INLINE void load_limbs(const dg_limb *x, vec *high, vec *low)
{
    *high = (double)(int64_t)(*x >> 32 << 32);
    *low = (uint32_t)*x;
}

DG_INLINE void store_integers(uint64_t *x, vec v)
{
    *x = bits(v);
}

DG_INLINE vec lift(vec v, vec p)
{
    return v + p * (v < 0);
}

#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_portable = KERNEL_FUNCTIONS;
