/* The library's threads inside a program that has signals, cancellation and children of its own. */
#include "limb/threads.h"
#include "support/support.h"

#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* Without a helper the waits below would never end. */
enum { PATIENCE_SECONDS = 120 };

/* A loop of two turns on two threads, which stays open until it is released. */
typedef struct {
    pthread_t caller;
    atomic_int arrived;
    atomic_bool released, returned;
    sigset_t helpers_mask;
} held_loop;

static void hold_turn(void *context, size_t i)
{
    (void)i;
    held_loop *const l = context;
    if (!pthread_equal(pthread_self(), l->caller))
        pthread_sigmask(SIG_BLOCK, NULL, &l->helpers_mask);
    l->arrived++;
    while (l->arrived < 2 || !l->released)
        sched_yield();
    pthread_testcancel();
}

static void *run_loop(void *context)
{
    held_loop *const l = context;
    l->caller = pthread_self();
    dg_parallel(2 * dg_tuning.parallel, 2, hold_turn, l);
    l->returned = true;
    pthread_testcancel();
    return NULL;
}

static pthread_t open_loop(held_loop *l)
{
    pthread_t thread;
    CHECK(dg_thread_start(&thread, run_loop, l));
    while (l->arrived < 2)
        sched_yield();
    return thread;
}

static void *close_loop(held_loop *l, pthread_t thread)
{
    void *result;
    l->released = true;
    CHECK(pthread_join(thread, &result) == 0);
    return result;
}

static void cancellation_waits_for_the_return(void)
{
    held_loop l = {0};
    const pthread_t thread = open_loop(&l);
    CHECK(pthread_cancel(thread) == 0);
    CHECK(close_loop(&l, thread) == PTHREAD_CANCELED);
    CHECK(l.returned);
}

static void helpers_take_no_signals(void)
{
    static const int signals[] = {SIGALRM, SIGCHLD, SIGHUP, SIGINT, SIGTERM, SIGUSR1, SIGUSR2};
    sigset_t mask;
    sigemptyset(&mask);
    sigaddset(&mask, SIGUSR2);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    held_loop l = {.released = true};
    run_loop(&l);
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    for (size_t i = 0; i < DG_COUNT(signals); i++) {
        CHECK(sigismember(&l.helpers_mask, signals[i]));
        CHECK(sigismember(&mask, signals[i]) == (signals[i] == SIGUSR2));
    }
}

static void a_child_gets_helpers(void)
{
    held_loop parents = {0}, childs = {.released = true};
    const pthread_t thread = open_loop(&parents);
    const pid_t child = fork();
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        run_loop(&childs);
        _exit(0);
    }
    int status;
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    close_loop(&parents, thread);
}

int main(void)
{
    alarm(2 * PATIENCE_SECONDS);
    dg_set_threads(2);
    helpers_take_no_signals();
    const char *const emulator = getenv("EMULATOR");
    if (!emulator || !*emulator) /* qemu 7 crashes when such a child starts a thread */
        a_child_gets_helpers();
    cancellation_waits_for_the_return();
    helpers_take_no_signals(); /* the cancelled thread gave its helper back */
    return 0;
}
