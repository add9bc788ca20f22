#include "input/record.h"

static const char *find_line_end(const char *p, const char *end)
{
    while ((p = find_below(p, end, '\r' + 1)) < end && !is_line_end(*p))
        p++;
    return p;
}

/* Steps over the line end at p. */
static const char *next_line(const char *p, const char *end)
{
    return p == end ? p : p + 1 + (*p == '\r' && p + 1 < end && p[1] == '\n');
}

static bool starts_field(const layout *l, const char *first, const char *p)
{
    const size_t n = l->delimiter.length;
    return p == first || ((size_t)(p - first) >= n && memcmp(p - n, l->delimiter.start, n) == 0);
}

/* A quote opens only a field that it starts. `first` is the record's first byte. */
static bool ends_quoted(const layout *l, const char *first, dg_span line, bool quoted)
{
    const char *const end = span_end(line);
    for (const char *p = line.start; (p = memchr(p, '"', (size_t)(end - p))); p++) {
        if (quoted && p + 1 < end && p[1] == '"')
            p++;
        else
            quoted = !quoted && starts_field(l, first, p);
    }
    return quoted;
}

static bool may_be_in_number(const dg_syntax *syntax, char c)
{
    return dg_is_digit(syntax->base, c) || c == syntax->colon ||
           (c && (strchr("+-./();,_", c) || strchr(syntax->point, c) ||
                  (syntax->separator && strchr(syntax->separator, c))));
}

/* A backslash continues a number, but not other text: a path may end in one. */
static bool continues(const layout *l, const char *first, dg_span line)
{
    if (!line.length || span_end(line)[-1] != '\\' || dg_is_digit(l->syntax->base, '\\'))
        return false;
    const char *const backslash = span_end(line) - 1, *p = backslash;
    for (; p > line.start && !is_blank(l, p[-1]); p--) {
        if (l->delimiter.length && starts_field(l, first, p))
            break;
        const bool after_digit = p - 1 > line.start && dg_is_digit(l->syntax->base, p[-2]);
        const bool prefix_or_exponent = after_digit && p[-1] && strchr("xXoObBeE", p[-1]);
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
        const bool quoted = l->delimiter.length && ends_quoted(l, text.start, line, search->quoted);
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

/* The end of the last whole line, if that is plainly the end of a record too; else NULL. */
static const char *plain_end(const layout *l, dg_span text, record_search *search)
{
    const char *const from = text.start + search->searched, *const line = text.start + search->line;
    const char *last = memrchr(from, '\n', text.length - search->searched);
    const char *const tail = last ? last : from;
    const char *const carriage_return = memrchr(tail, '\r', (size_t)(span_end(text) - tail));
    last = carriage_return ? carriage_return : last;
    if (!last) {
        search->searched = text.length;
        return NULL;
    }
    const char *const stop = last - (*last == '\n' && last > line && last[-1] == '\r');
    const bool has_quotes = l->delimiter.length && memchr(line, '"', (size_t)(stop - line));
    return search->quoted || has_quotes || (stop > line && stop[-1] == '\\') ? NULL : last + 1;
}

size_t records_size(const layout *l, dg_span text, record_search *search)
{
    const char *end = plain_end(l, text, search);
    if (!end) {
        end = text.start;
        for (record r; record_find(l, span_between(end, span_end(text)), false, search, &r);)
            end += r.size;
    }
    return (size_t)(end - text.start);
}

char *record_join(char *out, dg_span text)
{
    const char *const end = span_end(text);
    for (const char *p = text.start; p < end;) {
        const char *const stop = find_line_end(p, end), *const next = next_line(stop, end);
        const bool joins = stop < end && stop > p && stop[-1] == '\\';
        out = mempcpy(out, p, (size_t)((joins ? stop - 1 : next) - p));
        p = next;
    }
    return out;
}
