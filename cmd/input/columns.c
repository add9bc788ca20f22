#include "input/columns.h"

#include <stdlib.h>

static const char *read_number(const char *p, size_t *number)
{
    if (*p < '0' || *p > '9')
        return p;
    for (*number = 0; *p >= '0' && *p <= '9'; p++)
        *number = dg_min(10 * *number + (size_t)(*p - '0'), DG_MOST_PLACES);
    return p;
}

/* N, N-M, N-, -M and - are ranges, and anything else is a name. */
static bool parse_column(column *c, dg_span item)
{
    *c = (column){.first = 1, .last = SIZE_MAX, .name = item};
    const char *p = read_number(item.start, &c->first);
    if (*p == '-')
        p = read_number(p + 1, &c->last);
    else
        c->last = c->first;
    if (p == span_end(item))
        return item.length && c->first >= 1 && c->first <= c->last;
    c->first = c->last = 0;
    return true;
}

static void include(column_list *columns, const column *c)
{
    columns->needed = dg_max(columns->needed, c->last == SIZE_MAX ? c->first : c->last);
    columns->last = dg_max(columns->last, c->last);
}

dg_status columns_parse(column_list *columns, const char *list)
{
    size_t count = 1;
    for (const char *p = list; *p; p++)
        count += *p == ',';
    *columns = (column_list){.at = malloc(count * sizeof(column)), .count = count};
    if (!columns->at)
        return DG_NO_MEMORY;
    for (column *c = columns->at; c < columns->at + count; c++) {
        const dg_span item = {list, strcspn(list, ",")};
        if (!parse_column(c, item))
            return DG_BAD_ARGUMENT;
        include(columns, c);
        columns->has_names |= !c->first;
        list += item.length + 1;
    }
    return DG_OK;
}

static bool is_named(const layout *l, const field *f, dg_span name)
{
    const dg_span text = trimmed(l, f->text);
    size_t at = 0;
    name = trimmed(l, name);
    for (size_t i = 0; i < name.length; i++) {
        if (at >= text.length || text.start[at] != name.start[i])
            return false;
        at += f->quoted && name.start[i] == '"' ? 2 : 1;
    }
    return at == text.length;
}

/* Stores the number of the last field with that name. */
static size_t count_named(const layout *l, const field_list *header, dg_span name, size_t *number)
{
    size_t count = 0;
    for (size_t i = 0; i < header->count; i++) {
        if (is_named(l, &header->at[i], name)) {
            *number = i + 1;
            count++;
        }
    }
    return count;
}

/* A number past the header's last field, such as a year, may be a name too. */
const column *columns_resolve(column_list *columns, const layout *l, const field_list *header,
                              size_t *matches)
{
    columns->needed = columns->last = 0;
    for (column *c = columns->at; c < columns->at + columns->count; c++) {
        size_t number = 0;
        *matches =
            !c->first || c->first > header->count ? count_named(l, header, c->name, &number) : 0;
        if (*matches > 1 || (!*matches && !c->first))
            return c;
        if (*matches) {
            c->first = c->last = number;
            columns->has_names = true;
        }
        include(columns, c);
    }
    return NULL;
}
