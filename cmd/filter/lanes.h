/* Quick ways through a block, many records at a time. What they decline, and all errors, are left
 * to worker_record(). */
#ifndef LANES_H
#define LANES_H

#include "filter/worker.h"

/* Takes a batch of records from the front of `text`, if they suit it, and returns their size. The
 * table must be open. */
typedef size_t lane(worker *w, dg_span text);

/* NULL if the job has none. */
lane *lane_for(const job *j);

#endif
