#include "text/vector/short.h"

#include "limb/cpu.h"
#include "text/vector/runs.h"

/* The bases that suit the kernels for runs suit the reader too. For a single number it does not pay
 * to ask the processor what it has. */
dg_short_kernel dg_short_kernel_for(const dg_base *base, size_t count)
{
    dg_short_kernel kernel = {0};
#ifdef __x86_64__
    const dg_run_kernel *const runs = dg_run_kernel_for(base, count > 1 ? DG_VECTOR_PAYS : 0);
    const bool colons = base->notation == DG_COLONS;
    if (runs->pack)
        kernel.read = dg_avx2_read_words;
    if (count > 1 && base->radix.base <= 100 && dg_has_plain_digits(base) &&
        dg_cpu_level() >= DG_CPU_AVX2)
        kernel.spell = dg_avx2_spell_words;
    if (!base->negative && !colons && base->radix.base > 2)
        kernel.longest = base->radix.base <= 16 ? 31 : 16;
#else
    (void)base;
    (void)count;
#endif
    return kernel;
}
