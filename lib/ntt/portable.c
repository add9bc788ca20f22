/* The transform in plain C, one point at a time. It computes with integers, and keeps them in the
 * places of a spectrum's doubles, so nothing is ever rounded. */
#include "ntt/kernel.h"

#include <string.h>

#define KERNEL
#define LANES ((size_t)1)

typedef int64_t vec;

DG_INLINE vec load(const double *x)
{
    vec v;
    memcpy(&v, x, sizeof v);
    return v;
}

DG_INLINE void store(double *x, vec v)
{
    memcpy(x, &v, sizeof v);
}

#define splat(x) ((vec)(x))
#define load_roots(x) splat(*(x))
#define store_roots(x, v) (*(x) = (double)(v))

/* One lane has no levels inside a vector, so these two are never reached. */
#define spread(x, n) 0
#define exchange(a, b, n) (void)0

typedef struct {
    vec p, inverse; /* 2^101 / p */
} modulus;

DG_INLINE modulus modulus_of(const dg_roots *roots)
{
    return (modulus){(vec)roots->prime, (vec)(roots->inverse * 0x1p101)};
}

/* The quotient is rounded from an estimate that errs by less than 2^-7 + 2^-53 a b / p; b is mostly
 * a root, whose share of it leaves the loop. The remainder is small, so 64 bits are all of it. */
DG_INLINE vec mul(vec a, vec b, modulus m)
{
    const vec fraction = dg_signed_high_word(b * 4096, m.inverse * 1024); /* 2^59 b / p */
    const vec q = (dg_signed_high_word(a * 64, fraction) + 1) >> 1;
    return (vec)((uint64_t)a * (uint64_t)b - (uint64_t)q * (uint64_t)m.p);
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
