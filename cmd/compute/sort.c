#include "compute/sort.h"

#include <stdlib.h>

/* A row is stored as its length and its text. If its key is not exact, its tail follows, and if
 * that is not either, the offset and the length of its number in the text. The counts have 7 bits
 * to a byte, and the top bit of a byte says that another follows. */

static size_t count_size(size_t count)
{
    return count < 128 ? 1 : dg_ceil_div(dg_bit_length(count), 7);
}

static char *put_count(char *out, size_t count)
{
    for (; count >= 128; count >>= 7)
        *out++ = (char)(count | 128);
    *out = (char)count;
    return out + 1;
}

static const char *get_count(const char *p, size_t *count)
{
    *count = 0;
    for (uint32_t shift = 0;; shift += 7) {
        *count |= (size_t)(*p & 127) << shift;
        if (!(*p++ & 128))
            return p;
    }
}

static dg_span text_of(const void *item)
{
    dg_span text;
    text.start = get_count(item, &text.length);
    return text;
}

static uint64_t tail_of(const void *item)
{
    return dg_load64(span_end(text_of(item)));
}

static dg_value read_number(context *c, const void *item)
{
    const compute_settings *const s = c->settings;
    const dg_span text = text_of(item);
    size_t offset, length;
    get_count(get_count(span_end(text) + sizeof(uint64_t), &offset), &length);
    const dg_value x =
        reader_read(s->reader, &c->ws, trimmed(s->layout, (dg_span){text.start + offset, length}));
    return s->is_reversed ? dg_value_neg(x) : x;
}

static void keep_row(context *c, sorter *s, const batch *b, size_t row)
{
    const dg_span text = b->row_texts[row], number = b->texts[row];
    const cell_state state = b->cells.states[row];
    const size_t list = state != CELL_EMPTY           ? NUMBER_ROWS
                        : b->kinds[row] == ROW_HEADER ? HEADER_ROWS
                        : b->kinds[row] == ROW_FOOTER ? FOOTER_ROWS
                                                      : OTHER_ROWS;
    order_keys keys = state == CELL_SHORT  ? order_word_keys(c, &b->cells.words[row])
                      : state == CELL_LONG ? order_keys_of(c, b->cells.values[row])
                                           : (order_keys){0};
    if (c->settings->is_reversed)
        keys = (order_keys){order_opposite(keys.key), order_opposite(keys.tail)};
    const size_t offset = (size_t)(number.start - text.start);
    const size_t tail = order_is_exact(keys.key) ? 0 : sizeof keys.tail;
    const size_t place =
        order_is_exact(keys.tail) ? 0 : count_size(offset) + count_size(number.length);
    char *const item =
        store_take(c->work, &s->texts, count_size(text.length) + text.length + tail + place);
    if (!item)
        return;
    char *const end =
        (char *)memcpy(put_count(item, text.length), text.start, text.length) + text.length;
    if (tail)
        dg_store64(end, keys.tail);
    if (place)
        put_count(put_count(end + tail, offset), number.length);
    entries_add(c->work, &s->lists[list], keys.key, item);
}

size_t sort_add(context *c, sorter *s, batch *b, size_t first, size_t last)
{
    for (size_t row = first; row < last; row++) {
        if (c->settings->reads_money && b->cells.states[row] != CELL_EMPTY)
            context_match_currency(c, &s->currency, b->currencies[row].id);
        keep_row(c, s, b, row);
        if (!context_ok(c)) {
            c->ws.failure.is_fatal = true;
            batch_fail(b, row, &c->ws);
            return row + 1;
        }
    }
    return last;
}

void sort_merge(context *c, sorter *s, sorter *later_share)
{
    store_adopt(&s->texts, &later_share->texts);
    for (size_t i = 0; i < ROW_LISTS; i++)
        entries_move(c->work, &s->lists[i], &later_share->lists[i]);
}

void sort_finish(context *c, sorter *s)
{
    order_sort(c, s->lists[NUMBER_ROWS].at, s->lists[NUMBER_ROWS].count,
               &(item_reader){tail_of, read_number});
}

void sort_results(const context *c, sorter *s, batch *b)
{
    enum { AHEAD = 16 };
    batch_start(b, 1);
    for (; s->list < ROW_LISTS; s->list++, s->next = 0) {
        const entry_list *const list = &s->lists[s->list];
        const bool drops_repeats = c->settings->is_unique && s->list == NUMBER_ROWS;
        for (; s->next < list->count; s->next++) {
            const entry *const e = &list->at[s->next];
            if (b->rows == BATCH_ROWS)
                return;
            __builtin_prefetch(list->at[dg_min(s->next + AHEAD, list->count - 1)].item);
            if (!drops_repeats || !s->next || !order_repeats(e))
                batch_add_row(b, text_of(e->item), ROW_HEADER);
        }
    }
}

void sort_free(sorter *s)
{
    for (size_t i = 0; i < ROW_LISTS; i++)
        free(s->lists[i].at);
    store_free(&s->texts);
}
