/* A record is a line, and the lines that a quoted field or a backslash joins to it. */
#ifndef RECORD_H
#define RECORD_H

#include "batch/layout.h"

typedef struct {
    dg_span text; /* without its last line end */
    size_t size;  /* with it */
    uint64_t lines;
    bool unclosed; /* the input ends inside quotes */
} record;

/* How far a search has come, so that it can go on when there is more text. Starts as all zeros. */
typedef struct {
    size_t line;     /* the offset of the line in hand */
    size_t searched; /* that line does not end before this offset */
    uint64_t lines;  /* before it */
    bool quoted;     /* at its start */
} record_search;

/* Finds the record that `text` starts with, and resets the search. Unless the text is `complete`,
 * this may return false for want of more. A CR at the very end then counts as a line end. */
bool record_find(const layout *l, dg_span text, bool complete, record_search *search, record *r);

/* The record that a complete text starts with. */
record record_first(const layout *l, dg_span text);

/* The next two need 64 readable bytes after the text. */

/* Steps over up to `*count` records of a complete text. Returns their size, and stores their
 * number.
 */
size_t records_skip(const layout *l, dg_span text, uint64_t *count);

/* The size of all the whole records that `text` starts with. If that is 0, `search` goes on. */
size_t records_size(const layout *l, dg_span text, record_search *search);

#endif
