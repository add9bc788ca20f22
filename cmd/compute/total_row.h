/* A last row that is the total of the others, as wc and spreadsheets add one. Summed with them, it
 * doubles the result. */
#ifndef TOTAL_ROW_H
#define TOTAL_ROW_H

#include "compute/context.h"

/* The last row that holds a number. Starts as all zeros. */
typedef struct {
    bool is_seen, is_labelled; /* the rest is known only if it has a label such as "total" */
    const char *start;         /* in its block, until its line is known */
    uint64_t line;
    shown text;
    size_t column; /* of its last number */
    dg_held number;
} total_row;

/* Looks at rows `first` to `last` - 1. */
void total_row_note(context *c, total_row *r, const batch *b, size_t first, size_t last);

/* Leaves the share as one that has seen nothing. */
void total_row_merge(total_row *r, total_row *later_share);

/* Whether the row's number is half of `sum`, which includes it. */
bool total_row_doubles(context *c, const total_row *r, dg_value sum);

#endif
