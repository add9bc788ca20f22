/* The figure of a long division or root: the result on top, and under the operand each row that is
 * taken from it, with what is left. */
#ifndef DG_TABLEAU_H
#define DG_TABLEAU_H

#include "hand/algorithms.h"

typedef struct {
    dg_trace *trace;
    const dg_step **top;
    dg_digits rest;
    ptrdiff_t last; /* the lowest place in the figure */
    bool has_rows, rest_is_shown;
} dg_tableau;

/* `head` shows the operand, its first term, which is written at least down to its place. */
dg_tableau dg_tableau_open(dg_trace *trace, dg_step head);
/* Whether a place of the result gets a row: any but a zero that is not written does. */
bool dg_tableau_wants(const dg_tableau *t, int64_t digit, ptrdiff_t place);
/* Whether there is more to find, or zeros to show. */
bool dg_tableau_goes_on(const dg_tableau *t);
/* Shows a row, and notes what it leaves. */
void dg_tableau_row(dg_tableau *t, dg_step row, dg_digits rest);
/* Shows a row in full, and then the step `rest`, whose first term is what it leaves. */
void dg_tableau_full_row(dg_tableau *t, dg_step row, dg_step rest);
void dg_tableau_close(dg_tableau *t, dg_step result);

#endif
