/* The transform on 4 lanes. */
#include "limb/cpu.h"
#include "ntt/kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL DG_AVX2
#define LANES ((size_t)4)
#define REGISTER "x"

typedef __m256d vec;

#define load _mm256_loadu_pd
#define store _mm256_storeu_pd
#define splat _mm256_set1_pd
#define multiply_add _mm256_fmadd_pd

KERNEL DG_INLINE vec spread(const double *x, size_t n)
{
    return n == 1 ? splat(*x)
                  : _mm256_permute4x64_pd(_mm256_castpd128_pd256(_mm_loadu_pd(x)), 0x50);
}

KERNEL DG_INLINE void exchange(vec *a, vec *b, size_t n)
{
    const vec x = *a, y = *b;
    *a = n == 2 ? _mm256_insertf128_pd(x, _mm256_castpd256_pd128(y), 1) : _mm256_unpacklo_pd(x, y);
    *b = n == 2 ? _mm256_permute2f128_pd(x, y, 0x31) : _mm256_unpackhi_pd(x, y);
}

#include "ntt/fused.h"
#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_avx2 = KERNEL_FUNCTIONS;
#endif
