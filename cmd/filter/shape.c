#include "filter/shape.h"

/* The first of `marks` outside quotes from p on, or `end`. */
static const char *find_unquoted(const char *p, const char *end, const char *marks)
{
    for (bool quoted = false; p < end && (quoted || !*p || !strchr(marks, *p)); p++)
        quoted ^= *p == '"';
    return p;
}

const char *shape_other_delimiter(const settings *s, dg_span line)
{
    static const struct {
        const char *mark, *hint;
    } others[] = {{";", "; if semicolons part the fields, use -d ';'"},
                  {"\t", "; if tabs part the fields, use -d '\\t'"},
                  {",", "; if commas part the fields, use -d ,"}};
    const dg_span delimiter = s->layout.delimiter;
    for (size_t i = 0; i < DG_COUNT(others); i++) {
        const bool in_use = delimiter.length ? *delimiter.start == *others[i].mark
                                             : is_blank(&s->layout, *others[i].mark);
        if (!in_use && find_unquoted(line.start, span_end(line), others[i].mark) < span_end(line))
            return others[i].hint;
    }
    return NULL;
}

static const char *hint_for(const calc *c, const record *r)
{
    const char *const hint = shape_other_delimiter(c->settings, r->text);
    return hint ? hint : "";
}

void shape_resolve_names(calc *c, const record *header, const field_list *fields,
                         column_list *columns)
{
    size_t matches;
    const column *const bad = columns_resolve(columns, &c->settings->layout, fields, &matches);
    if (bad && matches)
        calc_refuse(c, "%zu fields are named %s; choose one by its number", matches,
                    show(bad->name).text);
    else if (bad)
        calc_refuse(c, "no field is named %s%s", show(bad->name).text,
                    *hint_for(c, header)
                        ? hint_for(c, header)
                        : "; case matters, and if the names stand in line N, use --header=N");
}

void shape_check_quotes(calc *c, const record *r, const field_list *fields)
{
    if (r->unclosed)
        calc_refuse(c, "unclosed quote: the input ends inside a quoted field");
    for (size_t i = 0; r->lines > 1 && i < fields->count; i++)
        if (fields->at[i].stray)
            calc_refuse(c, "unclosed quote: field %zu runs on to a quote in a later line", i + 1);
    c->fatal = !calc_ok(c) && r->lines > 1;
}

void shape_check_joins(calc *c, const field_list *fields, const column_list *columns)
{
    for (size_t i = 0; calc_ok(c) && i + dg_max(columns->needed, 1) <= fields->count; i++) {
        const field *const f = &fields->at[i];
        const bool is_joined = !f->quoted && (memchr(f->whole.start, '\n', f->whole.length) ||
                                              memchr(f->whole.start, '\r', f->whole.length));
        if (is_joined && !columns_include(columns, i + 1)) {
            calc_refuse(c,
                        "the backslash that ends field %zu may continue a number, or the next "
                        "line may be a row; join the lines, or put the field in quotes with -d",
                        i + 1);
            c->fatal = true;
        }
    }
}

/* Whether the text is digits with a comma among them, but for signs, points and blanks. */
static bool is_number_with_comma(const settings *s, dg_span text)
{
    bool has_comma = false;
    text = trimmed(&s->layout, text);
    for (const char *p = text.start; p < span_end(text); p++) {
        if (*p == ',' && p > text.start && p + 1 < span_end(text))
            has_comma |= dg_is_digit(&s->in, p[-1]) && dg_is_digit(&s->in, p[1]);
        else if (!dg_is_digit(&s->in, *p) && (!*p || !strchr("+-. ", *p)))
            return false;
    }
    return has_comma;
}

void shape_check_delimiter(calc *c, const record *r)
{
    const settings *const s = c->settings;
    const char *const end = span_end(r->text), *const marks = ";\t";
    if (!calc_ok(c) || *s->layout.delimiter.start != ',' || s->in.notation == DG_COLONS ||
        (s->point_is_declared && *s->syntax.point != ',') ||
        find_unquoted(r->text.start, end, marks) == end)
        return;
    for (const char *p = r->text.start, *stop = p; stop < end; p = stop + (stop < end)) {
        stop = find_unquoted(p, end, marks);
        if (is_number_with_comma(s, span_between(p, stop)))
            calc_refuse(
                c, "the comma in %s may be a decimal point%s --point , and otherwise --point .",
                show(span_between(p, stop)).text, hint_for(c, r));
    }
    c->fatal = !calc_ok(c);
}

static bool starts_like_number(const settings *s, const field *f)
{
    const char *p = f->text.start;
    while (p < span_end(f->text) && !dg_is_digit(&s->in, *p) && *p && strchr("+-. ", *p))
        p++;
    return p < span_end(f->text) && dg_is_digit(&s->in, *p);
}

static size_t count_tabs(const char *p, const char *end)
{
    size_t count = 0;
    for (; p < end; p++)
        count += *p == '\t';
    return count;
}

header_shape shape_of_header(const settings *s, const record *header, const field_list *fields,
                             const column_list *columns)
{
    const dg_span line = header->text;
    if (!columns->needed || fields->count < columns->needed)
        return (header_shape){0};
    if (s->layout.delimiter.length)
        return (header_shape){.fields = fields->count};
    if (*line.start == '\t' || memmem(line.start, line.length, "\t\t", 2))
        return (header_shape){0}; /* these tabs only align */
    const char *const chosen = fields->at[columns->needed - 1].whole.start;
    return (header_shape){.tabs = count_tabs(line.start, span_end(line)),
                          .tabs_before = columns->has_names ? count_tabs(line.start, chosen)
                                                            : columns->needed - 1};
}

/* Runs of blanks pass over an empty cell, and cut a cell that holds a space. */
static void check_tabs(calc *c, dg_span line, const field *chosen, const header_shape *header)
{
    const size_t before = count_tabs(line.start, chosen->whole.start);
    if (before != header->tabs_before && header->tabs_before <= header->tabs &&
        before + count_tabs(chosen->whole.start, span_end(line)) == header->tabs)
        calc_refuse(c,
                    "blanks and tabs part this line into different fields; if tabs part them, "
                    "use -d '\\t'");
}

/* Each field too many may have pushed a chosen number one further to the right. */
static bool may_be_shifted(const settings *s, const field_list *fields, const column_list *columns,
                           size_t extra)
{
    size_t reach = 0;
    for (size_t i = 0; i < fields->count; i++) {
        if (i < reach && starts_like_number(s, &fields->at[i]))
            return true;
        if (columns_include(columns, i + 1) && (i || !fields->at[i].quoted))
            reach = i + 1 + (i ? extra : 1);
    }
    return false;
}

void shape_check_count(calc *c, const record *r, const field_list *fields,
                       const column_list *columns, const header_shape *header)
{
    if (!calc_ok(c))
        return;
    if (fields->count < columns->needed) {
        calc_refuse(c, "field %zu is missing: the line has %zu%s", columns->needed, fields->count,
                    hint_for(c, r));
        c->may_be_heading = !*hint_for(c, r);
    } else if (header->tabs) {
        check_tabs(c, r->text, &fields->at[columns->needed - 1], header);
    } else if (header->fields && fields->count > header->fields &&
               may_be_shifted(c->settings, fields, columns, fields->count - header->fields)) {
        calc_refuse(c,
                    "%zu fields, but the header has %zu; a field that holds the delimiter needs "
                    "quotes, and a number --separator or --point too%s",
                    fields->count, header->fields, hint_for(c, r));
    }
}
