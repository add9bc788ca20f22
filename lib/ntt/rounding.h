/* The vector kernels need the processor to round to nearest and not to trap, whatever the calling
 * program has chosen. Each piece of their work stands between these two calls, on its own thread.
 * <fenv.h> would need libm. Other processors run only the portable kernel, which never rounds. */
#ifndef DG_NTT_ROUNDING_H
#define DG_NTT_ROUNDING_H

#include <stdint.h>

#ifdef __x86_64__
/* MXCSR. Its lowest bits only record what has happened. */
enum { DG_FLOAT_DEFAULT = 0x1f80, DG_FLOAT_FLAGS = 0x3f };

static inline uint64_t dg_float_control(void)
{
    uint32_t control;
    __asm__ volatile("stmxcsr %0" : "=m"(control));
    return control;
}

static inline void dg_set_float_control(uint64_t control)
{
    const uint32_t word = (uint32_t)control;
    __asm__ volatile("ldmxcsr %0" : : "m"(word) : "memory");
}
#elif defined __aarch64__
/* FPCR */
enum { DG_FLOAT_DEFAULT = 0, DG_FLOAT_FLAGS = 0 };

static inline uint64_t dg_float_control(void)
{
    uint64_t control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control));
    return control;
}

static inline void dg_set_float_control(uint64_t control)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
}
#else
enum { DG_FLOAT_DEFAULT = 0, DG_FLOAT_FLAGS = 0 };

static inline uint64_t dg_float_control(void)
{
    return DG_FLOAT_DEFAULT;
}

static inline void dg_set_float_control(uint64_t control)
{
    (void)control;
}
#endif

/* Returns what dg_restore_rounding() needs. Writing the register is slow, and seldom called for. */
static inline uint64_t dg_round_to_nearest(void)
{
    const uint64_t callers = dg_float_control();
    if ((callers & ~(uint64_t)DG_FLOAT_FLAGS) != DG_FLOAT_DEFAULT)
        dg_set_float_control(DG_FLOAT_DEFAULT);
    return callers;
}

static inline void dg_restore_rounding(uint64_t callers)
{
    if ((callers & ~(uint64_t)DG_FLOAT_FLAGS) != DG_FLOAT_DEFAULT)
        dg_set_float_control(callers);
}

#endif
