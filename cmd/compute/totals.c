#include "compute/totals.h"

#include "compute/map.h"

/* With --money, what follows the reducer's state. */
typedef struct {
    uint64_t id;
    dg_span first; /* the amount that showed it; its block lasts until a share is merged */
} list_currency;

static size_t state_size(const context *c)
{
    return dg_ceil_div(c->settings->op.reduce.size, 16) * 16;
}

static size_t list_size(const context *c)
{
    return state_size(c) +
           (c->settings->reads_money ? dg_ceil_div(sizeof(list_currency), 16) * 16 : 0);
}

static list_currency *currency_of(const context *c, char *list)
{
    return (void *)(list + state_size(c));
}

static char *lists_of(context *c, totals *t, dg_span key, size_t width)
{
    t->width = width;
    t->groups.record_size = width * list_size(c);
    return !c->settings->has_keys && t->groups.count ? groups_record(&t->groups, 0)
                                                     : groups_find(c->work, &t->groups, key);
}

static void match_currency(context *c, list_currency *known, uint64_t id, dg_span text)
{
    if (id && !known->id)
        known->first = text;
    context_match_currency(c, &known->id, id);
    if (!context_ok(c) && !c->ws.failure.culprit.start)
        c->ws.failure.culprit = text;
}

/* How many cells from `cell` on, up to `end`, are short and have no currency to see to. */
static size_t count_plain(const context *c, const batch *b, char *list, size_t cell, size_t end)
{
    end = end_of_run(b->cells.states, cell, end);
    if (!c->settings->reads_money)
        return end - cell;
    const uint64_t known = currency_of(c, list)->id;
    size_t i = cell;
    while (i < end && (b->currencies[i].id == known || !b->currencies[i].id))
        i++;
    return i - cell;
}

/* To leave out a good number would make the total wrong, so --invalid has no say in that. */
static void add_cell(context *c, const batch *b, char *list, size_t cell)
{
    const dg_mark mark = c->work->top;
    const dg_value x = context_cell(c, b, cell);
    const bool is_admitted = context_ok(c);
    if (is_admitted && c->settings->reads_money)
        match_currency(c, currency_of(c, list), b->currencies[cell].id, b->texts[cell]);
    if (context_ok(c))
        c->settings->op.reduce.add(c, list, x);
    dg_release(c->work, mark);
    c->ws.failure.is_fatal = is_admitted && !context_ok(c);
}

/* Adds the cells from `cell` to `end` - 1 to one list. Returns `end`, or the one that has failed.
 */
DG_INLINE size_t add_cells(context *c, const batch *b, char *list, size_t cell, size_t end)
{
    for (; cell < end; cell++) {
        const size_t count = count_plain(c, b, list, cell, end);
        cell += count ? c->settings->op.reduce.add_words(c, list, &b->cells.words[cell], count) : 0;
        c->ws.failure.is_fatal = !context_ok(c);
        if (cell == end)
            break;
        if (context_ok(c) && b->cells.states[cell] != CELL_EMPTY)
            add_cell(c, b, list, cell);
        if (!context_ok(c))
            return cell;
    }
    return end;
}

static bool holds_number(const batch *b, size_t row)
{
    for (size_t cell = row * b->width; cell < (row + 1) * b->width; cell++)
        if (b->cells.states[cell] != CELL_EMPTY)
            return true;
    return false;
}

/* A method may refuse a number, and the others of its row must then be left out too. */
static size_t admit_row(context *c, const batch *b, size_t row)
{
    size_t cell = row * b->width;
    for (; cell < (row + 1) * b->width; cell++)
        if (b->cells.states[cell] != CELL_EMPTY && (context_cell(c, b, cell), !context_ok(c)))
            break;
    return cell;
}

/* Adds the leading rows that have only short cells, a column at a time. Returns the next row. */
static size_t add_columns(context *c, char *list, const batch *b, size_t first, size_t last)
{
    const size_t width = b->width;
    size_t count = end_of_run(b->cells.states, first * width, last * width) / width - first;
    for (size_t k = 0; count && k < width; k++, list += list_size(c)) {
        dg_word words[BATCH_ROWS];
        for (size_t i = 0; i < count; i++)
            words[i] = b->cells.words[(first + i) * width + k];
        c->settings->op.reduce.add_words(c, list, words, count);
    }
    c->ws.failure.is_fatal = !context_ok(c);
    return first + count;
}

/* Whether all words go to the same lists, and only a lack of memory can stop them. */
static bool takes_columns(const context *c)
{
    const compute_settings *const s = c->settings;
    return !s->has_keys && !s->reads_money && !s->op.finish && !s->op.combine.multiplies &&
           !c->hand;
}

/* Returns the cell after the last row, or the one that has failed. */
static size_t add_rows(context *c, totals *t, const batch *b, size_t first, size_t last)
{
    const size_t size = list_size(c), width = b->width;
    const bool has_keys = c->settings->has_keys, by_columns = takes_columns(c);
    for (size_t row = first, next; row < last; row = dg_max(next, row + 1)) {
        next = row;
        if (!holds_number(b, row))
            continue;
        const size_t start = row * width, admitted = c->hand ? admit_row(c, b, row) : start;
        char *list =
            context_ok(c) ? lists_of(c, t, has_keys ? b->keys[row] : span_of(""), width) : NULL;
        if (!list)
            return dg_min(admitted, start + width - 1);
        if (width == 1 && !has_keys)
            return add_cells(c, b, list, row, last);
        if (by_columns && (next = add_columns(c, list, b, row, last), !context_ok(c)))
            return start;
        for (size_t cell = start; next == row && cell < start + width; cell++, list += size)
            if (add_cells(c, b, list, cell, cell + 1) == cell)
                return cell;
    }
    return last * width;
}

size_t totals_add(context *c, totals *t, batch *b, size_t first, size_t last)
{
    const compute_settings *const s = c->settings;
    if (s->may_have_total_row && s->op.reduce.sum && !c->hand)
        total_row_note(c, &t->last_row, b, first, last);
    const size_t cell = add_rows(c, t, b, first, last);
    if (context_ok(c))
        return last;
    c->ws.failure.culprit = trimmed(s->layout, b->texts[cell]);
    batch_fail(b, cell / b->width, &c->ws);
    return cell / b->width + 1;
}

static void release_lists(const context *c, totals *t)
{
    for (size_t i = 0; i < t->groups.count; i++)
        for (size_t k = 0; k < t->width; k++)
            c->settings->op.reduce.release(c, groups_record(&t->groups, i) + k * list_size(c));
}

/* Of the amounts in a share whose currency does not match, the first is the culprit. */
static void merge_currency(const context *c, char *list, char *later, dg_span *culprit)
{
    list_currency *const known = currency_of(c, list), *const other = currency_of(c, later);
    if (!known->id)
        known->id = other->id;
    else if (other->id && other->id != known->id &&
             (!culprit->start || other->first.start < culprit->start))
        *culprit = other->first;
}

void totals_merge(context *c, totals *t, totals *later_share)
{
    const size_t size = list_size(c);
    dg_span culprit = {0};
    for (size_t i = 0; i < later_share->groups.count && context_ok(c); i++) {
        char *const lists = lists_of(c, t, groups_key(&later_share->groups, i), later_share->width);
        for (size_t k = 0; lists && k < t->width; k++) {
            char *const later = groups_record(&later_share->groups, i) + k * size;
            if (c->settings->reads_money)
                merge_currency(c, lists + k * size, later, &culprit);
            c->settings->op.reduce.merge(c, lists + k * size, later);
        }
    }
    if (culprit.start)
        match_currency(c, &(list_currency){.id = UINT64_MAX}, 1,
                       trimmed(c->settings->layout, culprit));
    release_lists(c, later_share);
    groups_clear(&later_share->groups);
    total_row_merge(&t->last_row, &later_share->last_row);
}

bool totals_include_total_row(context *c, const totals *t)
{
    const total_row *const r = &t->last_row;
    const dg_mark mark = c->work->top;
    dg_value sum;
    const bool includes = r->is_labelled &&
                          c->settings->op.reduce.sum(
                              c, groups_record(&t->groups, 0) + r->column * list_size(c), &sum) &&
                          total_row_doubles(c, r, sum);
    dg_release(c->work, mark);
    return includes && context_ok(c);
}

void totals_results(context *c, totals *t, size_t width, batch *b)
{
    dg_work_finish(c->work);
    if (!batch_start(b, width)) {
        batch_start(b, 1);
        dg_fail(c->work, DG_NO_MEMORY);
    } else if (!c->settings->has_keys && !t->next) {
        lists_of(c, t, span_of(""), width);
    }
    for (; context_ok(c) && t->next < t->groups.count && b->rows < batch_most_rows(b) &&
           !(b->rows && map_is_full(c));
         t->next++) {
        for (size_t k = 0; k < width && context_ok(c); k++) {
            const dg_mark mark = c->work->top;
            dg_value results[MOST_RESULTS];
            c->settings->op.reduce.finish(c, groups_record(&t->groups, t->next) + k * list_size(c),
                                          results);
            map_store(c, b, b->rows * width + k, results, mark);
        }
        b->row_texts[b->rows++] = groups_key(&t->groups, t->next);
    }
}

void totals_free(const context *c, totals *t)
{
    release_lists(c, t);
    groups_free(&t->groups);
    dg_buffer_free(&t->last_row.number.store);
}
