#include "scan/rows.h"

#include "scan/alignment.h"
#include "scan/checks.h"
#include "scan/header.h"
#include "scan/keys.h"

static void split(scanner *s, const record *r)
{
    if (!fields_split(&s->fields, &s->table->layout, r->text, SIZE_MAX))
        dg_fail(&s->ws.work, DG_NO_MEMORY);
}

/* As free(1) prints them, rows may start with a label that has no name in the header. */
static size_t count_labels(scanner *s, dg_span line)
{
    const table *const t = s->table;
    return alignment_is_label(t, line, &s->fields) &&
           !reader_accepts(t->reader, &s->ws, s->fields.at->text);
}

static void put_cell(scanner *s, const field *f, batch *b, size_t cell)
{
    if (f->stray && workspace_ok(&s->ws)) {
        refuse(&s->ws, "text after the closing quote");
        s->ws.failure.culprit = f->whole;
    }
    b->fields[cell] = f->text;
    b->replaced[cell] = f->quoted ? f->whole : (dg_span){0};
}

/* The last field that gets a cell. Only totals have cells for fields that a row lacks. */
static size_t reach_of(const scanner *s)
{
    return dg_max(s->fields.count, s->table->has_fixed_width ? s->table->columns.needed : 0);
}

/* Fills the cells of the batch's last row. */
static void put_cells(scanner *s, size_t labels, batch *b)
{
    const table *const t = s->table;
    size_t cell = (b->rows - 1) * b->width, previous = 0;
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++) {
        const size_t shift = c->is_named ? labels : 0;
        const size_t last = dg_min(c->last, reach_of(s));
        for (size_t i = c->first + shift; i <= last + shift; i++, cell++) {
            if (i <= s->fields.count && (!t->replaces_fields || i > previous))
                put_cell(s, &s->fields.at[i - 1], b, cell);
            previous = dg_max(previous, i);
        }
    }
}

/* Returns false if the row has to wait for a wider batch. */
static bool add_data(scanner *s, const record *r, batch *b)
{
    table *const t = s->table;
    split(s, r);
    if (t->has_fixed_width && !t->is_begun)
        table_close_columns(t, s->fields.count);
    const size_t width = columns_width(&t->columns, reach_of(s));
    const bool is_wider =
        width > b->width && (t->allows_short_rows || s->fields.count >= t->columns.needed);
    if (is_wider && b->rows && workspace_ok(&s->ws))
        return false;
    if (is_wider && !batch_start(b, width)) {
        batch_start(b, 1);
        dg_fail(&s->ws.work, DG_NO_MEMORY);
    }
    const size_t labels = count_labels(s, r->text);
    check_row(s, r, labels, b);
    batch_add_row(b, r->text, ROW_DATA);
    if (workspace_ok(&s->ws))
        put_cells(s, labels, b);
    if (t->keys.count)
        b->keys[b->rows - 1] = key_of(&s->ws.work, t, &s->fields, labels);
    if (!t->is_open)
        t->is_confirmed |= s->fields.count >= t->columns.needed;
    return true;
}

static row_kind kind_of(const table *t, dg_span line, bool is_footer)
{
    if (is_footer)
        return ROW_FOOTER;
    if (holds_nothing(&t->layout, line))
        return ROW_BLANK;
    return header_repeats(t, line) ? ROW_HEADER : ROW_DATA;
}

size_t rows_add(scanner *s, dg_span text, bool is_footer, batch *b)
{
    const table *const t = s->table;
    const record r = record_first(&t->layout, text);
    const row_kind kind = kind_of(t, r.text, is_footer);
    if (kind == ROW_BLANK)
        check_comment(s, r.text, b);
    if (kind == ROW_FOOTER && r.lines > 1) {
        split(s, &r);
        check_quotes(&s->ws, &r, &s->fields);
    }
    if (kind != ROW_DATA || !t->columns.count)
        batch_add_row(b, r.text, kind);
    else if (!add_data(s, &r, b))
        return 0;
    b->lines += r.lines;
    if (!workspace_ok(&s->ws))
        batch_fail(b, b->rows - 1, &s->ws);
    return r.size;
}
