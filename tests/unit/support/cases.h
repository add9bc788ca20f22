/* Runs a property on seeded cases, under each tuning and on each kernel.
 *
 * A run is the same every time. For a longer search, TEST_ROUNDS=N in the environment gives every
 * property N times the cases. */
#ifndef CASES_H
#define CASES_H

#include "limb/tuning.h"
#include "limb/work.h"

/* Draws one case from random.h and checks it. The work must not fail. */
typedef void property(dg_work *w);

typedef enum {
    AS_SHIPPED,
    LOWEST,      /* every method is reached, and recurses, within a few limbs */
    LOW_ON_HEAP, /* no arena, so that every block is a call to malloc that a sanitizer can see */
    PRESETS
} preset;

/* Leaves the kernel as it is. */
void use_preset(preset which);

/* Returns whether the processor has that level; if not, its best kernels are in use. */
bool use_kernel(dg_cpu level);

#define FOR_EACH_KERNEL(level) for (dg_cpu level = DG_CPU_PORTABLE; use_kernel(level); (level)++)

/* `count` cases under the present tuning. */
#define RUN(check, count) run_cases(#check, check, count)
void run_cases(const char *name, property *check, size_t count);

/* `count` cases for each preset on each kernel. Ends with the tuning as shipped. */
#define RUN_EVERYWHERE(check, count) run_everywhere(#check, check, count)
void run_everywhere(const char *name, property *check, size_t count);

#endif
