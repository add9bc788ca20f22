/* There is no pool to set up or tear down: a loop starts its helpers and joins them. One count for
 * the whole process keeps nested loops within dg_set_threads().
 *
 * The program around the library must not notice the helpers. They take none of its signals, their
 * caller cannot be cancelled while they use its stack, and a forked child does not count them. */
#include "limb/threads.h"

#include "digits.h"
#include "limb/tuning.h"

#include <signal.h>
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

static void forget_helpers(void)
{
    helpers_running = 0;
}

/* If this fails, a child that is forked during a loop has fewer helpers, and the same results. */
static void watch_forks(void)
{
    (void)pthread_atfork(NULL, NULL, forget_helpers);
}

/* Returns how many started. A thread inherits its signal mask, so the mask is set before it exists.
 * The signals of a fault stay open: POSIX leaves it undefined what a blocked one does. */
static uint32_t start_helpers(pthread_t *helpers, size_t wanted, loop *l)
{
    static const int faults[] = {SIGBUS, SIGFPE, SIGILL, SIGSEGV};
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_forks);

    sigset_t blocked, callers;
    sigfillset(&blocked);
    for (size_t i = 0; i < DG_COUNT(faults); i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &callers);
    uint32_t started = 0;
    while (started < wanted && start_helper(&helpers[started], l))
        started++;
    pthread_sigmask(SIG_SETMASK, &callers, NULL);
    return started;
}

void dg_parallel(size_t limbs, size_t count, void (*task)(void *context, size_t i), void *context)
{
    if (limbs < dg_tuning.parallel || count < 2 || helpers_running >= helpers_allowed) {
        for (size_t i = 0; i < count; i++)
            task(context, i);
        return;
    }
    loop l = {task, context, count, 0};
    pthread_t helpers[MOST_HELPERS];
    const size_t wanted = dg_min(dg_min(count - 1, limbs / dg_tuning.parallel), MOST_HELPERS);
    int cancel_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    const uint32_t started = start_helpers(helpers, wanted, &l);
    take_turns(&l);
    for (uint32_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    helpers_running -= started;
    pthread_setcancelstate(cancel_state, &cancel_state);
}
