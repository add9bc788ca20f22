/* Finding the fields of a header by their names. A name that matches none exactly is matched
 * without regard to the case of ASCII letters, or to whether the header is in UTF-8 or
 * Windows-1252. */
#ifndef NAMES_H
#define NAMES_H

#include "batch/workspace.h"
#include "scan/columns.h"
#include "scan/fields.h"

typedef struct name_entry name_entry;

typedef struct {
    const layout *layout;
    const field_list *header;
    name_entry *exact, *loose; /* sorted by their hashes */
} name_index;

/* The index lives in the work, and finds nothing if that has failed. */
name_index names_index(dg_work *w, const layout *l, const field_list *header);

/* Returns how many fields have the name, but 2 for more, and stores the number of one. */
size_t names_find(const name_index *index, dg_span name, size_t *number);

/* Gives each name its field. A number past `widest`, such as a year, may be a name too. Refuses a
 * name that the header has twice, and returns one that it lacks, or NULL. */
const column_range *names_resolve(workspace *ws, const name_index *index, column_list *columns,
                                  size_t widest);

/* Writes as many of the header's names as fit. */
void names_list(const name_index *index, char *out, size_t size);

#endif
