/* One column of many simple rows, copied out as lines for dg_lines_read(). A row is simple if it is
 * one line without quotes, is no comment, and has the right number of fields. */
#ifndef STRIP_H
#define STRIP_H

#include "input/layout.h"
#include "text/lines.h"

enum { STRIP_CELL = 48 /* the most bytes of a field, with its newline */ };

typedef struct {
    size_t count;
    uint32_t row_ends[DG_LINES_BATCH];        /* offsets in the text */
    uint32_t cell_starts[DG_LINES_BATCH + 1]; /* offsets in `cells` */
    char cells[DG_LINES_PADDING + DG_LINES_BATCH * STRIP_CELL + DG_LINES_PADDING];
} strip;

/* Takes field `number` of the simple rows that the padded `text` starts with. The delimiter has one
 * byte. */
void strip_cut(strip *s, const layout *l, dg_span text, size_t number, size_t most_fields);

/* The lines from that of row i on. */
static inline dg_span strip_from(const strip *s, size_t i)
{
    return span_between(s->cells + s->cell_starts[i], s->cells + s->cell_starts[s->count]);
}

#endif
