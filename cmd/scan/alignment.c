#include "scan/alignment.h"

static size_t count_tabs(const char *p, const char *end)
{
    size_t count = 0;
    for (; p < end; p++)
        count += *p == '\t';
    return count;
}

/* The columns that a text fills on a terminal, if it starts a line. */
static size_t columns_of(dg_span text)
{
    size_t columns = 0;
    text = without_byte_order_mark(text);
    for (const char *p = text.start; p < span_end(text); p++)
        columns += *p == '\t' ? 8 - columns % 8 : (*p & 0xC0) != 0x80;
    return columns;
}

void alignment_read_header(table *t)
{
    const dg_span line = {t->header.data, t->header.length};
    const size_t needed = t->columns.needed;
    if (t->names.count < needed)
        return;
    if (t->columns.has_names || t->keys.has_names)
        t->indent = columns_of(span_between(line.start, t->names.at[0].whole.start));
    t->is_aligned = t->columns.has_names && span_holds(line, span_of("  ")) &&
                    !span_holds(line, span_of("\t")) && columns_of(line) == line.length;
    if (*line.start == '\t' || span_holds(line, span_of("\t\t")))
        return; /* these tabs only align */
    t->tabs = count_tabs(line.start, span_end(line));
    t->tabs_before = t->columns.has_names
                         ? count_tabs(line.start, t->names.at[needed - 1].whole.start)
                         : needed - 1;
}

bool alignment_precedes_names(const table *t, dg_span line, dg_span first)
{
    return t->indent && columns_of(span_between(line.start, span_end(first))) <= t->indent;
}

bool alignment_tabs_agree(const table *t, dg_span line, dg_span needed)
{
    const size_t before = count_tabs(line.start, needed.start);
    return before == t->tabs_before || t->tabs_before > t->tabs ||
           before + count_tabs(needed.start, span_end(line)) != t->tabs;
}

bool alignment_is_label(const table *t, dg_span line, const field_list *fields)
{
    if (!fields->count || !alignment_precedes_names(t, line, fields->at->whole))
        return false;
    const char *const end = span_end(fields->at->whole);
    if (fields->count > t->names.count)
        return true;
    bool is_shifted = columns_of(span_between(line.start, end)) < t->indent;
    for (size_t i = 1; fields->count == t->names.count && end[-1] != ':' && i < fields->count; i++)
        is_shifted &= alignment_is_under(t, i, line, fields->at[i].whole);
    return is_shifted;
}

bool alignment_is_telling(const table *t, dg_span line, const field_list *fields)
{
    return fields->count && columns_of(line) == line.length &&
           (t->names.count < 2 || !alignment_is_under(t, 1, line, fields->at->whole) ||
            !alignment_is_under(t, 2, line, fields->at->whole));
}

/* A field that has outgrown its column, as in ps, is still under its own name too. */
size_t alignment_field_under(const table *t, size_t number, dg_span line, const field_list *fields)
{
    const ptrdiff_t name = t->names.at[number - 1].whole.start - t->header.data;
    size_t i = 0;
    for (size_t end = fields->count; i < end;) {
        const size_t middle = i + (end - i) / 2;
        if (span_end(fields->at[middle].whole) - line.start <= name)
            i = middle + 1;
        else
            end = middle;
    }
    if (i == fields->count)
        return 0;
    const dg_span text = fields->at[i].whole;
    const bool is_shared =
        (number > 1 && alignment_is_under(t, number - 1, line, text)) ||
        (number < t->names.count && alignment_is_under(t, number + 1, line, text));
    return alignment_is_under(t, number, line, text) && !is_shared ? i + 1 : 0;
}
