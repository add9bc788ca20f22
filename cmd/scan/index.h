/* The places of the line ends and the fields in a stretch of text, found 64 bytes at a time.
 *
 * The index holds simple lines only: it ends before a line without an end, before one that is very
 * long, and before one whose quotes do anything but enclose whole fields. What is simple may still
 * be a comment, or end in a backslash. */
#ifndef INDEX_H
#define INDEX_H

#include "batch/layout.h"

enum { INDEX_LINES = 512, INDEX_MARKS = 2048, INDEX_SLACK = 64 + 8 };

/* Offsets count from `text`. */
typedef struct {
    const char *text;
    size_t count;
    bool is_bare; /* it is known that no line has a CR, a # or a backslash */
    uint32_t ends[INDEX_LINES + INDEX_SLACK]; /* where the LF, CRLF or CR of each line starts */
    /* Line i has marks[first_marks[i]] up to those of the next line. With a delimiter they are the
     * end of each field; with blanks, its start and its end. */
    uint32_t first_marks[INDEX_LINES + INDEX_SLACK + 1];
    uint32_t marks[INDEX_MARKS + INDEX_SLACK];
} line_index;

/* `text` starts with a record, and 64 bytes after it are readable. The count may come out as 0. */
void index_build(line_index *index, const layout *l, dg_span text, bool finds_fields);

/* The start of the line after the one that ends at `end`. The byte after `end` is readable. */
static inline const char *after_line_end(const char *end)
{
    return end + 1 + (dg_load16(end) == ('\n' << 8 | '\r'));
}

#endif
