/* Every size at which one method gives way to another. Nothing changes once a thread has
 * started. Before that, DIGITS_KERNEL lowers `cpu` in the tools, and tests lower the rest to reach
 * each method with small operands. */
#ifndef DG_TUNING_H
#define DG_TUNING_H

#include "limb/cpu.h"

#include <stddef.h>

enum { DG_LEAF_LIMBS = 16 };

typedef struct {
    dg_cpu cpu;                   /* the best kernels that may be used */
    size_t arena;                 /* bytes of a dg_work's own space that are handed out */
    size_t karatsuba;             /* limbs of the shorter factor; 4 to DG_WIDE_TERMS */
    size_t ntt[DG_CPU_LEVELS];    /* limbs of the shorter factor, for each kernel */
    size_t blocks[DG_CPU_LEVELS]; /* terms in a mean column of a division; 12 to 4000 */
    size_t longest_blocks;        /* limbs of the divisor or the quotient, whichever is shorter */
    size_t half_gcd;              /* limbs; 8 or more */
    size_t rebase;                /* limbs converted without a tree; 2 to DG_LEAF_LIMBS */
    size_t leaf;                  /* limbs in a leaf of a large tree; below DG_WIDE_TERMS */
    size_t parallel;              /* limbs that pay for starting a thread */
} dg_thresholds;

extern dg_thresholds dg_tuning;

#endif
