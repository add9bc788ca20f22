#include "text/vector/lines.h"

/* The bases that suit the kernels for runs suit these too. */
const dg_line_kernel *dg_line_kernel_for(const dg_base *base, size_t length)
{
    static const dg_line_kernel none = {0};
#ifdef __x86_64__
    static const dg_line_kernel both_ways = {dg_avx2_read_lines, dg_avx2_write_lines};
    static const dg_line_kernel read_only = {dg_avx2_read_lines, NULL};
    const dg_run_kernel *const runs = dg_run_kernel_for(base, length);
    if (runs->pack)
        return runs->unpack || base->notation == DG_COLONS ? &both_ways : &read_only;
#else
    (void)base;
    (void)length;
#endif
    return &none;
}
