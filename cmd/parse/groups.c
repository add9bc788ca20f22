#include "parse/groups.h"

#include "text/run.h"

/* The length of the mark that a text starts with, or 0. All spaces are of one kind, and so are the
 * apostrophes. */
static size_t mark_length(dg_span text, char decimal, char *kind)
{
    const size_t space = dg_space_length(text);
    *kind = (char)(space ? ' ' : *text.start == (decimal == '.' ? ',' : '.') ? *text.start : '\'');
    if (space || *text.start == *kind || *text.start == '\x92') /* Windows-1252 */
        return dg_max(space, 1);
    return starts_with(text, span_of("\u2019")) ? 3 : 0;
}

static const char *first_digit(const dg_base *base, dg_span text)
{
    if (text.length && is_one_of(*text.start, "+-") && !dg_is_digit(base, *text.start))
        return text.start + 1;
    return text.start + (starts_with(text, span_of("\u2212")) ? 3 : 0);
}

static const char *skip_digits(const dg_base *base, const char *p, const char *end)
{
    while (p < end && dg_is_digit(base, *p))
        p++;
    return p;
}

grouping groups_judge(const dg_base *base, dg_span text, char decimal, const char **end)
{
    const char *const start = first_digit(base, text), *const stop = span_end(text);
    const char *p = skip_digits(base, start, stop);
    bool is_regular = p > start && p - start <= 3 && base->worth[(uint8_t)*start];
    char first_kind = '\0', kind;
    size_t size = 0;
    for (size_t mark;
         p > start && p < stop && (mark = mark_length(span_between(p, stop), decimal, &kind));) {
        const char *const next = skip_digits(base, p + mark, stop);
        if (next == p + mark)
            break;
        size = (size_t)(next - p) - mark;
        first_kind = (char)(first_kind ? first_kind : kind);
        is_regular &= kind == first_kind && (size == 2 || size == 3);
        p = next;
    }
    *end = p;
    return !size ? GROUPS_NONE : is_regular && size == 3 ? GROUPS_REGULAR : GROUPS_IRREGULAR;
}

char *groups_remove(const dg_base *base, char *out, dg_span text, const char *end)
{
    const char *const start = first_digit(base, text);
    for (const char *p = text.start; p < span_end(text); p++)
        if (p < start || p >= end || dg_is_digit(base, *p))
            *out++ = *p;
    return out;
}

bool groups_may_be_mixed_number(dg_span text)
{
    const char *const slash = span_find(text, span_of("/"));
    for (const char *p = text.start; p < slash && slash < span_end(text); p++)
        if (dg_space_length(span_between(p, slash)))
            return true;
    return false;
}

/* Whether the separator, which has one byte, stands between two digits somewhere from p on. */
static bool is_skipped_after(const dg_syntax *syntax, dg_span text, const char *p)
{
    for (p += p == text.start; p + 1 < span_end(text); p++)
        if (*p == *syntax->separator && dg_is_digit(syntax->base, p[-1]) &&
            dg_is_digit(syntax->base, p[1]))
            return true;
    return false;
}

static bool is_irregular(const dg_syntax *syntax, dg_span text)
{
    const char *end;
    const grouping groups =
        groups_judge(syntax->base, text, *syntax->separator == '.' ? ',' : '.', &end);
    const char *const slash = memchr(end, '/', (size_t)(span_end(text) - end));
    if (groups == GROUPS_IRREGULAR)
        return true;
    return slash == end ? is_irregular(syntax, span_between(slash + 1, span_end(text)))
                        : is_skipped_after(syntax, text, end);
}

static bool has_unequal_groups(const dg_syntax *syntax, dg_span text)
{
    const char *p = first_digit(syntax->base, text), *const end = span_end(text);
    const char *stop = skip_digits(syntax->base, p, end);
    for (const ptrdiff_t size = stop - p; stop < end && *stop == ':';) {
        p = stop + 1;
        stop = skip_digits(syntax->base, p, end);
        if (stop - p != size)
            return true;
    }
    return false;
}

static bool may_mean_something(const dg_syntax *syntax, dg_span text)
{
    switch (*syntax->separator) {
    case ' ':
        return span_holds(text, span_of("/")) &&
               (groups_may_be_mixed_number(text) || is_irregular(syntax, text));
    case '-':
        return is_skipped_after(
            syntax, text,
            dg_has_colons(syntax->base) ? text.start : span_find(text, span_of(syntax->point)));
    case ':':
        return has_unequal_groups(syntax, text);
    default:
        return false;
    }
}

doubt_kind groups_doubt(const dg_syntax *syntax, dg_span text)
{
    if (!syntax->separator)
        return DOUBT_KINDS;
    if (is_one_of(*syntax->separator, ",.") && dg_is_standard(syntax->base, 10))
        return !dg_prefix_at(syntax,
                             span_between(first_digit(syntax->base, text), span_end(text))) &&
                       is_irregular(syntax, text)
                   ? DOUBT_DECIMAL
                   : DOUBT_KINDS;
    return may_mean_something(syntax, text) ? DOUBT_SEPARATOR : DOUBT_KINDS;
}
