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

KERNEL DG_INLINE vec spread(const double *x, size_t n)
{
    if (n == 4)
        return _mm512_permutexvar_pd(_mm512_setr_epi64(0, 0, 1, 1, 2, 2, 3, 3),
                                     _mm512_castpd256_pd512(_mm256_loadu_pd(x)));
    return n == 2 ? _mm512_insertf64x4(splat(x[0]), _mm256_set1_pd(x[1]), 1) : splat(*x);
}

KERNEL DG_INLINE void exchange(vec *a, vec *b, size_t n)
{
    const vec x = *a, y = *b;
    if (n == 2) {
        *a = _mm512_shuffle_f64x2(x, y, 0x44);
        *b = _mm512_shuffle_f64x2(x, y, 0xee);
    } else if (n == 4) {
        *a = _mm512_mask_permutex_pd(x, 0xcc, y, 0x44);
        *b = _mm512_mask_permutex_pd(y, 0x33, x, 0xee);
    } else {
        *a = _mm512_unpacklo_pd(x, y);
        *b = _mm512_unpackhi_pd(x, y);
    }
}

#include "ntt/fused.h"
#include "ntt/transform.h"

const dg_ntt_kernel dg_ntt_avx512 = KERNEL_FUNCTIONS;
#endif
