#include "system/ticket_lock.h"

#include "system/io.h"

#include <sched.h>

/* Waking a thread takes about as long as a block does, so a short wait is spent awake. */
enum { AWAKE_NANOSECONDS = 100000 };

void ticket_await(ticket_lock *t, uint64_t ticket)
{
    if (ticket_is_served(t, ticket))
        return;
    for (const uint64_t start = io_now(); io_now() - start < AWAKE_NANOSECONDS; sched_yield())
        if (ticket_is_served(t, ticket))
            return;
    pthread_mutex_lock(&t->lock);
    t->sleepers++;
    while (!ticket_is_served(t, ticket))
        pthread_cond_wait(&t->moved, &t->lock);
    t->sleepers--;
    pthread_mutex_unlock(&t->lock);
}

void ticket_release(ticket_lock *t)
{
    t->serving++;
    if (!t->sleepers)
        return;
    pthread_mutex_lock(&t->lock);
    pthread_cond_broadcast(&t->moved);
    pthread_mutex_unlock(&t->lock);
}
