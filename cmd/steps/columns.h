/* The rows of a figure, which runs up to the next break. */
#ifndef STEPS_COLUMNS_H
#define STEPS_COLUMNS_H

#include "steps/text.h"

typedef struct {
    const dg_base *base;
    ptrdiff_t top, last;  /* the places of its first and last column */
    size_t margin, width; /* of its labels, and of a column */
    bool pairs;
} figure;

figure figure_of(writer *c, const dg_step *first);
void figure_row(writer *c, const figure *f, const dg_step *step);

#endif
