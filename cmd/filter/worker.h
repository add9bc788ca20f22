/* One thread's part in a job. It works on a block ahead of its turn for as long as it can: only
 * what depends on earlier lines (output, a message with its line number, the total) makes it wait.
 */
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

/* Takes the first record of `text`, deals with its failure if it fails, and returns its size. */
size_t worker_record(worker *w, dg_span text);

/* The calculator must not have failed. Flushing takes the turn too. */
void worker_take_turn(worker *w);
void worker_flush(worker *w);

#endif
