/* The input as a table: where its numbers are, and the checks that it is the table that the options
 * describe. A table changes only until it is open. */
#ifndef TABLE_H
#define TABLE_H

#include "filter/desk.h"
#include "filter/shape.h"

typedef struct {
    column_list columns;
    uint64_t headers_left;
    header_shape header;
    bool is_settled; /* a header has shown that the delimiter is right */
    bool is_begun;   /* a record that should hold numbers has come by */
    bool is_open;    /* and the delimiter is no longer in doubt */
} table;

/* Ends the process if the field list is wrong. */
void table_init(table *t, const settings *s);
void table_free(table *t);

/* Takes the next record, and writes its line if it has one. On failure the caller takes back what
 * was written. */
void table_record(table *t, desk *d, const record *r);

#endif
