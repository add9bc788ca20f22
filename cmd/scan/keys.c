#include "scan/keys.h"

static const field missing = {{"", 0}, {"", 0}, false, false};

bool key_is_plain(const layout *l, dg_span text)
{
    const char delimiter = (char)(l->delimiter.length ? *l->delimiter.start : '"');
    for (const char *p = text.start; l->has_quotes && p < span_end(text); p++)
        if (*p == '"' || is_line_end(*p) ||
            (*p == delimiter && starts_with(span_between(p, span_end(text)), l->delimiter)))
            return false;
    return !l->has_quotes || !text.length || *text.start != '#' || !holds_nothing(l, text);
}

static char *put_field(const layout *l, char *out, const field *f)
{
    const dg_span text = without_byte_order_mark(f->text);
    const bool is_plain = key_is_plain(l, text);
    if (!is_plain)
        *out++ = '"';
    for (const char *p = text.start; p < span_end(text); p++) {
        if (*p == '"' && !is_plain && !f->quoted)
            *out++ = '"';
        *out++ = *p;
    }
    if (!is_plain)
        *out++ = '"';
    return out;
}

/* Returns the length, or a bound on it if there is no `out` yet. */
static size_t put_key(const table *t, char *out, const field_list *fields, size_t labels)
{
    const dg_span delimiter = t->layout.delimiter.length ? t->layout.delimiter : span_of(" ");
    size_t length = 0;
    for (const column_range *c = t->keys.at; c < t->keys.at + t->keys.count; c++) {
        for (size_t i = c->first; i <= dg_min(c->last, dg_max(fields->count, c->first)); i++) {
            const size_t number = i + (c->is_named ? labels : 0);
            const field *const f = number <= fields->count ? &fields->at[number - 1] : &missing;
            length = out ? (size_t)(put_field(&t->layout, out + length, f) - out)
                         : length + 2 * f->text.length + 2;
            if (out)
                memcpy(out + length, delimiter.start, delimiter.length);
            length += delimiter.length;
        }
    }
    return out ? length - delimiter.length : length;
}

dg_span key_of(dg_work *w, const table *t, const field_list *fields, size_t labels)
{
    char *const out = dg_take(w, put_key(t, NULL, fields, labels), 1);
    return out ? (dg_span){out, put_key(t, out, fields, labels)} : span_of("");
}

static void append(dg_work *w, dg_buffer *out, dg_span text)
{
    if (!dg_buffer_append(out, text.start, text.length))
        dg_fail(w, DG_NO_MEMORY);
}

/* `statistic` may be NULL. */
static void append_name(dg_work *w, const table *t, field name, const char *statistic,
                        dg_buffer *out)
{
    const size_t more = statistic ? strlen(statistic) + 2 : 0;
    char *const text = dg_take(w, 3 * (name.text.length + more) + 3, 1);
    if (!text)
        return;
    if (statistic) {
        memcpy(text, statistic, more - 2);
        text[more - 2] = '(';
        memcpy(text + more - 1, name.text.start, name.text.length);
        text[more - 1 + name.text.length] = ')';
        name.text = (dg_span){text, name.text.length + more};
    }
    char *const start = text + name.text.length;
    append(w, out, t->layout.delimiter.length ? t->layout.delimiter : span_of(" "));
    append(w, out, span_between(start, put_field(&t->layout, start, &name)));
}

void keys_header(dg_work *w, const table *t, const char *const *statistics, dg_buffer *out)
{
    append(w, out, key_of(w, t, &t->names, 0));
    for (const column_range *c = t->columns.at; c < t->columns.at + t->columns.count; c++) {
        for (size_t i = c->first; i <= c->last && dg_ok(w); i++) {
            const field name = i <= t->names.count ? t->names.at[i - 1] : missing;
            const dg_mark mark = w->top;
            if (!*statistics)
                append_name(w, t, name, NULL, out);
            for (const char *const *p = statistics; *p; p++)
                append_name(w, t, name, *p, out);
            dg_release(w, mark);
        }
    }
    append(w, out, span_of("\n"));
}
