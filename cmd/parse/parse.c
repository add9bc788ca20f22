#include "parse/parse.h"

#include "parse/groups.h"
#include "parse/number.h"
#include "parse/plain.h"
#include "text/integer.h"

static void empty_row(batch *b, size_t row)
{
    memset(b->cells.states + row * b->width, CELL_EMPTY, b->width);
}

static void keep_integers(const parse_settings *s, column *cells, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (cells->states[i] == CELL_SHORT && cells->words[i].places &&
            !dg_word_make_whole(&cells->words[i], s->powers))
            cells->states[i] = CELL_UNREAD;
}

static void read_short_cells(const parse_settings *s, batch *b)
{
    const size_t count = b->rows * b->width;
    if (s->powers && !s->keeps_text)
        for (size_t i = 0; i < count; i += BATCH_CELLS)
            plain_read(s, b, i, dg_min(i + BATCH_CELLS, count));
    else
        memset(b->cells.states, CELL_UNREAD, count);
    if (s->needs_integers)
        keep_integers(s, &b->cells, count);
    for (size_t row = 0; (row = end_of_run(b->kinds, row, b->rows)) < b->rows; row++)
        empty_row(b, row);
}

static void read_cell(const parse_settings *s, workspace *ws, batch *b, size_t cell)
{
    const dg_syntax *const syntax = s->layout->syntax;
    dg_value *const x = &b->cells.values[cell];
    const dg_span text = trimmed(s->layout, b->texts[cell]);
    if ((!text.length && !s->are_operands) || number_is_missing(s, text)) {
        b->cells.states[cell] = CELL_EMPTY;
        return;
    }
    if (b->texts == b->fields && !b->replaced[cell].start)
        b->replaced[cell] = text;
    if (s->keeps_text)
        return;
    b->cells.states[cell] = CELL_LONG;
    if (!s->reads_money && dg_integer_read(&ws->work, syntax->base, text, x))
        return;
    currency mark;
    *x = number_read(s, ws, text, s->reads_money ? &b->currencies[cell] : &mark);
    const doubt_kind kind = workspace_ok(ws)
                                ? groups_doubt(syntax, number_in_formula(syntax->base, text))
                                : DOUBT_KINDS;
    if (kind != DOUBT_KINDS)
        batch_doubt(b, kind, (doubt){cell / b->width, text, 0});
}

size_t parse(const parse_settings *s, workspace *ws, batch *b, size_t first)
{
    const uint8_t *const states = b->cells.states;
    size_t end = b->rows * b->width;
    dg_work_finish(&ws->work);
    if (!first)
        read_short_cells(s, b);
    for (size_t cell = first * b->width; (cell = end_of_run(states, cell, end)) < end; cell++) {
        if (states[cell] != CELL_UNREAD)
            continue;
        read_cell(s, ws, b, cell);
        if (!workspace_ok(ws)) {
            empty_row(b, cell / b->width);
            batch_fail(b, cell / b->width, ws);
            return cell / b->width + 1;
        }
        if (ws->work.top.blocks || ws->work.top.used > DG_WORK_SPACE * 3 / 4)
            end = (cell / b->width + 1) * b->width;
    }
    return end / b->width;
}
