/* There is no pool to set up or tear down: a long operation starts a team of helpers and joins them
 * before it returns. One count for the whole process keeps all teams within dg_set_threads().
 *
 * The program around the library must not notice the helpers. They take none of its signals, their
 * caller cannot be cancelled while they use its stack, and a forked child does not count them. */
#include "limb/threads.h"

#include "digits.h"
#include "limb/tuning.h"

#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

enum {
    STACK_BYTES = 1 << 20,
    PATIENCE = 500, /* times that an idle helper yields before it sleeps */
    LOOP_SHARE = 4  /* joining a loop costs this much less than starting a thread */
};

static _Atomic uint32_t helpers_allowed, helpers_running;
static uint32_t (*_Atomic count_threads)(void);

static _Thread_local dg_team *own_team;
static _Thread_local bool in_loop;

/* Each member of the team has a share of the turns, and helps with the others' when it is done. So
 * loops that go over the same memory in the same order find it in the same processor's cache. */
struct dg_loop {
    void (*task)(void *context, size_t i);
    void *context;
    size_t count, members;
    _Atomic size_t taken[DG_MOST_HELPERS + 1]; /* of each share */
};

void dg_set_threads(uint32_t count)
{
    dg_set_threads_when_needed(NULL);
    helpers_allowed = count ? count - 1 : 0;
}

void dg_set_threads_when_needed(uint32_t (*count)(void))
{
    count_threads = count;
}

static bool may_start_helper(void)
{
    uint32_t (*const count)(void) = count_threads;
    if (count)
        dg_set_threads(count());
    return helpers_running < helpers_allowed;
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

static void take_turns(dg_loop *l, size_t member)
{
    in_loop = true;
    for (size_t k = 0; k < l->members; k++) {
        const size_t share = (member + k) % l->members;
        const size_t first = share * l->count / l->members,
                     end = (share + 1) * l->count / l->members;
        for (size_t i = first + l->taken[share]++; i < end; i = first + l->taken[share]++)
            l->task(l->context, i);
    }
    in_loop = false;
}

/* The next loop usually comes sooner than a sleeping thread would wake. */
static size_t await_round(dg_team *team, size_t last)
{
    for (uint32_t i = 0; i < PATIENCE && team->round == last; i++)
        sched_yield();
    if (team->round == last) {
        pthread_mutex_lock(&team->lock);
        while (team->round == last)
            pthread_cond_wait(&team->news, &team->lock);
        pthread_mutex_unlock(&team->lock);
    }
    return team->round;
}

static void announce_round(dg_team *team)
{
    pthread_mutex_lock(&team->lock);
    team->round++;
    pthread_mutex_unlock(&team->lock);
    pthread_cond_broadcast(&team->news);
}

static void *serve(void *argument)
{
    dg_team *const team = argument;
    const size_t member = ++team->started;
    for (size_t round = await_round(team, 0); !team->closed; round = await_round(team, round)) {
        team->inside++;
        dg_loop *const l = team->loop;
        if (l)
            take_turns(l, member);
        team->inside--;
    }
    return NULL;
}

static bool start_helper(dg_team *team)
{
    if (helpers_running++ < helpers_allowed &&
        dg_thread_start(&team->helpers[team->count], serve, team))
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

/* A thread inherits its signal mask, so the mask is set before it exists.
 * The signals of a fault stay open: POSIX leaves it undefined what a blocked one does. */
static void start_helpers(dg_team *team, size_t wanted)
{
    static const int faults[] = {SIGBUS, SIGFPE, SIGILL, SIGSEGV};
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_forks);

    sigset_t blocked, callers;
    sigfillset(&blocked);
    for (size_t i = 0; i < DG_COUNT(faults); i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &callers);
    while (team->count < wanted && start_helper(team))
        team->count++;
    pthread_sigmask(SIG_SETMASK, &callers, NULL);
}

void dg_team_open(dg_team *team, size_t limbs)
{
    if (limbs < dg_tuning.parallel || own_team || in_loop || !may_start_helper())
        return;
    *team = (dg_team){.lock = PTHREAD_MUTEX_INITIALIZER, .news = PTHREAD_COND_INITIALIZER};
    start_helpers(team, dg_min(limbs / dg_max(dg_tuning.parallel, 1), DG_MOST_HELPERS));
    if (team->count) {
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &team->cancel_state);
        own_team = team;
    }
}

void dg_team_close(dg_team *team)
{
    if (own_team != team)
        return;
    own_team = NULL;
    team->closed = true;
    announce_round(team);
    for (uint32_t i = 0; i < team->count; i++)
        pthread_join(team->helpers[i], NULL);
    helpers_running -= team->count;
    pthread_cond_destroy(&team->news);
    pthread_mutex_destroy(&team->lock);
    pthread_setcancelstate(team->cancel_state, &team->cancel_state);
}

size_t dg_team_size(void)
{
    return own_team && !in_loop ? own_team->count + 1 : 1;
}

/* The caller waits only for helpers that came in time to take a turn. */
DG_OWN_FRAME void share(dg_team *team, size_t count, void (*task)(void *, size_t), void *context)
{
    dg_loop l = {.task = task, .context = context, .count = count, .members = team->count + 1};
    team->loop = &l;
    announce_round(team);
    take_turns(&l, 0);
    team->loop = NULL;
    while (team->inside)
        sched_yield();
}

void dg_parallel(size_t limbs, size_t count, void (*task)(void *context, size_t i), void *context)
{
    const size_t least = dg_tuning.parallel;
    const bool pays = count > 1 && limbs >= least / LOOP_SHARE;
    dg_team team;
    dg_team_open(&team, pays ? dg_min(limbs, (count - 1) * least) : 0);
    if (pays && dg_team_size() > 1)
        share(own_team, count, task, context);
    else
        for (size_t i = 0; i < count; i++)
            task(context, i);
    dg_team_close(&team);
}
