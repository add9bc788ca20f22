/* What is left is written only when the next row is known, so that just the digits which that row
 * needs are brought down. In a negative base the digits further right bear on the choice of the
 * row, so they are all brought down. */
#include "hand/tableau.h"

dg_tableau dg_tableau_open(dg_trace *trace, dg_step head)
{
    const dg_step **const top = dg_trace_spot(trace);
    head.place = dg_lower(head.place, head.term[0].low);
    dg_show(trace, head);
    return (dg_tableau){trace, top, head.term[0], head.place, false, true};
}

bool dg_tableau_wants(const dg_tableau *t, int64_t digit, ptrdiff_t place)
{
    return digit || t->has_rows || place <= 0;
}

bool dg_tableau_goes_on(const dg_tableau *t)
{
    return t->rest.length || dg_trace_has_room(t->trace);
}

static void show_rest(const dg_tableau *t, ptrdiff_t place, bool in_full)
{
    if (in_full && t->rest.length)
        place = dg_lower(place, t->rest.low);
    const dg_step rest = DG_STEP(DG_STEP_REST, dg_digits_above(t->rest, place));
    if (!t->rest_is_shown)
        dg_show(t->trace, dg_step_at(rest, place));
}

void dg_tableau_row(dg_tableau *t, dg_step row, dg_digits rest)
{
    if (dg_trace_has_room(t->trace)) {
        show_rest(t, row.place, rest.base->negative);
        dg_show(t->trace, row);
    }
    t->rest = rest;
    t->has_rows = true;
    t->rest_is_shown = false;
}

void dg_tableau_full_row(dg_tableau *t, dg_step row, dg_step rest)
{
    t->rest_is_shown = dg_trace_has_room(t->trace);
    if (t->rest_is_shown) {
        row.place = dg_lower(row.place, 0);
        dg_show(t->trace, row);
        dg_show(t->trace, dg_step_at(rest, row.place));
    }
    t->rest = rest.term[0];
    t->has_rows = true;
}

void dg_tableau_close(dg_tableau *t, dg_step result)
{
    show_rest(t, t->last, true);
    dg_show_at(t->trace, t->top, result);
    dg_show_bare(t->trace, DG_STEP_BREAK);
}
