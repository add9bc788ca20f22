/* Steps are copied as they come and handed over together, because columns can only be aligned once
 * the widest row is known. */
#include "hand/trace.h"

dg_trace *dg_trace_open(dg_trace *room, const dg_hand *hand)
{
    if (!hand->show)
        return NULL;
    room->hand = hand;
    room->base = hand->base;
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
    if (!dg_ok(&trace->copies) ||
        (dg_ok(w) && trace->first && !hand->show(hand->context, trace->first)))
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

/* About how many characters a digit takes. */
static size_t digit_width(const dg_base *base)
{
    return base->notation == DG_COLONS ? dg_bit_length(base->radix.base) / 3 + 1 : 1;
}

/* Copies the digits of a term, and returns about how many characters they take. */
static size_t copy_term(dg_trace *trace, dg_digits *x)
{
    if (!x->base)
        return 0;
    x->digit = copy(trace, x->digit, x->length, sizeof *x->digit);
    return dg_digits_width(*x) * digit_width(x->base);
}

/* Aligned rows are as long as the longest, so every step is charged for the widest so far. */
static void copy_contents(dg_trace *trace, dg_step *step)
{
    size_t width = sizeof *step + (size_t)dg_higher(-step->place, 0) * digit_width(trace->base);
    for (size_t i = 0; i < DG_STEP_TERMS; i++)
        width += copy_term(trace, &step->term[i]);
    for (size_t i = 0; i < DG_STEP_EXACTS && step->exact[i]; i++) {
        dg_exact exact = *step->exact[i];
        width += copy_term(trace, &exact.digits) + copy_term(trace, &exact.over);
        step->exact[i] = copy(trace, &exact, 1, sizeof exact);
    }
    step->tally.entry = copy(trace, step->tally.entry, step->tally.length, sizeof(int64_t));
    trace->widest = dg_max(trace->widest, width);
    trace->size += trace->widest;
}

const dg_step **dg_trace_spot(dg_trace *trace)
{
    return trace ? trace->end : NULL;
}

void dg_show_at(dg_trace *trace, const dg_step **spot, dg_step step)
{
    if (!trace)
        return;
    copy_contents(trace, &step);
    step.base = trace->base;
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
    dg_show(trace, DG_BARE(kind));
}

void dg_show_signed(dg_trace *trace, char sign, dg_step step)
{
    step.sign = sign;
    dg_show(trace, step);
}

void dg_show_exact(dg_trace *trace, dg_step step, const dg_exact *exact, size_t count)
{
    for (size_t i = 0; i < count; i++)
        step.exact[i] = &exact[i];
    dg_show(trace, step);
}

void dg_show_equals(dg_trace *trace, dg_exact x, dg_exact y)
{
    DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_EQUALS), x, y);
}

void dg_show_base(dg_trace *trace, const dg_base *base)
{
    if (!trace || (trace->first && dg_same_base(trace->base, base)))
        return;
    trace->base = base;
    dg_show_bare(trace, DG_STEP_BASE);
}

void dg_show_result(dg_trace *trace, dg_digits a, char sign, dg_digits b, dg_digits result)
{
    dg_show_signed(trace, sign, DG_STEP(DG_STEP_RESULT, a, b, result));
}

void dg_show_operand(dg_trace *trace, char sign, dg_digits x, ptrdiff_t place)
{
    dg_show(trace, (dg_step){.kind = DG_STEP_OPERAND, .sign = sign, .place = place, .term = {x}});
}

void dg_show_carries(dg_trace *trace, const dg_step **spot, dg_step step, dg_tally carries)
{
    bool any = false;
    for (size_t i = 0; i < carries.length; i++)
        any = any || carries.entry[i];
    step.tally = carries;
    if (any)
        dg_show_at(trace, spot, step);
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
