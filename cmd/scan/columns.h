/* Which fields are chosen: the LIST of --field or --by. */
#ifndef COLUMNS_H
#define COLUMNS_H

#include "digits.h"
#include "system/span.h"

/* Fields `first` to `last`, counted from 1. A name is 0 to 0 until the header has been read. */
typedef struct {
    size_t first, last; /* `last` may be SIZE_MAX: to the end of the line */
    dg_span name;       /* as it stands in the list */
    bool is_named;
} column_range;

/* Starts as all zeros, which chooses nothing. */
typedef struct {
    column_range *at; /* release with free() */
    size_t count;
    size_t needed; /* fields that a record must have */
    size_t last;   /* that is chosen */
    size_t width;  /* how many are chosen of a record that has just the needed ones */
    bool has_names;
    dg_span beyond; /* the last item whose number no line can reach, and so was cut down */
} column_list;

/* DG_OK, DG_BAD_ARGUMENT or DG_NO_MEMORY. Names point into `list`. */
dg_status columns_parse(column_list *columns, const char *list);

/* Brings the rest of the list up to date with its ranges. */
void columns_measure(column_list *columns);

/* Puts the fields in the order of the line, each once. */
void columns_sort(column_list *columns);

/* Ends the ranges that go to the end of the line at field `last`. */
void columns_close(column_list *columns, size_t last);

/* How many are chosen of a record with so many fields. */
size_t columns_width(const column_list *columns, size_t fields);

static inline bool columns_are_open(const column_list *columns)
{
    return columns->last == SIZE_MAX;
}

#endif
