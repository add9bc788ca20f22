/* The transform in plain C, one point at a time. Points are stored as doubles, like the roots, but
 * it computes with integers, so nothing is ever rounded. */
#include "ntt/kernel.h"

#define KERNEL
#define LANES ((size_t)1)

typedef int64_t vec;

DG_INLINE vec load(const double *x)
{
    return (vec)*x;
}

DG_INLINE void store(double *x, vec v)
{
    *x = (double)v;
}

DG_INLINE vec splat(double x)
{
    return (vec)x;
}

/* One lane has no levels inside a vector, so these three are never reached. */
#define repeat(x, n) splat(*(x))
#define zip(a, b) (void)0
#define unzip(a, b) (void)0

typedef struct {
    vec p, inverse; /* 2^101 / p */
} modulus;

DG_INLINE modulus modulus_of(const dg_roots *roots)
{
    return (modulus){(vec)roots->prime, (vec)(roots->inverse * 0x1p101)};
}

/* The quotient is rounded from an estimate that errs by less than 2^-10 + 2^-53 a b / p. The
 * remainder is small, so its low 64 bits are all of it. */
DG_INLINE vec mul(vec a, vec b, modulus m)
{
    const dg_signed_wide product = (dg_signed_wide)a * b;
    const vec twice = (vec)((dg_signed_wide)(vec)(product >> 38) * (m.inverse << 2) >> 64);
    return (vec)((uint64_t)product - (uint64_t)((twice + 1) >> 1) * (uint64_t)m.p);
}

/* For |x| < 2^60. As p is within a part in 2^12 of 2^49, that power serves to find the quotient. */
DG_INLINE vec reduce(vec x, modulus m)
{
    return x - ((x + ((vec)1 << 48)) >> 49) * m.p;
}

DG_INLINE vec load_limbs(const dg_limb *x, modulus m)
{
    return reduce((vec)*x, m);
}

DG_INLINE void store_integers(int64_t *x, vec v)
{
    *x = v;
}

#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_portable = KERNEL_FUNCTIONS;
