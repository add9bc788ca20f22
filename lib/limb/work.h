/* The memory and the status of one computation, on one thread.
 *
 * Functions take a dg_work, allocate their results in it and return them by value. The first
 * failure sticks: from then on nothing can be allocated, and every function returns promptly with a
 * harmless value. So a formula is written as a formula and its status is read once, at the end.
 * Only a loop whose end depends on computed values has to watch dg_ok().
 *
 * Memory is released in stack order: take a mark, compute, and keep the results. */
#ifndef DG_WORK_H
#define DG_WORK_H

#include "digits.h"
#include "limb/limb.h"

enum { DG_WORK_SPACE = 8192 };

typedef struct dg_block dg_block;

typedef struct {
    dg_block *blocks; /* from the heap, newest first */
    size_t used;      /* bytes of the work's own space */
} dg_mark;

typedef struct {
    dg_status status;
    const char *cause; /* a lasting text that says more than the status does, or NULL */
    dg_mark top;
    dg_block *spares; /* large blocks that were released, newest first */
    uint64_t space[DG_WORK_SPACE / sizeof(uint64_t)]; /* small numbers never reach the heap */
} dg_work;

static inline void dg_work_init(dg_work *w)
{
    w->status = DG_OK;
    w->cause = NULL;
    w->top = (dg_mark){NULL, 0};
    w->spares = NULL;
}

/* Releases everything and returns the status. The work is then as new. */
dg_status dg_work_finish(dg_work *w);

static inline bool dg_ok(const dg_work *w)
{
    return w->status == DG_OK;
}

static inline void dg_fail_because(dg_work *w, dg_status status, const char *cause)
{
    if (dg_ok(w)) {
        w->status = status;
        w->cause = cause;
    }
}

static inline void dg_fail(dg_work *w, dg_status status)
{
    dg_fail_because(w, status, NULL);
}

/* Takes back a failure, and all that was taken since `mark`, in order to try another way. */
void dg_work_retry(dg_work *w, dg_mark mark);

/* Room for `count` objects, aligned to 8 bytes and not cleared; NULL once the work has failed. */
void *dg_take(dg_work *w, size_t count, size_t size);

/* Releases what was taken since `mark` (an earlier w->top), but for blocks that `live` points
 * into. */
void dg_keep(dg_work *w, dg_mark mark, const void *const *live, size_t count);

#define DG_KEEP(w, mark, ...)                                                                      \
    dg_keep(w, mark, (const void *const[]){__VA_ARGS__},                                           \
            DG_COUNT(((const void *const[]){__VA_ARGS__})))

static inline void dg_release(dg_work *w, dg_mark mark)
{
    if (w->top.blocks != mark.blocks)
        dg_keep(w, mark, NULL, 0);
    w->top.used = mark.used;
}

#endif
