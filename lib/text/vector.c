#include "text/vector.h"

#include "text/avx2.h"

const dg_text_kernel *dg_text_kernel_for(const dg_base *base, size_t length)
{
    static const dg_text_kernel none = {0};
#ifdef __x86_64__
    static const dg_text_kernel both_ways = {dg_avx2_skip_digits, NULL,
                                             dg_avx2_pack,        dg_avx2_unpack,
                                             dg_avx2_read_lines,  dg_avx2_write_lines};
    static const dg_text_kernel read_only = {
        .skip_digits = dg_avx2_skip_digits, .pack = dg_avx2_pack, .read_lines = dg_avx2_read_lines};
    static const dg_text_kernel colons = {.gather = dg_avx2_gather,
                                          .pack = dg_avx2_pack,
                                          .read_lines = dg_avx2_read_lines,
                                          .write_lines = dg_avx2_write_lines};
    const uint64_t size = base->radix.base;
    if (length < DG_VECTOR_PAYS || base->notation == DG_ALPHABET || size > 100 ||
        dg_cpu_level() < DG_CPU_AVX2)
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
