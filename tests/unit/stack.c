/* Every call fits a thread of 64 KiB. Some systems start no thread that small, so it gets a larger
 * stack, painted beforehand, and the paint that is gone is measured. That includes what the C
 * library keeps at the top of a thread's stack. */
#include "support/calls.h"
#include "support/support.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* The margin is for the caller's frames, a guard page, and the depth that the longest numbers add.
 */
enum { STACK_BYTES = 256 << 10, MOST_BYTES = (64 - 8) << 10, PAINT = 0xa5 };

typedef struct {
    const call *call;
    arguments arguments;
} job;

static void *run_job(void *context)
{
    const job *const j = context;
    CHECK(j->call->run(&j->arguments) != DG_NO_MEMORY);
    return NULL;
}

static size_t stack_used(job *j)
{
    uint8_t *const stack = aligned_alloc(STACK_BYTES, STACK_BYTES);
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(stack && pthread_attr_init(&attributes) == 0);
    memset(stack, PAINT, STACK_BYTES);
    CHECK(pthread_attr_setstack(&attributes, stack, STACK_BYTES) == 0);
    CHECK(pthread_create(&thread, &attributes, run_job, j) == 0 && pthread_join(thread, NULL) == 0);
    size_t untouched = 0;
    while (stack[untouched] == PAINT)
        untouched++;
    pthread_attr_destroy(&attributes);
    free(stack);
    return STACK_BYTES - untouched;
}

static void check_job(job j)
{
    const size_t used = stack_used(&j);
    note("%s used %zu bytes", j.call->name, used);
    CHECK(used <= MOST_BYTES);
    free_nums(j.arguments.r);
    free_nums(j.arguments.x);
}

/* Under the lowest thresholds every method recurses as deep as it would on far longer numbers. */
static void all_calls(dg_work *w)
{
    const dg_base *const base = random_base(w);
    for (size_t i = 0; i < CALLS; i++) {
        const call *const c = &ALL_CALLS[i];
        const size_t limbs = strchr(c->operands, 'E') ? 30 : 300;
        check_job((job){c, random_arguments(w, c, base, limbs * base->radix.digits)});
    }
}

/* The deepest of all: the half-gcd, inside the reduction of a ratio that is written. */
static void long_ratio(dg_work *w)
{
    const dg_base *const base = dg_base_decimal();
    const dg_nat top = random_nat(w, &base->radix, 4000);
    const dg_value x = {top, random_nat(w, &base->radix, 4000), 0, false};
    check_job((job){ALL_CALLS, with_new_results((arguments){.x = {num_of(x)}, .base = base})});
}

int main(void)
{
    use_preset(LOWEST);
    FOR_EACH_KERNEL(level)
    {
        RUN(all_calls, 1);
        RUN(long_ratio, 1);
    }
    dg_set_threads(2);
    dg_tuning.parallel = 2000;
    RUN(long_ratio, 1);
    return 0;
}
