#include "scan/simple.h"

#include "scan/alignment.h"
#include "scan/header.h"
#include "scan/keys.h"

enum { FEW_LINES = 8 };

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

/* Whether lines need no look of their own. An empty one may pass as data: it has an empty cell. */
static bool are_bare(dg_span lines)
{
    return !memchr(lines.start, '\r', lines.length) && !memchr(lines.start, '#', lines.length) &&
           !memchr(lines.start, '\\', lines.length);
}

static const char *add_lines(scanner *s, const char *start, size_t count, batch *b)
{
    const char *const text = s->index.text;
    const uint32_t *const ends = s->index.ends + s->next_line;
    dg_span *const rows = b->row_texts + b->rows;
    size_t i = 0;
    if (count > FEW_LINES && are_bare(span_between(start, text + ends[count - 1] + 1))) {
        for (; i < count; start = text + ends[i++] + 1)
            rows[i] = span_between(start, text + ends[i]);
    }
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

DG_INLINE void put_cell(const table *t, const indexed_row *r, size_t i, bool is_delimited, batch *b,
                        size_t cell)
{
    const field f = unquoted(field_at(r, i, is_delimited), is_delimited && t->layout.has_quotes);
    b->fields[cell] = f.text;
    b->replaced[cell] = f.quoted ? f.whole : (dg_span){0};
}

DG_INLINE bool put_cells(const table *t, const indexed_row *r, bool is_delimited, batch *b,
                         size_t row)
{
    size_t cell = row * b->width;
    const size_t end = cell + b->width;
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++) {
        for (size_t i = c->first - 1; i < dg_min(c->last, r->fields); i++) {
            if (cell == end)
                return false;
            put_cell(t, r, i, is_delimited, b, cell++);
        }
    }
    for (; cell < end; cell++)
        b->fields[cell] = (dg_span){r->line.start, 0};
    return true;
}

DG_INLINE const char *add_rows(scanner *s, const char *start, size_t count, batch *b,
                               bool is_delimited)
{
    const table *const t = s->table;
    const line_index *const index = &s->index;
    const size_t needed = dg_max(t->columns.needed, t->keys.needed);
    const size_t most = t->fields ? t->fields : t->closed_at ? t->closed_at : SIZE_MAX;
    const size_t only =
        t->columns.count == 1 && t->columns.last == t->columns.at->first ? t->columns.last : 0;
    const size_t header_length = t->is_csv ? t->header.length : 0;
    const bool has_checks = !is_delimited && (t->indent || t->tabs);
    const bool has_doubt = !is_delimited && t->is_aligned && batch_heeds(b, DOUBT_COLUMN);
    size_t row = b->rows;
    for (size_t line = s->next_line; line < s->next_line + count; line++, row++) {
        const size_t marks = index->first_marks[line + 1] - index->first_marks[line];
        const indexed_row r = {span_between(start, index->text + index->ends[line]), index->text,
                               index->marks + index->first_marks[line],
                               is_delimited ? marks : marks / 2};
        if (r.fields < needed || r.fields > most || !is_data(t, r.line) ||
            ((r.line.length == header_length || r.line.length < 8) && header_repeats(t, r.line)) ||
            (has_checks && !is_well_aligned(t, &r)) ||
            (has_doubt && r.fields != t->names.count && !stands_under_names(t, &r)) ||
            (t->keys.count && !take_key(s, &r, is_delimited, &b->keys[row])))
            break;
        if (only)
            put_cell(t, &r, only - 1, is_delimited, b, row);
        else if (!put_cells(t, &r, is_delimited, b, row))
            break;
        b->row_texts[row] = r.line;
        start = after_line_end(span_end(r.line));
    }
    b->rows = row;
    return start;
}

const char *simple_add(scanner *s, const char *start, size_t most, batch *b)
{
    const size_t rows = b->rows, count = dg_min(most - rows, s->index.count - s->next_line);
    if (!s->table->columns.count)
        start = add_lines(s, start, count, b);
    else if (s->table->layout.is_delimited)
        start = add_rows(s, start, count, b, true);
    else
        start = add_rows(s, start, count, b, false);
    s->next_line += b->rows - rows;
    b->lines += b->rows - rows;
    return start;
}
