#include "scan/checks.h"

#include "scan/alignment.h"
#include "scan/delimiter.h"

void check_quotes(workspace *ws, const record *r, const field_list *fields)
{
    if (r->unclosed)
        refuse(ws, "unclosed quote: the input ends inside a quoted field");
    for (size_t i = 0; r->lines > 1 && i < fields->count; i++)
        if (fields->at[i].stray)
            refuse(ws, "unclosed quote: field %zu runs on to a quote in a later line", i + 1);
    ws->failure.is_fatal = !workspace_ok(ws) && r->lines > 1;
}

static bool has_line_end(dg_span text)
{
    return span_holds(text, span_of("\n")) || span_holds(text, span_of("\r"));
}

/* For each field, whether it is chosen. NULL if memory runs out. */
static const bool *chosen_fields(scanner *s)
{
    const column_list *const columns = &s->table->columns;
    const size_t count = s->fields.count;
    bool *const is_chosen = dg_take(&s->ws.work, count + 1, sizeof *is_chosen);
    if (!is_chosen)
        return NULL;
    memset(is_chosen, false, count);
    for (const column_range *c = columns->at; c < columns->at + columns->count; c++)
        for (size_t i = c->first; i <= dg_min(c->last, count); i++)
            is_chosen[i - 1] = true;
    return is_chosen;
}

/* A path such as 2020\ in a field that is not chosen may have joined rows, if the next line has
 * enough fields to be one. */
static void check_joins(scanner *s)
{
    const bool *const is_chosen = chosen_fields(s);
    const size_t needed = dg_max(s->table->columns.needed, 1);
    for (size_t i = 0; is_chosen && workspace_ok(&s->ws) && i + needed <= s->fields.count; i++) {
        if (!s->fields.at[i].quoted && has_line_end(s->fields.at[i].whole) && !is_chosen[i]) {
            refuse(&s->ws,
                   "the backslash that ends field %zu may continue a number, or the next line may "
                   "be a row; join the lines, or use --csv",
                   i + 1);
            s->ws.failure.is_fatal = true;
        }
    }
}

static bool may_be_number(scanner *s, const field *f)
{
    const table *const t = s->table;
    const dg_base *const base = t->layout.syntax->base;
    const char *p = f->text.start;
    while (p < span_end(f->text) && !dg_is_digit(base, *p) && is_one_of(*p, "+-. "))
        p++;
    return (p < span_end(f->text) && dg_is_digit(base, *p)) ||
           (t->reads_amounts && reader_accepts(t->reader, &s->ws, trimmed(&t->layout, f->text)));
}

/* Each field too many may have pushed a chosen number one further to the right, or cut a key. */
static bool may_be_shifted(scanner *s, size_t extra)
{
    const field_list *const fields = &s->fields;
    const bool *const is_chosen = chosen_fields(s);
    size_t reach = 0;
    for (size_t i = 0; is_chosen && i < fields->count; i++) {
        const field *const f = &fields->at[i];
        if ((i < reach && may_be_number(s, f)) ||
            (s->table->keys.count && i >= fields->count - extra && f->whole.length))
            return true;
        if (is_chosen[i] && (i || !f->quoted))
            reach = i + 1 + (i ? extra : 1);
    }
    return false;
}

/* Whether a comma up to the last chosen field may stand inside a number or a text. */
static bool has_inner_comma(const scanner *s)
{
    const table *const t = s->table;
    if (!span_equals(t->layout.delimiter, span_of(",")))
        return false;
    const bool is_point = *t->layout.syntax->point == ',';
    for (size_t i = 1; i < s->fields.count && i <= t->columns.last; i++) {
        const dg_span left = s->fields.at[i - 1].whole, right = s->fields.at[i].whole;
        size_t digits = 0;
        while (digits < right.length && is_decimal_digit(right.start[digits]))
            digits++;
        const bool follows_digit = left.length && is_decimal_digit(span_end(left)[-1]) &&
                                   !span_holds(left, span_of(is_point ? "/" : "."));
        if ((right.length && *right.start == ' ') ||
            (follows_digit && (is_point ? digits > 0 : digits == 3)))
            return true;
    }
    return false;
}

/* Some banks end each row, but not the header, with a delimiter. The first row shows that, and if
 * it has a second reading all others must agree. Returns whether the row's count is settled. */
static bool check_trailing_delimiter(scanner *s)
{
    table *const t = s->table;
    const size_t count = s->fields.count;
    const bool has_one = t->is_csv && t->names.count && count == t->fields + 1 && t->fields &&
                         !s->fields.at[count - 1].whole.length;
    if (has_one && !t->is_begun && !has_inner_comma(s)) {
        t->has_trailing_delimiter = true;
        t->may_be_split = may_be_shifted(s, 1);
    }
    if (t->may_be_split && count == t->fields) {
        refuse(&s->ws,
               "the first row has a field more than the header and this one; a field that holds "
               "the delimiter needs quotes");
        s->ws.failure.is_fatal = true;
    }
    return has_one && t->has_trailing_delimiter;
}

static void check_short_row(scanner *s, dg_span line, size_t needed)
{
    const table *const t = s->table;
    const bool may_have_other =
        !t->is_confirmed && (s->fields.count == 1 || !t->layout.is_delimited);
    const char other = (char)(may_have_other ? delimiter_likelier(&t->layout, line, needed) : '\0');
    const bool has_no_such_column =
        t->names.count && t->names.count < t->columns.needed && !t->is_confirmed;
    if (t->allows_short_rows && !has_no_such_column && !other)
        return;
    if (needed > DG_MOST_PLACES)
        refuse(&s->ws, "field %s is missing: no line can have so many",
               show((t->columns.needed > DG_MOST_PLACES ? &t->columns : &t->keys)->beyond).text);
    refuse(&s->ws, "field %zu is missing: the line has %zu%s", needed, s->fields.count,
           other                ? delimiter_hint(other)
           : has_no_such_column ? ", and the header has too few as well"
                                : "; if a short row holds no number, use --missing ''");
    s->ws.failure.may_be_heading = !other;
}

static void check_count(scanner *s, dg_span line, size_t labels)
{
    const table *const t = s->table;
    const size_t count = s->fields.count, last = t->columns.needed + labels;
    const size_t needed = dg_max(t->columns.needed, t->keys.needed) + labels;
    if (check_trailing_delimiter(s))
        return;
    if (count < needed)
        check_short_row(s, line, needed);
    else if (t->tabs && !labels && !alignment_tabs_agree(t, line, s->fields.at[last - 1].whole))
        refuse(&s->ws,
               "blanks and tabs part this line into different fields; if tabs part them, "
               "use --tsv or -d '\\t'");
    else if (t->fields && count > t->fields && may_be_shifted(s, count - t->fields))
        refuse(
            &s->ws,
            "%zu fields, but the %s has %zu; a field that holds the delimiter needs quotes, and a "
            "number --decimal too%s%s",
            count, t->names.count ? "header" : "first row", t->fields,
            s->fields.at[count - 1].whole.length ? ""
                                                 : "; remove a delimiter that only ends the row",
            delimiter_hint((char)(t->is_settled ? '\0' : delimiter_likelier(&t->layout, line, 2))));
    for (size_t i = t->closed_at; t->closed_at && i < count; i++)
        if (s->fields.at[i].whole.length)
            refuse(&s->ws, "%zu fields, but there are totals only up to field %zu", count,
                   t->closed_at);
}

/* Two ditto marks in a table of tabs look like quotes. */
static void doubt_quotes(scanner *s, batch *b)
{
    const dg_span tab = span_of("\t");
    for (size_t i = 0; span_equals(s->table->layout.delimiter, tab) && i < s->fields.count; i++) {
        const field *const f = &s->fields.at[i];
        if (f->quoted && span_holds(f->text, tab) && has_line_end(f->text))
            batch_doubt(b, DOUBT_QUOTED_TAB, (doubt){b->rows, f->whole, 0});
    }
}

static void doubt_columns(scanner *s, dg_span line, size_t labels, batch *b)
{
    const table *const t = s->table;
    if (!alignment_is_telling(t, line, &s->fields))
        return;
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++) {
        const size_t number = c->first + labels;
        if (!c->is_named || number > s->fields.count || !batch_heeds(b, DOUBT_COLUMN) ||
            alignment_is_under(t, c->first, line, s->fields.at[number - 1].whole))
            continue;
        const size_t other = alignment_field_under(t, c->first, line, &s->fields);
        if (other && reader_accepts(t->reader, &s->ws, s->fields.at[other - 1].text))
            batch_doubt(b, DOUBT_COLUMN, (doubt){b->rows, t->names.at[c->first - 1].text, other});
    }
}

void check_row(scanner *s, const record *r, size_t labels, batch *b)
{
    const table *const t = s->table;
    check_quotes(&s->ws, r, &s->fields);
    if (r->lines > 1 && workspace_ok(&s->ws)) {
        check_joins(s);
        doubt_quotes(s, b);
    }
    if (!t->is_open && !t->is_settled)
        delimiter_check_commas(s, r->text);
    if (workspace_ok(&s->ws))
        check_count(s, r->text, labels);
    if (t->is_aligned && s->fields.count != t->names.count + labels)
        doubt_columns(s, r->text, labels, b);
}

void check_comment(scanner *s, dg_span line, batch *b)
{
    const table *const t = s->table;
    const field_list *const fields = &s->fields;
    if (!t->layout.is_delimited || !batch_heeds(b, DOUBT_COMMENT))
        return;
    if (!fields_split(&s->fields, &t->layout, line, SIZE_MAX))
        dg_fail(&s->ws.work, DG_NO_MEMORY);
    if (fields->count < dg_max(t->columns.needed, 2) || (t->fields && fields->count != t->fields))
        return;
    const bool *const is_chosen = chosen_fields(s);
    for (size_t i = 1; is_chosen && i < fields->count; i++)
        if (is_chosen[i] &&
            reader_accepts(t->reader, &s->ws, trimmed(&t->layout, fields->at[i].text)))
            batch_doubt(b, DOUBT_COMMENT, (doubt){b->rows, line, 0});
}
