#include "limb/cpu.h"

#include "limb/tuning.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#ifdef __x86_64__
#include <cpuid.h>

static bool has(uint32_t word, uint32_t bits)
{
    return (word & bits) == bits;
}

/* Not __builtin_cpu_supports: that asks at every start, and cpuid is slow in a virtual machine. */
__attribute__((noinline)) static dg_cpu detect(void)
{
    enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };
    uint32_t a, b, c, d, saved;
    __cpuid(1, a, b, c, d);
    if (!has(c, bit_OSXSAVE | bit_AVX | bit_FMA | bit_POPCNT))
        return DG_CPU_PORTABLE;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    __cpuid_count(7, 0, a, b, c, d);
    if (!has(saved, SAVES_YMM) || !has(b, bit_AVX2 | bit_BMI | bit_BMI2))
        return DG_CPU_PORTABLE;
    if (!has(saved, SAVES_ZMM) || !has(b, bit_AVX512F | bit_AVX512DQ))
        return DG_CPU_AVX2;
    return has(b, bit_AVX512IFMA) ? DG_CPU_IFMA : DG_CPU_AVX512;
}
#else
static dg_cpu detect(void)
{
#ifdef DG_HAS_NEON
    return DG_CPU_NEON;
#else
    return DG_CPU_PORTABLE;
#endif
}
#endif

dg_cpu dg_cpu_level(void)
{
    static _Atomic dg_cpu known = DG_CPU_LEVELS;
    dg_cpu level = atomic_load_explicit(&known, memory_order_relaxed);
    if (level == DG_CPU_LEVELS) {
        level = detect();
        atomic_store_explicit(&known, level, memory_order_relaxed);
    }
    return level < dg_tuning.cpu ? level : dg_tuning.cpu;
}
