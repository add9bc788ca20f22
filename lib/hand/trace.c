/* Steps are copied as they come and handed over together, because columns can only be aligned once
 * the widest row is known. */
#include "hand/trace.h"

#include <string.h>

dg_trace *dg_trace_open(dg_trace *room, const dg_hand *hand)
{
    if (!hand->show)
        return NULL;
    room->hand = hand;
    room->first = NULL;
    room->end = &room->first;
    room->size = room->widest = 0;
    room->in_gap = false;
    dg_work_init(&room->copies);
    return room;
}

void dg_trace_close(dg_work *w, dg_trace *trace)
{
    if (!trace)
        return;
    const dg_hand *const hand = trace->hand;
    if (!dg_ok(&trace->copies) || (dg_ok(w) && !hand->show(hand->context, trace->first)))
        dg_fail(w, DG_NO_MEMORY);
    (void)dg_work_finish(&trace->copies);
}

dg_value dg_trace_result(dg_work *w, dg_trace *trace, dg_digits result)
{
    const dg_value value = dg_digits_value(w, result);
    dg_trace_close(w, trace);
    return value;
}

static void *copy(dg_trace *trace, const void *from, size_t count, size_t size)
{
    void *const to = count ? dg_take(&trace->copies, count, size) : NULL;
    return to ? memcpy(to, from, count * size) : NULL;
}

/* Aligned rows are as long as the longest, so every step is charged for the widest so far. */
static void charge(dg_trace *trace, const dg_step *step)
{
    size_t width = sizeof *step;
    for (size_t i = 0; i < DG_STEP_TERMS; i++) {
        const dg_base *const base = step->term[i].base;
        if (!base)
            continue;
        const size_t decimals = dg_bit_length(base->radix.base) / 3 + 1;
        width += dg_digits_width(step->term[i]) * (base->notation == DG_COLONS ? decimals : 1);
    }
    trace->widest = dg_max(trace->widest, width);
    trace->size += trace->widest;
}

dg_step **dg_trace_spot(dg_trace *trace)
{
    return trace ? trace->end : NULL;
}

void dg_show_at(dg_trace *trace, dg_step **spot, dg_step step)
{
    if (!trace)
        return;
    charge(trace, &step);
    for (size_t i = 0; i < DG_STEP_TERMS; i++)
        step.term[i].digit = copy(trace, step.term[i].digit, step.term[i].length, sizeof(uint32_t));
    step.tally.entry = copy(trace, step.tally.entry, step.tally.length, sizeof(int64_t));
    step.next = *spot;
    dg_step *const kept = copy(trace, &step, 1, sizeof step);
    if (!kept)
        return;
    *spot = kept;
    if (spot == trace->end)
        trace->end = &kept->next;
    trace->in_gap = step.kind == DG_STEP_GAP;
}

void dg_show(dg_trace *trace, dg_step step)
{
    dg_show_at(trace, dg_trace_spot(trace), step);
}

void dg_show_bare(dg_trace *trace, dg_step_kind kind)
{
    dg_show(trace, (dg_step){.kind = kind});
}

void dg_show_result(dg_trace *trace, dg_digits a, char sign, dg_digits b, dg_digits result)
{
    dg_show(trace, (dg_step){.kind = DG_STEP_RESULT, .sign = sign, .term = {a, b, result}});
}

void dg_show_operand(dg_trace *trace, char sign, dg_digits x, ptrdiff_t place)
{
    dg_show(trace, (dg_step){.kind = DG_STEP_OPERAND, .sign = sign, .place = place, .term = {x}});
}

void dg_show_carries(dg_trace *trace, dg_step **spot, dg_step_kind kind, dg_tally carries)
{
    bool any = false;
    for (size_t i = 0; i < carries.length; i++)
        any = any || carries.entry[i];
    if (any)
        dg_show_at(trace, spot, (dg_step){.kind = kind, .tally = carries});
}

bool dg_trace_has_room(dg_trace *trace)
{
    if (!trace)
        return false;
    if (trace->size < DG_TRACE_SIZE)
        return true;
    if (!trace->in_gap)
        dg_show_bare(trace, DG_STEP_GAP);
    return false;
}

void dg_show_more(dg_trace *trace, dg_step step)
{
    if (dg_trace_has_room(trace))
        dg_show(trace, step);
}
