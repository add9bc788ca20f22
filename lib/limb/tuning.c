#include "limb/tuning.h"

#include "limb/work.h"

dg_thresholds dg_tuning = {
    .cpu = DG_CPU_IFMA,
    .arena = DG_WORK_SPACE,
    .karatsuba = 112,
    .ntt =
        {[DG_CPU_PORTABLE] = 1000, [DG_CPU_AVX2] = 110, [DG_CPU_AVX512] = 88, [DG_CPU_IFMA] = 88},
    .blocks =
        {[DG_CPU_PORTABLE] = 1100, [DG_CPU_AVX2] = 220, [DG_CPU_AVX512] = 190, [DG_CPU_IFMA] = 190},
    .longest_blocks = 1 << 24, /* half of what the transform can sum */
    .half_gcd = 220,
    .rebase = DG_LEAF_LIMBS,
    .leaf = 96,
    .parallel = 48000,
};
