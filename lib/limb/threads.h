/* Loops whose turns may run on several threads. */
#ifndef DG_THREADS_H
#define DG_THREADS_H

#include "limb/limb.h"

#include <pthread.h>

/* As dg_set_threads(), for a count that is dear to find out: the first long operation asks. */
void dg_set_threads_when_needed(uint32_t (*count)(void));

/* Starts a thread with a modest stack. Callers carry on without it if this fails. */
bool dg_thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

typedef struct dg_loop dg_loop;

enum { DG_MOST_HELPERS = 63 };

/* Helpers that serve the loops of the thread that opened the team, until it closes the team. */
typedef struct {
    uint32_t count;
    int cancel_state;
    pthread_t helpers[DG_MOST_HELPERS];
    pthread_mutex_t lock;
    pthread_cond_t news;
    dg_loop *_Atomic loop;   /* the one that is running, or NULL */
    _Atomic size_t round;    /* counts loops, and the closing */
    _Atomic uint32_t inside; /* helpers that may be looking at the loop */
    _Atomic uint32_t started;
    _Atomic bool closed;
} dg_team;

/* `limbs` measures the whole job, as the length of a product that takes as long. A small job gets
 * no helpers, nor does one that finds all allowed threads busy. Inside another team this does
 * nothing. The helpers take no signals, and there is no cancellation point until the team is
 * closed. */
void dg_team_open(dg_team *team, size_t limbs);
void dg_team_close(dg_team *team);

/* How many threads would share a loop: this one and its team's helpers. */
size_t dg_team_size(void);

/* Calls task(context, i) for every i below `count`, in any order. `limbs` measures the loop. It is
 * shared with the thread's team, or else with one of its own; loops inside it are not. */
void dg_parallel(size_t limbs, size_t count, void (*task)(void *context, size_t i), void *context);

#endif
