/* Vector kernels for the text of the common bases. Each has a portable twin in pack.c or lines.c,
 * which also does whatever the kernel leaves. */
#ifndef DG_VECTOR_H
#define DG_VECTOR_H

#include "limb/cpu.h"
#include "text/lines.h"
#include "text/pack.h"

typedef struct {
    /* May stop short of the last digit. */
    const char *(*skip_digits)(const dg_base *base, const char *p, const char *end);
    /* Fills the lowest limbs only, and returns how many. */
    size_t (*pack)(const dg_base *base, dg_limb *limbs, const char *text, size_t count);
    size_t (*read_lines)(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends);
    /* These two may be NULL. The first spells limbs[low..high), highest first. */
    char *(*unpack)(const dg_spelling *spelling, char *out, const dg_limb *limbs, size_t low,
                    size_t high);
    char *(*write_lines)(const dg_base *base, char *out, const dg_word *words, size_t count);
} dg_text_kernel;

enum { DG_VECTOR_PAYS = 40 }; /* characters */

extern const dg_text_kernel dg_text_avx2, dg_text_avx2_reading;

/* The kernel for about `length` characters in a base, or NULL. */
static inline const dg_text_kernel *dg_text_kernel_for(const dg_base *base, size_t length)
{
#ifdef __x86_64__
    const uint64_t size = base->radix.base;
    if (length >= DG_VECTOR_PAYS && base->notation == DG_STANDARD && size <= 16 &&
        dg_cpu_level() >= DG_CPU_AVX2)
        return size == 10 || size == 16 ? &dg_text_avx2 : &dg_text_avx2_reading;
#endif
    (void)base;
    (void)length;
    return NULL;
}

/* The point if it is one byte, else 0. */
char dg_plain_point(const dg_syntax *syntax);

#endif
