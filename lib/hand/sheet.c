/* Steps are copied as they come and handed over together, because columns can only be aligned once
 * the widest row is known. */
#include "hand/sheet.h"

#include <string.h>

dg_sheet *dg_sheet_open(dg_sheet *room, const dg_hand *hand)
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

void dg_sheet_close(dg_work *w, dg_sheet *sheet)
{
    if (!sheet)
        return;
    const dg_hand *const hand = sheet->hand;
    if (!dg_ok(&sheet->copies) || (dg_ok(w) && !hand->show(hand->context, sheet->first)))
        dg_fail(w, DG_NO_MEMORY);
    (void)dg_work_finish(&sheet->copies);
}

dg_value dg_sheet_result(dg_work *w, dg_sheet *sheet, dg_digits result)
{
    const dg_value value = dg_digits_value(w, result);
    dg_sheet_close(w, sheet);
    return value;
}

static void *copy(dg_sheet *sheet, const void *from, size_t count, size_t size)
{
    void *const to = count ? dg_take(&sheet->copies, count, size) : NULL;
    return to ? memcpy(to, from, count * size) : NULL;
}

/* Aligned rows are as long as the longest, so every step is charged for the widest so far. */
static void charge(dg_sheet *sheet, const dg_step *step)
{
    size_t width = sizeof *step;
    for (size_t i = 0; i < DG_STEP_TERMS; i++) {
        const dg_base *const base = step->term[i].base;
        if (!base)
            continue;
        const size_t decimals = dg_bit_length(base->radix.base) / 3 + 1;
        width += dg_digits_width(step->term[i]) * (base->notation == DG_COLONS ? decimals : 1);
    }
    sheet->widest = dg_max(sheet->widest, width);
    sheet->size += sheet->widest;
}

dg_step **dg_sheet_spot(dg_sheet *sheet)
{
    return sheet ? sheet->end : NULL;
}

void dg_show_at(dg_sheet *sheet, dg_step **spot, dg_step step)
{
    if (!sheet)
        return;
    charge(sheet, &step);
    for (size_t i = 0; i < DG_STEP_TERMS; i++)
        step.term[i].digit = copy(sheet, step.term[i].digit, step.term[i].length, sizeof(uint32_t));
    step.tally.entry = copy(sheet, step.tally.entry, step.tally.length, sizeof(int64_t));
    step.next = *spot;
    dg_step *const kept = copy(sheet, &step, 1, sizeof step);
    if (!kept)
        return;
    *spot = kept;
    if (spot == sheet->end)
        sheet->end = &kept->next;
    sheet->in_gap = step.kind == DG_STEP_GAP;
}

void dg_show(dg_sheet *sheet, dg_step step)
{
    dg_show_at(sheet, dg_sheet_spot(sheet), step);
}

void dg_show_bare(dg_sheet *sheet, dg_step_kind kind)
{
    dg_show(sheet, (dg_step){.kind = kind});
}

void dg_show_result(dg_sheet *sheet, dg_digits a, char sign, dg_digits b, dg_digits result)
{
    dg_show(sheet, (dg_step){.kind = DG_STEP_RESULT, .sign = sign, .term = {a, b, result}});
}

void dg_show_operand(dg_sheet *sheet, char sign, dg_digits x, ptrdiff_t place)
{
    dg_show(sheet, (dg_step){.kind = DG_STEP_OPERAND, .sign = sign, .place = place, .term = {x}});
}

void dg_show_carries(dg_sheet *sheet, dg_step **spot, dg_step_kind kind, dg_tally carries)
{
    bool any = false;
    for (size_t i = 0; i < carries.length; i++)
        any = any || carries.entry[i];
    if (any)
        dg_show_at(sheet, spot, (dg_step){.kind = kind, .tally = carries});
}

bool dg_sheet_has_room(dg_sheet *sheet)
{
    if (!sheet)
        return false;
    if (sheet->size < DG_SHEET_SIZE)
        return true;
    if (!sheet->in_gap)
        dg_show_bare(sheet, DG_STEP_GAP);
    return false;
}

void dg_show_more(dg_sheet *sheet, dg_step step)
{
    if (dg_sheet_has_room(sheet))
        dg_show(sheet, step);
}
