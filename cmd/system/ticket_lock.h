/* A lock that is served in the order of its tickets, which are numbered from 0. */
#ifndef TICKET_LOCK_H
#define TICKET_LOCK_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    _Atomic uint64_t issued, serving;
    _Atomic uint32_t sleepers;
    pthread_mutex_t lock;
    pthread_cond_t moved;
} ticket_lock;

#define TICKET_LOCK_INITIALIZER                                                                    \
    {                                                                                              \
        0, 0, 0, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER                               \
    }

static inline uint64_t ticket_take(ticket_lock *t)
{
    return t->issued++;
}

static inline bool ticket_is_served(ticket_lock *t, uint64_t ticket)
{
    return t->serving == ticket;
}

void ticket_await(ticket_lock *t, uint64_t ticket);
void ticket_release(ticket_lock *t);

#endif
