#include "scan/names.h"

#include <stdio.h>
#include <stdlib.h>

struct name_entry {
    uint64_t hash;
    size_t field;
};

/* A name that is being read, a byte or a character at a time. */
typedef struct {
    dg_span rest;
    bool is_quoted, is_loose;
} spelling;

static uint32_t next_unit(spelling *s)
{
    uint32_t code = (uint8_t)*s->rest.start;
    size_t length = s->is_quoted && code == '"' && s->rest.length > 1 ? 2 : 1;
    if (s->is_loose && code >= 0x80)
        length = utf8_or_legacy(s->rest, &code);
    s->rest = span_after(s->rest, length);
    return s->is_loose && is_ascii_letter(code) ? code | ('a' - 'A') : code;
}

/* FNV-1a */
static uint64_t hash_of(spelling s)
{
    uint64_t hash = 0xCBF29CE484222325;
    while (s.rest.length)
        hash = (hash ^ next_unit(&s)) * 0x100000001B3;
    return hash;
}

static bool are_same(spelling a, spelling b)
{
    while (a.rest.length && b.rest.length)
        if (next_unit(&a) != next_unit(&b))
            return false;
    return !a.rest.length && !b.rest.length;
}

static spelling spelling_of(const name_index *index, size_t i, bool is_loose)
{
    const field *const f = &index->header->at[i];
    return (spelling){trimmed(index->layout, f->text), f->quoted, is_loose};
}

static int by_hash(const void *a, const void *b)
{
    const uint64_t x = ((const name_entry *)a)->hash, y = ((const name_entry *)b)->hash;
    return (x > y) - (x < y);
}

static name_entry *sorted_entries(dg_work *w, const name_index *index, bool is_loose)
{
    const size_t count = index->header->count;
    name_entry *const entries = dg_take(w, count, sizeof *entries);
    for (size_t i = 0; entries && i < count; i++)
        entries[i] = (name_entry){hash_of(spelling_of(index, i, is_loose)), i};
    if (entries)
        qsort(entries, count, sizeof *entries, by_hash);
    return entries;
}

name_index names_index(dg_work *w, const layout *l, const field_list *header)
{
    name_index index = {l, header, NULL, NULL};
    index.exact = sorted_entries(w, &index, false);
    index.loose = sorted_entries(w, &index, true);
    return index;
}

static size_t find_in(const name_index *index, const name_entry *entries, spelling name,
                      size_t *number)
{
    const uint64_t hash = hash_of(name);
    const size_t count = entries ? index->header->count : 0;
    size_t i = 0, matches = 0;
    for (size_t end = count; i < end;) {
        const size_t middle = i + (end - i) / 2;
        if (entries[middle].hash < hash)
            i = middle + 1;
        else
            end = middle;
    }
    for (; i < count && entries[i].hash == hash && matches < 2; i++) {
        if (are_same(name, spelling_of(index, entries[i].field, name.is_loose))) {
            *number = entries[i].field + 1;
            matches++;
        }
    }
    return matches;
}

size_t names_find(const name_index *index, dg_span name, size_t *number)
{
    name = trimmed(index->layout, name);
    const size_t matches = find_in(index, index->exact, (spelling){name, false, false}, number);
    return matches ? matches : find_in(index, index->loose, (spelling){name, false, true}, number);
}

const column_range *names_resolve(workspace *ws, const name_index *index, column_list *columns,
                                  size_t widest)
{
    for (column_range *c = columns->at; c < columns->at + columns->count && workspace_ok(ws); c++) {
        size_t number = 0;
        const size_t matches =
            c->is_named || c->first > widest ? names_find(index, c->name, &number) : 0;
        if (matches > 1)
            refuse(ws, "several fields are named %s; choose one by its number", show(c->name).text);
        else if (matches)
            *c = (column_range){number, number, c->name, true};
        else if (c->is_named)
            return c;
    }
    columns_measure(columns);
    return NULL;
}

void names_list(const name_index *index, char *out, size_t size)
{
    enum { REST = 32 }; /* bytes kept for the count of those that do not fit */
    size_t used = 0, i = 0;
    *out = '\0';
    for (; i < index->header->count; i++) {
        const shown name = show(trimmed(index->layout, index->header->at[i].text));
        if (used + strlen(name.text) + REST >= size)
            break;
        used += (size_t)snprintf(out + used, size - used, "%s%s", i ? ", " : "", name.text);
    }
    if (i < index->header->count)
        snprintf(out + used, size - used, " and %zu more", index->header->count - i);
}
