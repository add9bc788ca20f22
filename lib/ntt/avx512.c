/* The transform on 8 lanes. */
#include "limb/cpu.h"
#include "ntt/kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL DG_AVX512
#define LANES ((size_t)8)
#define REGISTER "v"

typedef __m512d vec;

#define load _mm512_loadu_pd
#define store _mm512_storeu_pd
#define splat _mm512_set1_pd
#define multiply_add _mm512_fmadd_pd

KERNEL DG_INLINE vec repeat(const double *x, size_t n)
{
    if (n == 4)
        return _mm512_broadcast_f64x4(_mm256_loadu_pd(x));
    return n == 2 ? _mm512_broadcast_f64x2(_mm_loadu_pd(x)) : splat(*x);
}

KERNEL DG_INLINE void shuffle(vec *a, vec *b, __m512i first, __m512i second)
{
    const vec x = *a, y = *b;
    *a = _mm512_permutex2var_pd(x, first, y);
    *b = _mm512_permutex2var_pd(x, second, y);
}

KERNEL DG_INLINE void zip(vec *a, vec *b)
{
    shuffle(a, b, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11),
            _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15));
}

KERNEL DG_INLINE void unzip(vec *a, vec *b)
{
    shuffle(a, b, _mm512_setr_epi64(0, 2, 4, 6, 8, 10, 12, 14),
            _mm512_setr_epi64(1, 3, 5, 7, 9, 11, 13, 15));
}

#include "ntt/fused.h"
#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_avx512 = KERNEL_FUNCTIONS;
#endif
