/* The five stages in a row, over one block of input at a time. Each thread has a pipeline of its
 * own. It works ahead of its turn for as long as it can: only what depends on earlier blocks
 * (output, a message with its line number, the total) makes it wait. */
#ifndef PIPELINE_H
#define PIPELINE_H

#include "compute/compute.h"
#include "emit/output.h"
#include "options/settings.h"
#include "run/progress.h"
#include "scan/footer.h"
#include "system/ticket_lock.h"

/* What the threads share. */
typedef struct {
    settings *settings;

    ticket_lock reading; /* whoever holds this has the next three */
    source source;
    footer footer;
    bool has_ended;

    ticket_lock writing; /* and whoever holds this has the rest: it has the turn */
    output_history history;
    collection collected;
    progress progress;
    bool has_passed_bad, has_true, has_false;
} job;

typedef struct {
    job *job;
    block block;
    uint64_t ticket;
    bool has_turn;
    bool has_overflowed; /* the block's output was too much to hold */
    uint64_t lines;      /* of the block, so far */
    collection share;
    output output;

    /* These are large, and are not cleared with the rest. */
    batch batch;
    workspace parsed;
    context context;
    scanner scanner;
} pipeline;

/* Returns false if memory runs out. */
bool pipeline_init(pipeline *p, job *j);
void pipeline_free(pipeline *p);

/* The block has been read, and its ticket for writing drawn. */
void pipeline_start_block(pipeline *p);

/* Takes all of the block. */
void pipeline_run(pipeline *p);

/* Takes the lines of the block as far as they are the header's, and returns their size. */
size_t pipeline_run_header(pipeline *p);

/* Writes what is left, reports what stands in the way of the next block, and passes the turn on. */
void pipeline_end_block(pipeline *p);

#endif
