/* The steps of rounding: the two multiples of the last place that a number lies between, which side
 * of halfway it is on if that matters, and the one that the mode takes. */
#ifndef DG_ROUNDING_H
#define DG_ROUNDING_H

#include "hand/algorithms.h"

typedef struct {
    dg_value rounded, unit; /* the unit is positive */
    int side;               /* the sign of the exact number minus `rounded`: not 0 */
    dg_rounding mode;
    const dg_base *base; /* that the multiples are written in */
    size_t places;       /* and how far at least */
} dg_choice;

void dg_show_quotient_rounded(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, dg_choice c);
void dg_show_root_rounded(dg_work *w, dg_trace *trace, dg_digits x, dg_choice c);

/* Rounds x, which is written in base `from`, if there is a grid, which is one of base `to`. Shows
 * what x comes to in that base, unless the bases are the same and x stays as it is. */
dg_value dg_traced_round(dg_work *w, dg_trace *trace, dg_value x, const dg_base *from,
                         const dg_base *to, const dg_grid *grid);

#endif
