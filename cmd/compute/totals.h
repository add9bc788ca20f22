/* The lists of MODE_TOTAL: one for each column, and under --by for each key. */
#ifndef TOTALS_H
#define TOTALS_H

#include "compute/groups.h"
#include "compute/total_row.h"

/* Starts as all zeros. */
typedef struct {
    group_table groups; /* without keys there is one, whose key is empty */
    size_t width;
    total_row last_row;
    size_t next; /* group to be written */
} totals;

/* Adds rows `first` to `last` - 1, and returns where it has stopped. */
size_t totals_add(context *c, totals *t, batch *b, size_t first, size_t last);

/* Leaves the share empty. A currency that does not match is the culprit of a failure. */
void totals_merge(context *c, totals *t, totals *later_share);

/* Whether the last row seems to be the total of the others. */
bool totals_include_total_row(context *c, const totals *t);

/* Fills the batch with rows of results, whose texts are the keys, or leaves it empty if all have
 * been given. A row has `width` cells. */
void totals_results(context *c, totals *t, size_t width, batch *b);

void totals_free(const context *c, totals *t);

#endif
