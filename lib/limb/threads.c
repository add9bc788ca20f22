/* There is no pool to set up or tear down: a loop starts its helpers and joins them. One count for
 * the whole process keeps nested loops within dg_set_threads(). */
#include "limb/threads.h"

#include "digits.h"
#include "limb/tuning.h"

#include <stdatomic.h>

enum { MOST_HELPERS = 63, STACK_BYTES = 1 << 20 };

static _Atomic uint32_t helpers_allowed, helpers_running;

typedef struct {
    void (*task)(void *context, size_t i);
    void *context;
    size_t count;
    _Atomic size_t next;
} loop;

void dg_set_threads(uint32_t count)
{
    helpers_allowed = count ? count - 1 : 0;
}

bool dg_thread_start(pthread_t *thread, void *(*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

static void *take_turns(void *argument)
{
    loop *const l = argument;
    for (size_t i = l->next++; i < l->count; i = l->next++)
        l->task(l->context, i);
    return NULL;
}

static bool start_helper(pthread_t *thread, loop *l)
{
    if (helpers_running++ < helpers_allowed && dg_thread_start(thread, take_turns, l))
        return true;
    helpers_running--;
    return false;
}

void dg_parallel(size_t limbs, size_t count, void (*task)(void *context, size_t i), void *context)
{
    if (limbs < dg_tuning.parallel || count < 2) {
        for (size_t i = 0; i < count; i++)
            task(context, i);
        return;
    }
    loop l = {task, context, count, 0};
    pthread_t helpers[MOST_HELPERS];
    const size_t wanted = dg_min(dg_min(count - 1, limbs / dg_tuning.parallel), MOST_HELPERS);
    uint32_t started = 0;
    while (started < wanted && start_helper(&helpers[started], &l))
        started++;
    take_turns(&l);
    for (uint32_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    helpers_running -= started;
}
