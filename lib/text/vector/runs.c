#include "text/vector/runs.h"

#include "limb/cpu.h"

const dg_run_kernel *dg_run_kernel_for(const dg_base *base, size_t length)
{
    static const dg_run_kernel none = {0};
#ifdef __x86_64__
    static const dg_run_kernel both_ways = {
        .skip_digits = dg_avx2_skip_digits, .pack = dg_avx2_pack, .unpack = dg_avx2_unpack};
    static const dg_run_kernel read_only = {.skip_digits = dg_avx2_skip_digits,
                                            .pack = dg_avx2_pack};
    static const dg_run_kernel colons = {.gather = dg_avx2_gather, .pack = dg_avx2_pack};
    const uint64_t size = base->radix.base;
    if (length < DG_VECTOR_PAYS || base->notation == DG_ALPHABET || !dg_has_plain_digits(base) ||
        size > 100 || dg_cpu_level() < DG_CPU_AVX2)
        return &none;
    if (base->notation == DG_COLONS)
        return &colons;
    return size == 2 || size == 10 || size == 16 ? &both_ways : &read_only;
#else
    (void)base;
    (void)length;
    return &none;
#endif
}
