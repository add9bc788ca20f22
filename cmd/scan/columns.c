#include "scan/columns.h"

#include "num/value.h"

#include <stdlib.h>

#define TOO_MANY (DG_MOST_PLACES + 1)

static const char *read_number(const char *p, size_t *number)
{
    if (!is_decimal_digit(*p))
        return p;
    for (*number = 0; is_decimal_digit(*p); p++)
        *number = dg_min(10 * *number + (size_t)(*p - '0'), TOO_MANY);
    return p;
}

/* N, N-M, N-, -M and - are ranges, and anything else is a name. */
static bool parse_range(column_range *c, dg_span item)
{
    *c = (column_range){.first = 1, .last = SIZE_MAX, .name = item};
    const char *p = read_number(item.start, &c->first);
    if (*p == '-')
        p = read_number(p + 1, &c->last);
    else
        c->last = c->first;
    if (p != span_end(item))
        *c = (column_range){.name = item, .is_named = true};
    else if (!item.length || c->first < 1 || c->first > c->last)
        return false;
    return true;
}

dg_status columns_parse(column_list *columns, const char *list)
{
    size_t count = 1;
    for (const char *p = list; *p; p++)
        count += *p == ',';
    *columns = (column_list){.at = calloc(count, sizeof *columns->at), .count = count};
    if (!columns->at)
        return DG_NO_MEMORY;
    for (column_range *c = columns->at; c < columns->at + count; c++) {
        const dg_span item = {list, strcspn(list, ",")};
        if (!parse_range(c, item))
            return DG_BAD_ARGUMENT;
        if (c->first == TOO_MANY || c->last == TOO_MANY)
            columns->beyond = item;
        list += item.length + 1;
    }
    columns_measure(columns);
    return DG_OK;
}

size_t columns_width(const column_list *columns, size_t fields)
{
    size_t width = 0;
    for (const column_range *c = columns->at; c < columns->at + columns->count; c++) {
        const size_t last = dg_min(c->last, fields);
        width = dg_min(width + (last < c->first ? 0 : last + 1 - c->first), TOO_MANY);
    }
    return width;
}

void columns_measure(column_list *columns)
{
    columns->needed = columns->last = 0;
    columns->has_names = false;
    for (const column_range *c = columns->at; c < columns->at + columns->count; c++) {
        columns->needed = dg_max(columns->needed, c->last == SIZE_MAX ? c->first : c->last);
        columns->last = dg_max(columns->last, c->last);
        columns->has_names |= c->is_named;
    }
    columns->width = columns_width(columns, columns->needed);
}

static int by_first_field(const void *a, const void *b)
{
    const size_t x = ((const column_range *)a)->first, y = ((const column_range *)b)->first;
    return (x > y) - (x < y);
}

void columns_sort(column_list *columns)
{
    const size_t needed = columns->needed;
    size_t count = 0, covered = 0;
    qsort(columns->at, columns->count, sizeof *columns->at, by_first_field);
    for (size_t i = 0; i < columns->count; i++) {
        column_range c = columns->at[i];
        if (c.last <= covered)
            continue;
        c.first = dg_max(c.first, covered + 1);
        covered = c.last;
        columns->at[count++] = c;
    }
    columns->count = count;
    columns_measure(columns);
    columns->needed = needed;
    columns->width = columns_width(columns, columns->needed);
}

void columns_close(column_list *columns, size_t last)
{
    for (column_range *c = columns->at; c < columns->at + columns->count; c++)
        if (c->last == SIZE_MAX)
            c->last = dg_max(last, c->first);
    columns_measure(columns);
}
