/* Which fields hold the numbers: the LIST of --field. */
#ifndef COLUMNS_H
#define COLUMNS_H

#include "input/fields.h"

/* Fields `first` to `last`, counted from 1. A name is 0 to 0 until the header has been read. */
typedef struct {
    size_t first, last; /* `last` may be SIZE_MAX: to the end of the line */
    dg_span name;       /* as it stands in the list */
} column;

/* Starts as all zeros, which chooses nothing. */
typedef struct {
    column *at; /* in the order of the list; release with free() */
    size_t count;
    size_t needed; /* fields that a record must have */
    size_t last;   /* that is chosen */
    bool has_names;
} column_list;

/* DG_OK, DG_BAD_ARGUMENT or DG_NO_MEMORY. Names point into `list`. */
dg_status columns_parse(column_list *columns, const char *list);

/* Gives each name its number. Returns NULL, or a column whose name has `*matches` other than 1. */
const column *columns_resolve(column_list *columns, const layout *l, const field_list *header,
                              size_t *matches);

static inline bool columns_include(const column_list *columns, size_t number)
{
    for (size_t i = 0; i < columns->count; i++)
        if (number >= columns->at[i].first && number <= columns->at[i].last)
            return true;
    return false;
}

#endif
