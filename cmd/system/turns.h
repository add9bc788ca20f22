/* A queue with tickets, numbered from 0: each holder has the turn once, in order. */
#ifndef TURNS_H
#define TURNS_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    _Atomic uint64_t issued, serving;
    _Atomic uint32_t sleepers;
    pthread_mutex_t lock;
    pthread_cond_t moved;
} turns;

#define TURNS_INITIALIZER                                                                          \
    {                                                                                              \
        0, 0, 0, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER                               \
    }

static inline uint64_t turns_ticket(turns *t)
{
    return t->issued++;
}

static inline bool turns_is_up(turns *t, uint64_t ticket)
{
    return t->serving == ticket;
}

void turns_await(turns *t, uint64_t ticket);
void turns_pass(turns *t);

#endif
