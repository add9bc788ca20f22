#include "scan/delimiter.h"

char delimiter_named_by(const layout *l, dg_span line)
{
    line = without_byte_order_mark(line);
    if (line.length == 7 && *line.start == '"' && line.start[6] == '"')
        line = (dg_span){line.start + 1, 5};
    if (line.length != 5 ||
        !(starts_with(line, span_of("sep=")) || starts_with(line, span_of("SEP="))))
        return '\0';
    return (char)(line.start[4] == '"' || dg_is_digit(l->syntax->base, line.start[4])
                      ? '\0'
                      : line.start[4]);
}

layout delimiter_layout(const layout *l, const char *delimiter)
{
    layout chosen = *l;
    chosen.candidates = NULL;
    chosen.delimiter = (dg_span){delimiter, *delimiter != '\0'};
    return chosen;
}

void delimiters_in(scanner *s, dg_span line, char found[8])
{
    size_t count = 0;
    memset(found, 0, 8);
    if (!fields_split(&s->fields, &s->table->layout, line, SIZE_MAX))
        dg_fail(&s->ws.work, DG_NO_MEMORY);
    for (size_t i = 1; i < s->fields.count; i++) {
        const char delimiter = *span_end(s->fields.at[i - 1].whole);
        if (!strchr(found, delimiter))
            found[count++] = delimiter;
    }
}

/* The first of `marks` outside quotes from p on, or `end`. */
static const char *find_unquoted(const char *p, const char *end, const char *marks)
{
    for (bool quoted = false; p < end && (quoted || !is_one_of(*p, marks)); p++)
        quoted ^= *p == '"';
    return p;
}

char delimiter_likelier(const layout *l, dg_span line, size_t fields)
{
    const char *const end = span_end(line);
    for (const char *usual = ";\t,"; *usual; usual++) {
        const char mark[] = {*usual, '\0'};
        const bool in_use =
            l->is_delimited ? span_equals(l->delimiter, span_of(mark)) : is_blank(l, *mark);
        size_t count = 1;
        for (const char *p = line.start; count < fields && (p = find_unquoted(p, end, mark)) < end;
             p++)
            count++;
        if (!in_use && count >= fields)
            return *usual;
    }
    return '\0';
}

const char *delimiter_hint(char delimiter)
{
    switch (delimiter) {
    case ';':
        return "; if semicolons part the fields, use -d ';'";
    case '\t':
        return "; if tabs part the fields, use -d '\\t'";
    case ',':
        return "; if commas part the fields, use -d ,";
    default:
        return "";
    }
}

/* Whether the text is digits with a comma among them, but for signs, points and blanks. */
static bool is_number_with_comma(const layout *l, dg_span text)
{
    const dg_base *const base = l->syntax->base;
    bool has_comma = false;
    text = trimmed(l, text);
    for (const char *p = text.start; p < span_end(text); p++) {
        if (*p == ',' && p > text.start && p + 1 < span_end(text))
            has_comma |= dg_is_digit(base, p[-1]) && dg_is_digit(base, p[1]);
        else if (!dg_is_digit(base, *p) && !is_one_of(*p, "+-. "))
            return false;
    }
    return has_comma;
}

void delimiter_check_commas(scanner *s, dg_span line)
{
    const layout *const l = &s->table->layout;
    const char *const end = span_end(line), *const marks = ";\t";
    if (!workspace_ok(&s->ws) || !span_equals(l->delimiter, span_of(",")) ||
        l->syntax->base->notation == DG_COLONS || s->table->has_decimal_point ||
        find_unquoted(line.start, end, marks) == end)
        return;
    for (const char *p = line.start, *stop = p; stop < end; p = stop + (stop < end)) {
        stop = find_unquoted(p, end, marks);
        if (is_number_with_comma(l, span_between(p, stop)))
            refuse(&s->ws,
                   "the comma in %s may be a decimal point%s --decimal , and otherwise --decimal .",
                   show(span_between(p, stop)).text,
                   delimiter_hint(delimiter_likelier(l, line, 2)));
    }
    s->ws.failure.is_fatal = !workspace_ok(&s->ws);
}
