/* Vector kernels for long runs of digits in the common bases. Each has a portable twin in pack.c or
 * run.c, which also does whatever the kernel leaves. */
#ifndef DG_VECTOR_RUNS_H
#define DG_VECTOR_RUNS_H

#include "text/base.h"

/* A function that a base cannot use is NULL. */
typedef struct {
    /* May stop short of the last digit. */
    const char *(*skip_digits)(const dg_base *base, const char *p, const char *end);
    /* Of colon notation: stores the values of leading digits, each of which is followed by a colon
     * and another, steps over them and returns their number. The 3 bytes before `*p` are of the
     * same run, and end in a colon. May scribble on 8 bytes more. */
    size_t (*gather)(const dg_base *base, char colon, const char **p, const char *end,
                     uint8_t *digits);
    /* As dg_pack(), but it fills the lowest limbs only, and returns how many. */
    size_t (*pack)(const dg_base *base, dg_limb *limbs, const void *digits, size_t count);
    /* Spells the `count` lowest digits of the limbs from `low` on, highest first. */
    void (*unpack)(const dg_base *base, char *out, const dg_limb *limbs, size_t low, size_t count);
} dg_run_kernel;

enum { DG_VECTOR_PAYS = 40 }; /* characters */

/* The kernel for about `length` characters in a base. It may have no functions at all. */
const dg_run_kernel *dg_run_kernel_for(const dg_base *base, size_t length);

#ifdef __x86_64__
const char *dg_avx2_skip_digits(const dg_base *base, const char *p, const char *end);
size_t dg_avx2_gather(const dg_base *base, char colon, const char **p, const char *end,
                      uint8_t *digits);
size_t dg_avx2_pack(const dg_base *base, dg_limb *limbs, const void *digits, size_t count);
void dg_avx2_unpack(const dg_base *base, char *out, const dg_limb *limbs, size_t low, size_t count);
#endif

#endif
