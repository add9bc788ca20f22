#include "cases.h"

#include "check.h"
#include "random.h"

#include <stdlib.h>

static dg_thresholds shipped(void)
{
    static dg_thresholds saved;
    if (!saved.karatsuba)
        saved = dg_tuning;
    return saved;
}

void use_preset(preset which)
{
    const dg_cpu level = dg_tuning.cpu;
    dg_tuning = shipped();
    dg_tuning.cpu = level;
    if (which == AS_SHIPPED)
        return;
    const bool lowest = which == LOWEST;
    dg_tuning.karatsuba = 4;
    for (size_t i = 0; i < DG_CPU_LEVELS; i++) {
        dg_tuning.ntt[i] = lowest ? 4 : 10;
        dg_tuning.blocks[i] = lowest ? 12 : 30;
    }
    dg_tuning.longest_blocks = lowest ? dg_tuning.longest_blocks : 100;
    dg_tuning.half_gcd = lowest ? 8 : 11;
    dg_tuning.rebase = lowest ? 2 : 3;
    dg_tuning.leaf = lowest ? 2 : 20;
    if (which == LOW_ON_HEAP)
        dg_tuning.arena = 0;
}

bool use_kernel(dg_cpu level)
{
    dg_tuning.cpu = level < DG_CPU_LEVELS ? level : DG_CPU_LEVELS - 1;
    return dg_cpu_level() == level;
}

/* No two runs in a program share a seed, and a case keeps its seed whatever the rounds. */
void run_cases(const char *name, property *check, size_t count)
{
    static uint64_t runs;
    const char *const rounds = getenv("TEST_ROUNDS");
    const uint64_t first = ++runs * 1000000000;
    count *= rounds ? dg_max(strtoul(rounds, NULL, 10), 1) : 1;
    for (uint64_t seed = first; seed < first + count; seed++) {
        dg_work w;
        dg_work_init(&w);
        begin_case(name, seed);
        seed_random(seed);
        check(&w);
        begin_case(name, seed); /* the noted values may have been on the property's stack */
        CHECK(dg_work_finish(&w) == DG_OK);
    }
}

void run_everywhere(const char *name, property *check, size_t count)
{
    for (preset which = AS_SHIPPED; which < PRESETS; which++) {
        use_preset(which);
        FOR_EACH_KERNEL(level)
        run_cases(name, check, count);
    }
    use_preset(AS_SHIPPED);
}
