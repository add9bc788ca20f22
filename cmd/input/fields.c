#include "input/fields.h"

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

static const char *find_delimiter(const layout *l, const char *p, const char *end)
{
    const dg_span d = l->delimiter;
    const size_t length = (size_t)(end - p);
    p = d.length == 1 ? memchr(p, *d.start, length) : memmem(p, length, d.start, d.length);
    return p ? p : end;
}

static const char *find_closing_quote(const char *p, const char *end)
{
    while ((p = memchr(p, '"', (size_t)(end - p))) && p + 1 < end && p[1] == '"')
        p += 2;
    return p ? p : end;
}

static const char *take_delimited(const layout *l, const char *start, const char *end, field *f)
{
    const bool quoted = start < end && *start == '"';
    const char *const close = quoted ? find_closing_quote(start + 1, end) : start;
    const char *const stop = find_delimiter(l, close, end);
    *f = (field){span_between(start, stop), span_between(start, stop), quoted, false};
    if (quoted) {
        f->text = span_between(start + 1, close);
        f->stray = close == end || trimmed(l, span_between(close + 1, stop)).length;
    }
    return stop < end ? stop + l->delimiter.length : NULL;
}

bool fields_split(field_list *fields, const layout *l, dg_span text, size_t most)
{
    const char *const end = span_end(text);
    const char *p = l->delimiter.length ? text.start : skip_blanks(l, text.start, end);
    size_t count = 0;
    for (fields->store.length = 0; p && count < most; count++) {
        field *const f = (void *)dg_buffer_reserve(&fields->store, sizeof *f);
        if (!f)
            return false;
        p = l->delimiter.length ? take_delimited(l, p, end, f) : take_word(l, p, end, f);
        fields->store.length += sizeof *f;
    }
    fields->at = (const void *)fields->store.data;
    fields->count = count;
    return true;
}
