#include "compute/total_row.h"

static bool is_label(dg_span word)
{
    static const char *const labels[] = {"total",  "totals",    "subtotal", "sum",  "summe",
                                         "gesamt", "insgesamt", "somme",    "suma", "summa",
                                         "totale", "totaal",    "totalt"};
    char lower[12] = "";
    for (size_t i = 0; i < dg_min(word.length, sizeof lower - 1); i++)
        lower[i] = (char)(word.start[i] | ('a' - 'A'));
    for (size_t i = 0; word.length >= 3 && i < DG_COUNT(labels); i++)
        if (*lower == *labels[i] && strcmp(lower, labels[i]) == 0)
            return true;
    return false;
}

static bool has_label(dg_span row)
{
    enum { MOST_BYTES = 4096 };
    const char *const end = row.start + dg_min(row.length, MOST_BYTES);
    for (const char *p = row.start; p < end; p++) {
        const char *const start = p;
        while (p < end && is_ascii_letter((uint8_t)*p))
            p++;
        if (is_label(span_between(start, p)))
            return true;
    }
    return false;
}

void total_row_note(context *c, total_row *r, const batch *b, size_t first, size_t last)
{
    if (last < b->rows && b->width == 1 && b->cells.states[b->rows - 1] == CELL_SHORT)
        return; /* a later row is sure to be added */
    size_t cell = last * b->width;
    while (cell > first * b->width && b->cells.states[cell - 1] == CELL_EMPTY)
        cell--;
    if (cell == first * b->width)
        return;
    const size_t row = --cell / b->width;
    r->is_seen = true;
    r->is_labelled = has_label(b->row_texts[row]);
    r->start = r->is_labelled ? b->row_texts[row].start : NULL;
    if (!r->is_labelled)
        return;
    r->text = show(b->row_texts[row]);
    r->column = cell % b->width;
    dg_hold(c->work, &r->number, context_cell(c, b, cell));
}

void total_row_merge(total_row *r, total_row *later_share)
{
    if (!later_share->is_seen)
        return;
    const dg_held unused = r->number;
    *r = *later_share;
    *later_share = (total_row){.number = unused};
}

bool total_row_doubles(context *c, const total_row *r, dg_value sum)
{
    const dg_value x = r->number.value;
    return !dg_value_is_zero(x) && dg_value_cmp(c->work, dg_value_add(c->work, x, x), sum) == 0;
}
