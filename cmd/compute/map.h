/* The modes in which each cell, or each row, gives results at once. */
#ifndef MAP_H
#define MAP_H

#include "compute/context.h"

/* Each computes rows `first` to `last` - 1, and returns where it has stopped. */
size_t map_cells(context *c, batch *b, size_t first, size_t last);
size_t map_rows(context *c, batch *b, size_t first, size_t last);

/* Stores the results at an index, but for those that are absent, and releases all else that was
 * taken since `mark`. */
void map_store(context *c, batch *b, size_t index, const dg_value *results, dg_mark mark);

/* Whether the stage holds so much that it should hand on what it has. */
static inline bool map_is_full(const context *c)
{
    return c->hand || c->work->top.blocks || c->work->top.used > DG_WORK_SPACE / 4;
}

#endif
