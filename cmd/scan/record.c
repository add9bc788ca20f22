#include "scan/record.h"

#include "scan/fields.h"
#include "scan/index.h"
#include "system/platform.h"

/* Beyond the first bytes, memchr is quicker though it has to look twice. */
static const char *find_line_end(const char *p, const char *end)
{
    enum { NEAR = 128, STRIDE = 16384 };
    const char *stop = p + dg_min((size_t)(end - p), NEAR);
    while ((p = find_below(p, stop, '\r' + 1)) < stop && !is_line_end(*p))
        p++;
    while (p == stop && stop < end) {
        stop += dg_min((size_t)(end - p), STRIDE);
        p = span_find(span_between(p, span_find(span_between(p, stop), span_of("\n"))),
                      span_of("\r"));
    }
    return p;
}

/* Steps over the line end at p. */
static const char *next_line(const char *p, const char *end)
{
    return p == end ? p : p + 1 + (*p == '\r' && p + 1 < end && p[1] == '\n');
}

/* `first` is the record's first byte. */
static bool ends_quoted(const layout *l, const char *first, dg_span line, bool quoted)
{
    const char *const end = span_end(line);
    for (const char *p = line.start; (p = memchr(p, '"', (size_t)(end - p))); p++) {
        if (quoted && p + 1 < end && p[1] == '"')
            p++;
        else
            quoted = !quoted && opens_field(l, first, p, end);
    }
    return quoted;
}

static bool may_be_in_number(const dg_syntax *syntax, char c)
{
    return dg_is_digit(syntax->base, c) || c == syntax->colon || is_one_of(c, "+-./();,_") ||
           is_one_of(c, syntax->point) || (syntax->separator && is_one_of(c, syntax->separator));
}

/* A backslash continues a number, but not other text: a path may end in one. */
static bool continues(const layout *l, const char *first, dg_span line)
{
    if (!line.length || span_end(line)[-1] != '\\' || l->is_strict ||
        dg_is_digit(l->syntax->base, '\\'))
        return false;
    const char *const backslash = span_end(line) - 1, *p = backslash;
    for (; p > line.start && !is_blank(l, p[-1]); p--) {
        if (l->is_delimited && starts_field(l, first, p))
            break;
        const bool after_digit = p - 1 > line.start && dg_is_digit(l->syntax->base, p[-2]);
        const bool prefix_or_exponent = after_digit && is_one_of(p[-1], "xXoObBeE");
        if (!may_be_in_number(l->syntax, p[-1]) && !prefix_or_exponent)
            return false;
    }
    return p < backslash;
}

bool record_find(const layout *l, dg_span text, bool complete, record_search *search, record *r)
{
    const char *const end = span_end(text);
    for (;;) {
        const char *const stop = find_line_end(text.start + search->searched, end);
        const char *const next = next_line(stop, end);
        const dg_span line = span_between(text.start + search->line, stop);
        search->searched = (size_t)(stop - text.start);
        if (stop == end && !complete)
            return false;
        const bool quoted = l->has_quotes && ends_quoted(l, text.start, line, search->quoted);
        const bool goes_on = (quoted || continues(l, text.start, line)) &&
                             (search->lines || !holds_nothing(l, line));
        if (!goes_on || (complete && next == end)) {
            *r = (record){span_between(text.start, stop), (size_t)(next - text.start),
                          search->lines + 1, goes_on && quoted};
            *search = (record_search){0};
            return true;
        }
        if (next == end && end[-1] == '\r')
            return false; /* an LF may belong to it */
        const size_t at = (size_t)(next - text.start);
        *search = (record_search){at, at, search->lines + 1, quoted};
    }
}

record record_first(const layout *l, dg_span text)
{
    record r;
    record_find(l, text, true, &(record_search){0}, &r);
    return r;
}

/* Steps over up to `*left` lines that are plainly records, and counts them down. */
static const char *skip_simple(const layout *l, dg_span text, uint64_t *left)
{
    line_index index;
    const char *p = text.start, *const end = span_end(text);
    for (bool goes_on = true; goes_on && *left;) {
        index_build(&index, l, span_between(p, end), false);
        size_t i = 0;
        while (i < dg_min(index.count, *left) &&
               (!index.ends[i] || index.text[index.ends[i] - 1] != '\\' || l->is_strict))
            i++;
        p = i ? next_line(index.text + index.ends[i - 1], end) : p;
        *left -= i;
        goes_on = i >= INDEX_LINES;
    }
    return p;
}

size_t records_skip(const layout *l, dg_span text, uint64_t *count)
{
    const char *p = text.start, *const end = span_end(text);
    uint64_t left = *count;
    for (; (p = skip_simple(l, span_between(p, end), &left)) < end && left; left--)
        p += record_first(l, span_between(p, end)).size;
    *count -= left;
    return (size_t)(p - text.start);
}

/* The last CR or LF of a text, or NULL. */
static const char *last_line_end(dg_span text)
{
    const char *const lf = platform_find_last(text.start, '\n', text.length);
    const dg_span tail = span_between(lf ? lf : text.start, span_end(text));
    const char *const cr = platform_find_last(tail.start, '\r', tail.length);
    return cr ? cr : lf;
}

/* Whether the line of a quote leaves none open, be it the start of a record, joined to the line
 * before, or inside quotes. That is so for nearly all rows, and spares a look at the others. */
static bool closes_quotes(const layout *l, dg_span text, const char *quote)
{
    const char *const before = last_line_end(span_between(text.start, quote));
    if (!before)
        return false;
    const dg_span line = span_between(before + 1, find_line_end(quote, span_end(text)));
    return !ends_quoted(l, line.start, line, false) && !ends_quoted(l, before, line, false) &&
           !ends_quoted(l, before, line, true);
}

/* The end of the last whole line, if that is plainly the end of a record too; else NULL. */
static const char *plain_end(const layout *l, dg_span text, record_search *search)
{
    const char *const last = last_line_end(span_after(text, search->searched));
    if (!last) {
        search->searched = text.length;
        return NULL;
    }
    const char *const line = text.start + search->line;
    const dg_span lines =
        span_between(line, last - (*last == '\n' && last > line && last[-1] == '\r'));
    const char *const quote = l->has_quotes ? platform_find_last(line, '"', lines.length) : NULL;
    const bool may_be_quoted = quote ? !closes_quotes(l, lines, quote) : search->quoted;
    return may_be_quoted || (lines.length && span_end(lines)[-1] == '\\') ? NULL : last + 1;
}

size_t records_size(const layout *l, dg_span text, record_search *search)
{
    const char *p = plain_end(l, text, search), *const end = span_end(text);
    if (p)
        return (size_t)(p - text.start);
    uint64_t left = UINT64_MAX;
    record r;
    for (p = text.start; record_find(l, span_between(p, end), false, search, &r);)
        p = skip_simple(l, span_between(p + r.size, end), &left);
    return (size_t)(p - text.start);
}
