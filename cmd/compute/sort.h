/* The rows of MODE_SORT, from the first that is read to the last that is written. */
#ifndef SORT_H
#define SORT_H

#include "compute/order.h"
#include "compute/store.h"

enum { HEADER_ROWS, NUMBER_ROWS, OTHER_ROWS, FOOTER_ROWS, ROW_LISTS };

/* Starts as all zeros. */
typedef struct {
    entry_list lists[ROW_LISTS];
    store texts;
    uint64_t currency;
    size_t list, next; /* what is to be written next */
} sorter;

/* Keeps rows `first` to `last` - 1, and returns where it has stopped. */
size_t sort_add(context *c, sorter *s, batch *b, size_t first, size_t last);

/* Leaves the share empty, and dependent on `s`. */
void sort_merge(context *c, sorter *s, sorter *later_share);

void sort_finish(context *c, sorter *s);

/* Fills the batch with the next rows, as a header's, or leaves it empty if there are none. */
void sort_results(const context *c, sorter *s, batch *b);

void sort_free(sorter *s);

#endif
