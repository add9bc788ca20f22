#include "scan/search.h"

#include "scan/delimiter.h"
#include "scan/names.h"

enum { MOST_LINES = 100 };

/* What a line has of the lists of --field and --by. A number that is past the fields of every line
 * so far may be a name. */
typedef struct {
    size_t names, names_found, numbers, numbers_found;
} tally;

static void count_names(tally *t, const name_index *index, const column_list *list, size_t widest)
{
    size_t number;
    for (const column_range *c = list->at; c < list->at + list->count; c++) {
        const bool may_be_name = c->is_named || c->first > widest;
        const bool is_found = may_be_name && names_find(index, c->name, &number);
        t->names += c->is_named;
        t->names_found += c->is_named && is_found;
        t->numbers += may_be_name && !c->is_named;
        t->numbers_found += is_found && !c->is_named;
    }
}

/* Splits the line into s->fields. */
static tally tally_of(scanner *s, const layout *l, dg_span line, size_t widest)
{
    dg_work *const w = &s->ws.work;
    const dg_mark mark = w->top;
    tally t = {0};
    if (!fields_split(&s->fields, l, line, SIZE_MAX))
        dg_fail(w, DG_NO_MEMORY);
    const name_index index = names_index(w, l, &s->fields);
    count_names(&t, &index, &s->table->columns, dg_max(widest, s->fields.count));
    count_names(&t, &index, &s->table->keys, dg_max(widest, s->fields.count));
    dg_release(w, mark);
    return t;
}

static bool has_all(tally t)
{
    return t.names ? t.names_found == t.names : t.numbers && t.numbers_found == t.numbers;
}

size_t search_delimiter(scanner *s, dg_span line, const char *candidates, char *delimiter)
{
    size_t count = 0;
    for (; *candidates; candidates++) {
        const layout l = delimiter_layout(&s->table->layout, candidates);
        if (has_all(tally_of(s, &l, line, s->table->search.widest))) {
            *delimiter = *candidates;
            count++;
        }
    }
    return count;
}

static bool holds_a_number(scanner *s)
{
    for (size_t i = 0; i < s->fields.count; i++)
        if (reader_accepts(s->table->reader, &s->ws,
                           trimmed(&s->table->layout, s->fields.at[i].text)))
            return true;
    return false;
}

typedef struct {
    bool is_header;
    bool is_by_position; /* no name is left to look for */
    size_t width, names_found;
} finding;

/* Tries each delimiter that parts the line. */
static finding examine(scanner *s, dg_span line, bool is_first)
{
    const table *const t = s->table;
    char delimiters[8] = "";
    if (t->layout.candidates)
        delimiters_in(s, line, delimiters);
    finding f = {0};
    for (const char *p = delimiters; p == delimiters || *p; p++) {
        const layout l = t->layout.candidates ? delimiter_layout(&t->layout, p) : t->layout;
        const tally found = tally_of(s, &l, line, t->search.widest);
        f.is_header |= has_all(found) &&
                       (is_first || s->fields.count > t->search.widest || !holds_a_number(s));
        f.is_by_position |= !found.names && !found.numbers;
        f.width = dg_max(f.width, s->fields.count);
        f.names_found = dg_max(f.names_found, found.names_found);
    }
    return f;
}

/* Under --csv, empty lines and comments may stand above a header that is known only by its place.
 * If numbers follow them at once, the last comment is the header. */
static search_outcome search_by_place(scanner *s, dg_span text, bool is_complete)
{
    table *const t = s->table;
    uint64_t comment = 0;
    for (uint64_t count = 1; t->is_csv && count <= MOST_LINES; count++) {
        if (!text.length)
            return is_complete ? HEADER_FOUND : HEADER_UNKNOWN;
        const record r = record_first(&t->layout, text);
        if (looks_like_comment(&t->layout, r.text)) {
            comment = count;
        } else if (trimmed(&t->layout, r.text).length) {
            if (!fields_split(&s->fields, &t->layout, r.text, SIZE_MAX))
                dg_fail(&s->ws.work, DG_NO_MEMORY);
            t->header_lines = comment && holds_a_number(s) ? comment : count;
            break;
        }
        text = span_after(text, r.size);
    }
    return HEADER_FOUND;
}

/* The text has that many whole records. */
static dg_span after_records(const layout *l, dg_span text, uint64_t count)
{
    return span_after(text, records_skip(l, text, &count));
}

/* Notes a line that is not the header, and whose fields are in s->fields. */
static void pass_line(scanner *s, finding f)
{
    header_search *const search = &s->table->search;
    const bool is_better = f.names_found > search->names_found ||
                           (f.names_found == search->names_found && f.width > search->widest);
    if (!search->lines || (is_better && !holds_a_number(s))) {
        search->likeliest = search->lines;
        search->names_found = f.names_found;
    }
    search->widest = dg_max(search->widest, f.width);
    search->lines++;
}

/* Below the first line, a small number may be a value in a short row and not a name. It is if one
 * of the next lines has that many fields, which makes this HEADER_LACKING. */
static search_outcome confirm_number(scanner *s, dg_span rest, bool is_complete)
{
    const table *const t = s->table;
    if (!t->search.lines || t->columns.has_names || t->keys.has_names ||
        dg_max(t->columns.needed, t->keys.needed) > MOST_LINES)
        return HEADER_FOUND;
    for (uint64_t lines = t->search.lines + 1; lines < MOST_LINES; lines++) {
        if (!rest.length)
            return is_complete ? HEADER_FOUND : HEADER_UNKNOWN;
        const record r = record_first(&t->layout, rest);
        if (examine(s, r.text, false).is_by_position)
            return HEADER_LACKING;
        rest = span_after(rest, r.size);
    }
    return HEADER_FOUND;
}

search_outcome search_header(scanner *s, dg_span text, bool is_complete, record *likeliest)
{
    table *const t = s->table;
    header_search *const search = &t->search;
    dg_span rest = after_records(&t->layout, text, search->lines);
    while (search->lines < MOST_LINES && (rest.length || !is_complete)) {
        if (!rest.length)
            return HEADER_UNKNOWN;
        const record r = record_first(&t->layout, rest);
        const finding f = examine(s, r.text, !search->lines);
        const search_outcome outcome =
            f.is_header ? confirm_number(s, span_after(rest, r.size), is_complete) : HEADER_LACKING;
        if (outcome == HEADER_FOUND)
            t->header_lines = search->lines + 1;
        if (outcome != HEADER_LACKING)
            return outcome;
        if (f.is_by_position || f.is_header)
            break;
        pass_line(s, f);
        rest = span_after(rest, r.size);
    }
    if (t->columns.has_names || t->keys.has_names) {
        *likeliest = record_first(&t->layout, after_records(&t->layout, text, search->likeliest));
        return HEADER_LACKING;
    }
    const search_outcome outcome = search_by_place(s, text, is_complete);
    if (outcome == HEADER_FOUND)
        search->widest = 0; /* the lines that it has seen may be below the header */
    return outcome;
}
