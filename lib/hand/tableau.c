/* What is left is written only when the next row is known, so that just the digits which that row
 * needs are brought down. In a negative base the digits further right bear on the choice of the
 * row, so they are all brought down. */
#include "hand/tableau.h"

dg_tableau dg_tableau_open(dg_trace *trace, dg_step head)
{
    dg_step **const top = dg_trace_spot(trace);
    head.place = dg_lower(head.place, head.term[0].low);
    dg_show(trace, head);
    return (dg_tableau){trace, top, head.term[0], head.place, false};
}

static void show_rest(const dg_tableau *t, ptrdiff_t place, bool in_full)
{
    if (in_full && t->rest.length)
        place = dg_lower(place, t->rest.low);
    const dg_digits rest = dg_digits_above(t->rest, place);
    if (t->has_rows)
        dg_show(t->trace, (dg_step){.kind = DG_STEP_REST, .place = place, .term = {rest}});
}

void dg_tableau_row(dg_tableau *t, dg_step row, dg_digits rest)
{
    if (dg_trace_has_room(t->trace)) {
        show_rest(t, row.place, rest.base->negative || rest.minus || t->rest.minus);
        dg_show(t->trace, row);
    }
    t->rest = rest;
    t->has_rows = true;
}

void dg_tableau_close(dg_tableau *t, dg_step result)
{
    show_rest(t, t->last, true);
    dg_show_at(t->trace, t->top, result);
    dg_show_bare(t->trace, DG_STEP_BREAK);
}
