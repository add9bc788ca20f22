/* The third stage: from numbers to results, with the tool's operation. */
#ifndef COMPUTE_H
#define COMPUTE_H

#include "compute/sort.h"
#include "compute/totals.h"

/* What is gathered until the input ends, in the modes that write nothing before. A thread that is
 * ahead of its turn gathers in a share of its own. Starts as all zeros. */
typedef struct {
    totals totals;
    sorter sorter;
} collection;

static inline bool compute_collects(const compute_settings *s)
{
    return s->mode == MODE_TOTAL || s->mode == MODE_SORT;
}

/* Computes rows `first` to `last` - 1, and returns where it has stopped. The long results of the
 * rows before are released: they live in the context. */
size_t compute(context *c, collection *into, batch *b, size_t first, size_t last);

/* Whether the rows that are still to come may be shared among threads. */
bool compute_may_share(const compute_settings *s, const collection *so_far);

void collection_merge(context *c, collection *into, collection *later_share);
void collection_free(const context *c, collection *all);

#endif
