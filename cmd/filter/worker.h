/* The loop over the input, which any number of threads may run at once.
 *
 * A worker reads a block, computes, waits for its turn and writes, so that results keep their order
 * and none is held back during a read. Whatever depends on earlier lines (a message with its line
 * number, the total) makes it wait for its turn early. */
#ifndef WORKER_H
#define WORKER_H

#include "filter/progress.h"
#include "filter/table.h"
#include "input/source.h"
#include "system/turns.h"

typedef struct {
    const settings *settings;
    quick quick;
    table table;

    turns reading; /* whoever has this turn has the source */
    source source;

    turns writing; /* and whoever has this one has the rest */
    uint64_t lines;
    total total;
    progress progress;
    bool wrong;
} job;

typedef struct {
    job *job;
    block block;
    uint64_t ticket;
    bool has_turn;
    uint64_t lines; /* done in this block */
    size_t quota;   /* of bytes for the next */
    uint64_t busy;  /* nanoseconds spent computing */
    total share;
    desk desk; /* last: it is large, and is not cleared with the rest */
} worker;

void worker_init(worker *w, job *j);
void worker_free(worker *w);

/* Does one block. Returns false once the input has ended. */
bool worker_step(worker *w);

#endif
