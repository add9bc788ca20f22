/* The transform on the 2 lanes that every 64-bit ARM processor has. */
#include "limb/cpu.h"
#include "ntt/kernel.h"

#ifdef DG_HAS_NEON
#include <arm_neon.h>

#define KERNEL
#define LANES ((size_t)2)
#define REGISTER "w"

typedef float64x2_t vec;

#define load vld1q_f64
#define store vst1q_f64
#define splat vdupq_n_f64
#define multiply_add(a, b, c) vfmaq_f64(c, a, b)
#define spread(x, n) splat(*(x))

DG_INLINE void exchange(vec *a, vec *b, size_t n)
{
    (void)n;
    const vec low = vzip1q_f64(*a, *b);
    *b = vzip2q_f64(*a, *b);
    *a = low;
}

#include "ntt/fused.h"
#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_neon = KERNEL_FUNCTIONS;
#endif
