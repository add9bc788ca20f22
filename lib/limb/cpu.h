/* Which vector kernels this processor runs. Each level includes those before it. */
#ifndef DG_CPU_H
#define DG_CPU_H

typedef enum {
    DG_CPU_PORTABLE,
    DG_CPU_AVX2,
    DG_CPU_AVX512,
    DG_CPU_IFMA,
    DG_CPU_LEVELS,
    DG_CPU_NEON = DG_CPU_AVX2 /* on ARM, the only level above the portable one */
} dg_cpu;

#if defined __aarch64__ && defined __ARM_NEON && defined __AARCH64EL__
#define DG_HAS_NEON
#endif

#ifdef __x86_64__
#define DG_AVX2 __attribute__((target("avx2,fma,bmi,bmi2,popcnt")))
#define DG_AVX512 __attribute__((target("avx2,fma,bmi,bmi2,popcnt,avx512f,avx512dq")))
#define DG_IFMA __attribute__((target("avx2,fma,bmi,bmi2,popcnt,avx512f,avx512dq,avx512ifma")))
#endif

/* The processor's level, or dg_tuning.cpu if that is lower. */
dg_cpu dg_cpu_level(void);

#endif
