/* Loops whose turns may run on several threads. */
#ifndef DG_THREADS_H
#define DG_THREADS_H

#include "limb/limb.h"

#include <pthread.h>

/* Starts a thread with a modest stack. Callers carry on without it if this fails. */
bool dg_thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

/* Calls task(context, i) for every i below `count`, in any order. `limbs` measures the whole job:
 * small jobs stay on the calling thread, as do jobs that find all allowed threads busy. It is no
 * cancellation point, and its helpers take no signals. */
void dg_parallel(size_t limbs, size_t count, void (*task)(void *context, size_t i), void *context);

#endif
