#include "scan/scan.h"

#include "scan/rows.h"
#include "scan/simple.h"

#include <stdlib.h>

void scanner_init(scanner *s, table *t)
{
    memset(s, 0, offsetof(scanner, index));
    s->table = t;
    workspace_init(&s->ws);
}

void scanner_free(scanner *s)
{
    dg_buffer_free(&s->fields.store);
    dg_work_finish(&s->ws.work);
}

void table_free(table *t)
{
    free(t->columns.at);
    free(t->keys.at);
    dg_buffer_free(&t->header);
    dg_buffer_free(&t->names.store);
}

/* Until a row has gone through all stages, the delimiter may be wrong. So the first rows go one at
 * a time, and what became of each is seen in the batch when the next is scanned. */
static size_t scan_first_row(scanner *s, dg_span text, bool is_footer, batch *b)
{
    const size_t size = rows_add(s, text, is_footer, b);
    b->is_first = !s->table->is_begun;
    s->awaits_outcome = *b->kinds == ROW_DATA || *b->kinds == ROW_BAD;
    s->table->is_begun |= s->awaits_outcome;
    return size;
}

static void note_outcome(scanner *s, const batch *b)
{
    table *const t = s->table;
    if (s->awaits_outcome)
        t->is_open = *b->kinds != ROW_BAD || t->is_settled || !t->layout.is_delimited;
    s->awaits_outcome = false;
}

/* After a row that the general routine took: the index goes on if that was its next line. */
static void skip_indexed_line(scanner *s, const char *next)
{
    if (s->next_line < s->index.count &&
        next == after_line_end(s->index.text + s->index.ends[s->next_line]))
        s->next_line++;
    else
        s->next_line = s->index.count = 0;
}

static const char *scan_rows(scanner *s, dg_span text, bool is_footer, batch *b)
{
    const table *const t = s->table;
    const char *p = text.start, *const end = span_end(text);
    while (p < end && b->rows < batch_most_rows(b) && !b->failure_count) {
        if (s->next_line == s->index.count && !is_footer) {
            index_build(&s->index, &t->layout, span_between(p, end), t->columns.count > 0);
            s->next_line = 0;
        }
        const size_t rows = b->rows;
        p = simple_add(s, p, batch_most_rows(b), b);
        if (b->rows > rows)
            continue;
        const size_t size = rows_add(s, span_between(p, end), is_footer, b);
        if (!size)
            break;
        skip_indexed_line(s, p += size);
    }
    return p;
}

size_t scan(scanner *s, const block *input, size_t done, batch *b)
{
    const table *const t = s->table;
    const dg_span text = span_after(input->text, done);
    note_outcome(s, b);
    dg_work_finish(&s->ws.work);
    if (!done || !t->is_open)
        s->next_line = s->index.count = 0;
    batch_start(b, t->columns.width - 1 < BATCH_CELLS ? t->columns.width : 1);
    b->is_first = false;
    if (!t->columns.count)
        b->texts = b->row_texts;
    if (!t->is_open)
        return done + scan_first_row(s, text, input->is_footer, b);
    return (size_t)(scan_rows(s, text, input->is_footer, b) - input->text.start);
}

size_t scan_arguments(const block *arguments, size_t done, batch *b)
{
    batch_start(b, 1);
    b->texts = b->row_texts;
    while (done < arguments->text.length && b->rows < BATCH_ROWS) {
        const dg_span text = span_of(arguments->text.start + done);
        batch_add_row(b, text, ROW_DATA);
        done += text.length + 1;
    }
    return done;
}
