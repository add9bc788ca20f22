#include "scan/fields.h"

/* The length of the delimiter at p, or 0. */
static size_t delimiter_at(const layout *l, const char *p, const char *end)
{
    if (l->candidates)
        return p < end && is_one_of(*p, l->candidates);
    return starts_with(span_between(p, end), l->delimiter) ? l->delimiter.length : 0;
}

static const char *find_delimiter(const layout *l, const char *p, const char *end)
{
    if (!l->candidates)
        return span_find(span_between(p, end), l->delimiter);
    while (p < end && !is_one_of(*p, l->candidates))
        p++;
    return p;
}

bool starts_field(const layout *l, const char *first, const char *p)
{
    const size_t length = dg_max(l->delimiter.length, 1);
    return p == first || ((size_t)(p - first) >= length && delimiter_at(l, p - length, p));
}

static bool is_padding(const layout *l, const char *p)
{
    return is_blank(l, *p) && !delimiter_at(l, p, p + 1);
}

static const char *skip_padding(const layout *l, const char *p, const char *end)
{
    while (p < end && is_padding(l, p))
        p++;
    return p;
}

static const char *find_closing_quote(const char *p, const char *end)
{
    while ((p = memchr(p, '"', (size_t)(end - p))) && p + 1 < end && p[1] == '"')
        p += 2;
    return p ? p : end;
}

static bool closes_at_end_of_field(const layout *l, const char *open, const char *end)
{
    const char *const close = find_closing_quote(open + 1, end);
    for (const char *p = open; p < close; p++)
        if (is_line_end(*p))
            return false;
    if (close == end)
        return false;
    const char *const after = skip_padding(l, close + 1, end);
    return after == end || is_line_end(*after) || delimiter_at(l, after, end);
}

bool opens_field(const layout *l, const char *first, const char *p, const char *end)
{
    const char *start = p;
    while (start > first && is_padding(l, start - 1))
        start--;
    if (!starts_field(l, first, start) &&
        start != without_byte_order_mark(span_between(first, end)).start)
        return false;
    return start == p || closes_at_end_of_field(l, p, end);
}

/* Each of the two ways to take a field returns where the next one is to be sought, or NULL if that
 * was the last. */

static const char *skip_blanks(const layout *l, const char *p, const char *end)
{
    while (p < end && is_blank(l, *p))
        p++;
    return p < end ? p : NULL;
}

static const char *take_word(const layout *l, const char *start, const char *end, field *f)
{
    const char *p = start;
    while ((p = find_below(p, end, ' ' + 1)) < end && !is_blank(l, *p))
        p++;
    *f = (field){span_between(start, p), span_between(start, p), false, false};
    return skip_blanks(l, p, end);
}

static const char *take_delimited(const layout *l, dg_span record, const char *start, field *f)
{
    const char *const end = span_end(record);
    const char *const open =
        skip_padding(l, start == record.start ? without_byte_order_mark(record).start : start, end);
    const bool quoted =
        l->has_quotes && open < end && *open == '"' && opens_field(l, record.start, open, end);
    const char *const close = quoted ? find_closing_quote(open + 1, end) : start;
    const char *const stop = find_delimiter(l, close, end);
    *f = (field){span_between(start, stop), span_between(start, stop), false, false};
    if (quoted)
        *f = (field){span_between(open, stop), span_between(open + 1, close), true,
                     close == end || trimmed(l, span_between(close + 1, stop)).length};
    return stop < end ? stop + dg_max(l->delimiter.length, 1) : NULL;
}

bool fields_split(field_list *fields, const layout *l, dg_span text, size_t most)
{
    const char *const end = span_end(text);
    const char *p = l->is_delimited ? text.start : skip_blanks(l, text.start, end);
    size_t count = fields->count = 0;
    for (fields->store.length = 0; p && count < most; count++) {
        field *const f = (void *)dg_buffer_reserve(&fields->store, sizeof *f);
        if (!f)
            return false;
        p = l->is_delimited ? take_delimited(l, text, p, f) : take_word(l, p, end, f);
        fields->store.length += sizeof *f;
    }
    fields->at = (const void *)fields->store.data;
    fields->count = count;
    return true;
}
