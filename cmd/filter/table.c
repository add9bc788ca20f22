#include "filter/table.h"

#include <stdlib.h>

void table_init(table *t, const settings *s)
{
    *t = (table){.headers_left = s->headers};
    const char *const list = s->field_list ? s->field_list : "-";
    if (!s->field_list && s->mode != MODE_ROWS)
        return;
    const dg_status status = columns_parse(&t->columns, list);
    if (status == DG_NO_MEMORY)
        die_of_memory();
    if (status != DG_OK)
        usage_error("--field %s: expected a list such as 2 or 1,3-5, counted from 1",
                    show_string(list).text);
    if (t->columns.has_names && !s->headers)
        usage_error("--field %s: names need --header (and a number such as -ff needs -- before it)",
                    show_string(list).text);
    const column *const first = t->columns.at;
    if ((s->mode == MODE_TOTAL || s->mode == MODE_RUNNING) &&
        (t->columns.count > 1 || first->first != first->last))
        usage_error("--field %s: a total takes one field; -l combines the fields of each line",
                    show_string(list).text);
}

void table_free(table *t)
{
    free(t->columns.at);
}

static bool split(desk *d, dg_span text, size_t most)
{
    if (!fields_split(&d->fields, &d->calc.settings->layout, text, most))
        dg_fail(&d->calc.work, DG_NO_MEMORY);
    return calc_ok(&d->calc);
}

static void read_header(table *t, desk *d, const record *r)
{
    calc *const c = &d->calc;
    const settings *const s = c->settings;
    if (--t->headers_left == 0 && t->columns.count && split(d, r->text, SIZE_MAX)) {
        shape_check_quotes(c, r, &d->fields);
        shape_resolve_names(c, r, &d->fields, &t->columns);
        t->is_settled = !shape_other_delimiter(s, r->text);
        if (s->field_list || s->layout.delimiter.length)
            t->header = shape_of_header(s, r, &d->fields, &t->columns);
    }
    c->fatal = !calc_ok(c);
    /* Chosen fields that combine leave no columns for a header to name. */
    if (s->mode != MODE_TOTAL && !(s->mode == MODE_ROWS && s->field_list)) {
        calc_put(c, r->text);
        calc_put(c, span_of("\n"));
    }
}

/* The number in a field, which may be empty. */
static dg_span number_in(calc *c, const field *f)
{
    if (f->stray) {
        calc_refuse(c, "text after the closing quote");
        c->culprit = f->whole;
    }
    return trimmed(&c->settings->layout, f->text);
}

/* Puts quotes around the output from `start` on, if it holds the delimiter. */
static void quote_result(calc *c, size_t start)
{
    const dg_span delimiter = c->settings->layout.delimiter;
    const size_t length = c->out.length - start;
    if (!delimiter.length || !calc_ok(c) ||
        !memmem(c->out.data + start, length, delimiter.start, delimiter.length))
        return;
    calc_put(c, span_of("\"\""));
    if (calc_ok(c)) {
        memmove(c->out.data + start + 1, c->out.data + start, length);
        c->out.data[start] = '"';
    }
}

static void replace_fields(const table *t, desk *d, dg_span line)
{
    calc *const c = &d->calc;
    const char *copied = line.start;
    for (size_t i = 0; i < dg_min(d->fields.count, t->columns.last) && calc_ok(c); i++) {
        const field *const f = &d->fields.at[i];
        const dg_span number = columns_include(&t->columns, i + 1) ? number_in(c, f) : span_of("");
        if (!number.length || !calc_ok(c))
            continue;
        const dg_span replaced = f->quoted ? f->whole : number;
        calc_put(c, span_between(copied, replaced.start));
        const size_t start = c->out.length;
        desk_number(d, number);
        quote_result(c, start);
        copied = span_end(replaced);
    }
    calc_put(c, span_between(copied, span_end(line)));
}

static void combine_fields(const table *t, desk *d)
{
    calc *const c = &d->calc;
    d->numbers.length = 0;
    for (const column *range = t->columns.at; range < t->columns.at + t->columns.count; range++) {
        for (size_t i = range->first; i <= dg_min(range->last, d->fields.count); i++) {
            const dg_span number = number_in(c, &d->fields.at[i - 1]);
            if (number.length && !dg_buffer_append(&d->numbers, &number, sizeof number))
                dg_fail(&c->work, DG_NO_MEMORY);
        }
    }
    if (d->numbers.length && calc_ok(c))
        desk_row(d, (const void *)d->numbers.data, d->numbers.length / sizeof(dg_span));
}

static void take_fields(const table *t, desk *d, const record *r)
{
    calc *const c = &d->calc;
    const bool needs_all = t->header.fields || r->lines > 1 || r->unclosed;
    if (!split(d, r->text, needs_all ? SIZE_MAX : t->columns.last))
        return;
    shape_check_quotes(c, r, &d->fields);
    if (r->lines > 1)
        shape_check_joins(c, &d->fields, &t->columns);
    if (!t->is_open && !t->is_settled)
        shape_check_delimiter(c, r);
    shape_check_count(c, r, &d->fields, &t->columns, &t->header);
    if (!calc_ok(c))
        return;
    if (c->settings->mode == MODE_ROWS) {
        combine_fields(t, d);
    } else if (c->settings->mode != MODE_TOTAL) {
        replace_fields(t, d, r->text);
    } else {
        const dg_span number = number_in(c, &d->fields.at[t->columns.last - 1]);
        if (number.length && calc_ok(c))
            desk_number(d, number);
    }
}

void table_record(table *t, desk *d, const record *r)
{
    calc *const c = &d->calc;
    const settings *const s = c->settings;
    if (t->headers_left) {
        read_header(t, d, r);
        return;
    }
    if (holds_nothing(&s->layout, r->text)) {
        if (s->mode != MODE_TOTAL)
            calc_put(c, r->text);
    } else {
        if (t->columns.count)
            take_fields(t, d, r);
        else
            desk_number(d, trimmed(&s->layout, r->text));
        c->may_be_heading &= !t->is_begun;
        if (!t->is_open) {
            t->is_begun = true;
            t->is_open = calc_ok(c) || t->is_settled || !s->layout.delimiter.length;
        }
    }
    if (s->mode != MODE_TOTAL)
        calc_put(c, span_of("\n"));
}
