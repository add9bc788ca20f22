/* What one thread needs to turn numbers into results, whatever they were taken from. */
#ifndef DESK_H
#define DESK_H

#include "filter/quick.h"
#include "filter/total.h"
#include "input/columns.h"

typedef struct {
    const quick *quick;
    total *total; /* of MODE_TOTAL and MODE_RUNNING */
    total row;
    field_list fields;
    dg_buffer numbers; /* the spans of a row */
    calc calc;         /* last: it is large, and is not cleared with the rest */
} desk;

void desk_init(desk *d, const quick *q, total *t);
void desk_free(desk *d);

/* Takes one number, without blanks around it. Writes its result, if it has one, but no newline. */
void desk_number(desk *d, dg_span text);

/* The same for the numbers of a row, in MODE_ROWS. */
void desk_row(desk *d, const dg_span *texts, size_t count);

/* Takes the leading words that need no general path, and returns their number. Writes a line for
 * each that has a result. Never fails. */
size_t desk_words(desk *d, dg_word *words, size_t count);

#endif
