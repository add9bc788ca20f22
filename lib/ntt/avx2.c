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

KERNEL DG_INLINE vec repeat(const double *x, size_t n)
{
    const __m128d pair = n == 1 ? _mm_set1_pd(*x) : _mm_loadu_pd(x);
    return n == 1 ? splat(*x) : _mm256_set_m128d(pair, pair);
}

KERNEL DG_INLINE void zip(vec *a, vec *b)
{
    const vec even = _mm256_unpacklo_pd(*a, *b), odd = _mm256_unpackhi_pd(*a, *b);
    *a = _mm256_permute2f128_pd(even, odd, 0x20);
    *b = _mm256_permute2f128_pd(even, odd, 0x31);
}

KERNEL DG_INLINE void unzip(vec *a, vec *b)
{
    const vec even = _mm256_permute2f128_pd(*a, *b, 0x20);
    const vec odd = _mm256_permute2f128_pd(*a, *b, 0x31);
    *a = _mm256_unpacklo_pd(even, odd);
    *b = _mm256_unpackhi_pd(even, odd);
}

#include "ntt/fused.h"
#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_avx2 = KERNEL_FUNCTIONS;
#endif
