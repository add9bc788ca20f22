#include "scan/header.h"

#include "scan/alignment.h"
#include "scan/checks.h"
#include "scan/delimiter.h"
#include "scan/names.h"
#include "scan/search.h"

static void use_delimiter(table *t, char delimiter)
{
    *t->delimiter = delimiter;
    t->layout = delimiter_layout(&t->layout, t->delimiter);
    t->is_settled = true;
}

static void choose_delimiter(scanner *s, dg_span line, bool is_header)
{
    char found[8], chosen = '\0';
    delimiters_in(s, line, found);
    if (strlen(found) > 1 && (!is_header || search_delimiter(s, line, found, &chosen) != 1))
        refuse(&s->ws, "both %s and %s may part the fields; name the delimiter with -d",
               show((dg_span){found, 1}).text, show((dg_span){found + 1, 1}).text);
    use_delimiter(s->table, (char)(chosen ? chosen : *found));
}

/* Without a header, "1,5" may be one number. It has to be if no field is chosen. */
static void doubt_comma(scanner *s, dg_span line)
{
    table *const t = s->table;
    if (*t->delimiter != ',' || *t->layout.syntax->point != ',' || t->columns.last > 1 ||
        t->keys.count || !reader_accepts(t->reader, &s->ws, trimmed(&t->layout, line)))
        return;
    if (t->wants_one_column)
        use_delimiter(t, '\0');
    else
        refuse(&s->ws,
               "the comma may be the point; name the delimiter with -d, or for a single "
               "column leave out -f");
}

static void resolve_names(scanner *s, dg_span line)
{
    table *const t = s->table;
    const name_index index = names_index(&s->ws.work, &t->layout, &t->names);
    const size_t widest = dg_max(t->search.widest, t->names.count);
    const column_range *lacking = names_resolve(&s->ws, &index, &t->columns, widest);
    if (!lacking)
        lacking = names_resolve(&s->ws, &index, &t->keys, widest);
    if (!lacking)
        return;
    char names[4 * SHOWN_BYTES];
    names_list(&index, names, sizeof names);
    refuse(&s->ws, "no field is named %s; the names here are %s%s", show(lacking->name).text, names,
           delimiter_hint((char)(t->is_settled ? '\0' : delimiter_likelier(&t->layout, line, 2))));
}

/* Without a header, the first row of data might be lost. */
static void doubt_header(scanner *s, batch *b)
{
    const table *const t = s->table;
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++) {
        for (size_t i = c->first; !c->is_named && i <= dg_min(c->last, t->names.count); i++) {
            const dg_span name = trimmed(&t->layout, t->names.at[i - 1].text);
            if (batch_heeds(b, DOUBT_HEADER) && reader_accepts(t->reader, &s->ws, name))
                batch_doubt(b, DOUBT_HEADER, (doubt){.culprit = name});
        }
    }
}

/* Takes the width of the table from its header or, under --csv, from its first row. */
static void read_width(scanner *s, size_t fields)
{
    table *const t = s->table;
    if (t->wants_one_column && fields > 1)
        refuse(&s->ws, "the table has %zu columns; choose with -f, or combine a row's with -l",
               fields);
    if (t->layout.is_delimited && fields >= t->columns.needed)
        t->fields = fields;
    t->is_confirmed = fields > 1 && fields >= t->columns.needed;
}

static void read_header(scanner *s, const record *r, batch *b)
{
    table *const t = s->table;
    if (t->layout.candidates)
        choose_delimiter(s, r->text, true);
    const dg_span text = without_byte_order_mark(r->text);
    if (!dg_buffer_append(&t->header, text.start, text.length) ||
        !fields_split(&t->names, &t->layout, (dg_span){t->header.data, text.length}, SIZE_MAX))
        dg_fail(&s->ws.work, DG_NO_MEMORY);
    check_quotes(&s->ws, r, &t->names);
    resolve_names(s, r->text);
    if (!workspace_ok(&s->ws))
        return;
    t->is_settled |= !delimiter_likelier(&t->layout, r->text, 2);
    read_width(s, t->names.count);
    if (!t->layout.is_delimited && t->chooses_fields)
        alignment_read_header(t);
    if (t->is_csv && workspace_ok(&s->ws))
        doubt_header(s, b);
}

static void read_first_row(scanner *s, dg_span line)
{
    table *const t = s->table;
    if (t->layout.candidates) {
        choose_delimiter(s, line, false);
        doubt_comma(s, line);
    }
    if (!fields_split(&s->fields, &t->layout, line, SIZE_MAX))
        dg_fail(&s->ws.work, DG_NO_MEMORY);
    read_width(s, s->fields.count);
}

static size_t add_row(scanner *s, const record *r, row_kind kind, batch *b)
{
    batch_add_row(b, r->text, kind);
    b->lines = r->lines;
    if (!workspace_ok(&s->ws)) {
        s->ws.failure.is_fatal = true;
        batch_fail(b, 0, &s->ws);
    }
    dg_work_finish(&s->ws.work);
    return r->size;
}

static size_t take_line(scanner *s, dg_span text, bool is_complete, batch *b)
{
    table *const t = s->table;
    record r = record_first(&t->layout, text);
    const char named =
        (char)(t->may_name_delimiter ? delimiter_named_by(&t->layout, r.text) : '\0');
    t->may_name_delimiter = false;
    if (named && t->layout.candidates)
        use_delimiter(t, named);
    if (named)
        return add_row(s, &r, ROW_HEADER, b);
    if (!t->header_lines && !trimmed(&t->layout, r.text).length)
        return add_row(s, &r, ROW_BLANK, b);
    if (!t->header_lines) {
        read_first_row(s, r.text);
        t->has_header = true;
        return workspace_ok(&s->ws) ? 0 : add_row(s, &r, ROW_DATA, b);
    }
    const search_outcome outcome =
        t->finds_header ? search_header(s, text, is_complete, &r) : HEADER_FOUND;
    if (outcome == HEADER_UNKNOWN)
        return workspace_ok(&s->ws) ? 0 : add_row(s, &r, ROW_HEADER, b);
    if (outcome == HEADER_FOUND)
        r = record_first(&t->layout, text);
    t->finds_header = false;
    t->has_header = outcome == HEADER_LACKING || --t->header_lines == 0;
    if (t->has_header && t->columns.count)
        read_header(s, &r, b);
    if (outcome == HEADER_LACKING)
        refuse(&s->ws,
               "this line has the names, but also numbers; if it is the header, give its "
               "number, as in --header=2");
    return add_row(s, &r, ROW_HEADER, b);
}

/* Makes the columns ready for the rows. */
static void close_header(table *t)
{
    const size_t fields = dg_max(t->fields, t->layout.is_delimited ? t->names.count : 0);
    if (t->replaces_fields && t->columns.count)
        columns_sort(&t->columns);
    if (t->has_fixed_width && fields)
        table_close_columns(t, fields);
}

size_t header_scan(scanner *s, dg_span text, bool is_complete, batch *b)
{
    table *const t = s->table;
    size_t size = 0;
    batch_start(b, 1);
    if ((!t->header_lines && !t->is_csv) || (is_complete && !text.length))
        t->has_header = true;
    else if (text.length)
        size = take_line(s, text, is_complete, b);
    if (t->has_header && (!b->rows || *b->kinds != ROW_BAD))
        close_header(t);
    return size;
}

bool header_repeats(const table *t, dg_span line)
{
    const dg_span header = {t->header.data, t->header.length};
    return t->is_csv && ((header.length && span_equals(without_byte_order_mark(line), header)) ||
                         (t->layout.delimiter.length &&
                          delimiter_named_by(&t->layout, line) == *t->layout.delimiter.start));
}
