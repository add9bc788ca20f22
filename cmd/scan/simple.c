#include "scan/simple.h"

#include "scan/alignment.h"
#include "scan/header.h"
#include "scan/keys.h"

/* Whether a line that starts with a blank or the like holds a row all the same. */
static bool starts_with_data(const table *t, dg_span line)
{
    const char *p = line.start;
    while (*p == ' ')
        p++;
    return (int8_t)*p > '#' || *p == '"' ||
           (!holds_nothing(&t->layout, line) && !header_repeats(t, line));
}

DG_INLINE bool is_data(const table *t, dg_span line)
{
    return span_end(line)[-1] != '\\' && ((int8_t)*line.start > '#' || starts_with_data(t, line));
}

/* Bare lines need no look of their own. An empty one may pass as data: it has an empty cell. */
static const char *add_lines(scanner *s, const char *start, size_t count, batch *b)
{
    const char *const text = s->index.text;
    const uint32_t *const ends = s->index.ends + s->next_line;
    dg_span *const rows = b->row_texts + b->rows;
    size_t i = 0;
    if (s->index.is_bare)
#pragma GCC unroll 4
        for (; i < count; start = text + ends[i++] + 1)
            rows[i] = span_between(start, text + ends[i]);
    for (; i < count; i++) {
        const dg_span line = span_between(start, text + ends[i]);
        if (!is_data(s->table, line))
            break;
        rows[i] = line;
        start = after_line_end(text + ends[i]);
    }
    b->rows += i;
    return start;
}

/* A line, and its marks in the index. */
typedef struct {
    dg_span line;
    const char *text;
    const uint32_t *marks;
    size_t fields;
} indexed_row;

/* Field i, counted from 0. With a delimiter it is all that stands between two. */
DG_INLINE dg_span field_at(const indexed_row *r, size_t i, bool is_delimited)
{
    if (!is_delimited)
        return span_between(r->text + r->marks[2 * i], r->text + r->marks[2 * i + 1]);
    return span_between(i ? r->text + r->marks[i - 1] + 1 : r->line.start, r->text + r->marks[i]);
}

/* In the index, a field that ends in a quote is quoted, and has at most one space in front. */
DG_INLINE field unquoted(dg_span whole, bool has_quotes)
{
    if (!has_quotes || !whole.length || span_end(whole)[-1] != '"')
        return (field){whole, whole, false, false};
    whole = span_after(whole, *whole.start != '"');
    return (field){whole, {whole.start + 1, whole.length - 2}, true, false};
}

/* Whether the checks of a row that blanks part would find nothing. */
static bool is_well_aligned(const table *t, const indexed_row *r)
{
    const dg_span first = field_at(r, 0, false);
    if (t->indent && alignment_precedes_names(t, r->line, first)) {
        for (const char *p = first.start; p < span_end(first); p++)
            if (!dg_is_digit(t->layout.syntax->base, *p) ||
                t->layout.syntax->base->notation != DG_STANDARD)
                return false;
    }
    if (t->tabs && !alignment_tabs_agree(t, r->line, field_at(r, t->columns.needed - 1, false)))
        return false;
    return true;
}

static bool stands_under_names(const table *t, const indexed_row *r)
{
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++)
        if (c->is_named &&
            !alignment_is_under(t, c->first, r->line, field_at(r, c->first - 1, false)))
            return false;
    return true;
}

/* A key of several fields is a part of its line only if they are plain neighbours. */
DG_INLINE bool take_key(scanner *s, const indexed_row *r, bool is_delimited, dg_span *key)
{
    enum { MOST_FIELDS = 32 };
    const table *const t = s->table;
    const bool has_quotes = is_delimited && t->layout.has_quotes;
    if (t->keys.width == 1) {
        const field f = unquoted(field_at(r, t->keys.last - 1, is_delimited), has_quotes);
        *key = f.text;
        if ((uint8_t)*key->start != 0xEF &&
            ((!f.quoted && *key->start != '#') || key_is_plain(&t->layout, *key)))
            return true;
    }
    field fields[MOST_FIELDS];
    if (t->keys.last > MOST_FIELDS)
        return false;
    for (size_t i = 0; i < t->keys.last; i++)
        fields[i] = unquoted(field_at(r, i, is_delimited), has_quotes);
    *key = key_of(&s->ws.work, t, &(field_list){.at = fields, .count = t->keys.last}, 0);
    return workspace_ok(&s->ws);
}

/* What the loop over rows needs of the table, in a form that no store to the batch can change. */
typedef struct {
    size_t least, most; /* fields of a row */
    size_t header_length;
    bool has_quotes, is_fussy;   /* rows need more than a count of their fields */
    uint32_t picks[BATCH_CELLS]; /* the field of each cell, from 0; a row may lack it */
} row_plan;

/* Returns false if the batch is too wide for a plan. The open ranges are as long as its width lets
 * them be. */
static bool make_plan(row_plan *plan, const table *t, const batch *b)
{
    const column_list *const columns = &t->columns;
    const size_t open = columns_width(columns, columns->needed + 1) - columns->width;
    if (b->width > BATCH_CELLS || b->width < columns->width || columns->needed > INDEX_MARKS)
        return false;
    const size_t widest = open ? columns->needed + (b->width - columns->width) / open : SIZE_MAX;
    size_t cell = 0;
    for (const column_range *c = columns->at; c < columns->at + columns->count; c++)
        for (size_t i = c->first - 1; i < dg_min(c->last, widest); i++)
            plan->picks[cell++] = (uint32_t)i;
    while (cell < b->width)
        plan->picks[cell++] = UINT32_MAX;
    plan->least = dg_max(columns->needed, t->keys.needed);
    const size_t allowed = t->fields ? t->fields + t->has_trailing_delimiter : t->closed_at;
    plan->most = allowed ? dg_min(widest, allowed) : widest;
    plan->header_length = t->is_csv ? t->header.length : 0;
    plan->has_quotes = t->layout.has_quotes;
    plan->is_fussy = t->keys.count || t->has_trailing_delimiter || t->indent || t->tabs ||
                     (t->is_aligned && batch_heeds(b, DOUBT_COLUMN));
    return true;
}

/* Also takes the row's key. */
DG_INLINE bool passes_checks(scanner *s, const indexed_row *r, bool is_delimited, batch *b,
                             size_t row)
{
    const table *const t = s->table;
    if (is_delimited && t->has_trailing_delimiter &&
        (r->fields != t->fields + 1 || field_at(r, t->fields, true).length))
        return false;
    if (!is_delimited && (t->indent || t->tabs) && !is_well_aligned(t, r))
        return false;
    if (!is_delimited && t->is_aligned && batch_heeds(b, DOUBT_COLUMN) &&
        r->fields != t->names.count && !stands_under_names(t, r))
        return false;
    return !t->keys.count || take_key(s, r, is_delimited, &b->keys[row]);
}

DG_INLINE const char *add_rows(scanner *s, const char *start, size_t count, batch *b,
                               const row_plan *plan, size_t width, bool is_delimited)
{
    enum { LONGEST_SEP_LINE = 7 };
    const table *const t = s->table;
    const line_index *const index = &s->index;
    const uint32_t *first_mark = index->first_marks + s->next_line,
                   *end = index->ends + s->next_line;
    const char *const text = index->text;
    dg_span *cell = b->fields + b->rows * width, *replaced = b->replaced + b->rows * width;
    size_t row = b->rows;
    for (const size_t last = row + count; row < last; row++, first_mark++, end++) {
        const size_t marks = first_mark[1] - *first_mark;
        const indexed_row r = {span_between(start, text + *end), text, index->marks + *first_mark,
                               is_delimited ? marks : marks / 2};
        const bool may_be_header = is_delimited && (r.line.length == plan->header_length ||
                                                    r.line.length <= LONGEST_SEP_LINE);
        if (r.fields < plan->least || r.fields > plan->most || !is_data(t, r.line) ||
            (may_be_header && t->is_csv && header_repeats(t, r.line)) ||
            (plan->is_fussy && !passes_checks(s, &r, is_delimited, b, row)))
            break;
        for (size_t k = 0; k < width; k++, cell++, replaced++) {
            const dg_span whole = plan->picks[k] < r.fields
                                      ? field_at(&r, plan->picks[k], is_delimited)
                                      : (dg_span){start, 0};
            const field f = unquoted(whole, is_delimited && plan->has_quotes);
            *cell = f.text;
            replaced->start = NULL;
            if (f.quoted)
                *replaced = f.whole;
        }
        b->row_texts[row] = r.line;
        start = after_line_end(span_end(r.line));
    }
    b->rows = row;
    return start;
}

static const char *add_fields(scanner *s, const char *start, size_t count, batch *b)
{
    row_plan plan;
    if (!count || !make_plan(&plan, s->table, b))
        return start;
    if (!s->table->layout.is_delimited)
        return add_rows(s, start, count, b, &plan, b->width, false);
    return b->width == 1 ? add_rows(s, start, count, b, &plan, 1, true)
                         : add_rows(s, start, count, b, &plan, b->width, true);
}

const char *simple_add(scanner *s, const char *start, size_t most, batch *b)
{
    const size_t rows = b->rows, count = dg_min(most - rows, s->index.count - s->next_line);
    start = (s->table->columns.count ? add_fields : add_lines)(s, start, count, b);
    s->next_line += b->rows - rows;
    b->lines += b->rows - rows;
    return start;
}
