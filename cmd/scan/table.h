/* The input as a table: what the options say of it, and what its header and its first rows have
 * shown. A table changes only until it is open, and no second thread reads it before that. */
#ifndef TABLE_H
#define TABLE_H

#include "batch/batch.h"
#include "scan/columns.h"
#include "scan/fields.h"
#include "scan/index.h"

/* How far the search for the header has come. */
typedef struct {
    uint64_t lines;     /* that are not the header */
    uint64_t likeliest; /* of those, counted from 0 */
    size_t names_found; /* there */
    size_t widest;      /* fields of any of them */
} header_search;

typedef struct {
    /* From the options. */
    layout layout;
    column_list columns, keys; /* with no columns, a whole line is a number */
    uint64_t header_lines;     /* that are still to come */
    bool finds_header;         /* no count was given, so it may stand below other lines */
    bool is_csv;               /* or TSV */
    bool may_name_delimiter;   /* in a first line "sep=" */
    bool chooses_fields;       /* with -f */
    bool wants_one_column;     /* neither -f nor -l was given */
    bool replaces_fields;      /* so that they are taken in the order of the line */
    bool has_fixed_width;      /* each column has a total of its own */
    bool allows_short_rows;
    bool has_decimal_point; /* the options name a point, and that is no comma */
    bool reads_amounts;     /* a number need not start like one */
    number_reader reader;

    /* From the header. */
    header_search search;
    bool has_header;          /* it has passed, if there is one */
    bool is_settled;          /* it has shown that the delimiter is right */
    dg_buffer header;         /* its text */
    field_list names;         /* in that text */
    char delimiter[1];        /* that was found */
    size_t fields;            /* that a row should have, or 0 */
    size_t closed_at;         /* the field at which an open range of the columns was ended, or 0 */
    size_t tabs, tabs_before; /* where blanks part fields: in all, and before the last needed */
    size_t indent;            /* there too: the columns before the first name */
    bool is_aligned;          /* and runs of blanks set the names apart */

    /* From the rows. */
    bool is_begun;               /* one that should hold numbers has come by */
    bool is_confirmed;           /* and had the fields that are needed */
    bool is_open;                /* and the delimiter is no longer in doubt */
    bool has_trailing_delimiter; /* the first has, and the header has not */
    bool may_be_split;           /* unless that is a number, pushed along by one without quotes */
} table;

/* Ends the open ranges of the columns and the keys at field `last`. */
static inline void table_close_columns(table *t, size_t last)
{
    if (columns_are_open(&t->columns))
        t->closed_at = last;
    columns_close(&t->columns, last);
    columns_close(&t->keys, last);
}

/* What one thread needs to scan a table. */
typedef struct {
    table *table;
    field_list fields;
    bool awaits_outcome; /* of the row in its batch, on which it depends whether the table opens */
    size_t next_line;    /* of the index */
    line_index index;
    workspace ws; /* holds the keys of the batch */
} scanner;

#endif
