#include "input/source.h"

#include "text/lines.h"

#include <errno.h>

static const char padding[DG_LINES_PADDING];

static dg_span contents(const block *b)
{
    return (dg_span){b->store.data + sizeof padding, b->store.length - sizeof padding};
}

/* The LF of a CRLF whose CR has ended the block before. */
static void drop_late_lf(source *s, block *b)
{
    char *const text = b->store.data + sizeof padding;
    if (!s->after_cr || !contents(b).length)
        return;
    s->after_cr = false;
    if (*text == '\n') {
        b->store.length--;
        memmove(text, text + 1, contents(b).length);
    }
}

/* Growing copies the text and touches new memory, while room that is not used costs nothing. So a
 * long line of a file gets much more than it needs so far, if that is to be had. */
static void reserve_ahead(const source *s, block *b, size_t most)
{
    enum { GROWTH = 64 };
    const size_t length = b->store.length, needed = most + sizeof padding;
    if (length > SOURCE_MOST_QUOTA && needed >= b->store.capacity - length && s->size > s->bytes)
        dg_buffer_reserve(&b->store,
                          dg_min(dg_min(GROWTH * length, s->longest), s->size - s->bytes) + needed);
}

static input_fault read_more(source *s, block *b, size_t most)
{
    const size_t start = b->store.length;
    reserve_ahead(s, b, most);
    char *const room = dg_buffer_reserve(&b->store, most + sizeof padding);
    if (!room)
        return INPUT_NO_MEMORY;
    const ssize_t count = s->read(room, most);
    if (count < 0) {
        b->error = errno;
        return INPUT_UNREADABLE;
    }
    s->ended = count == 0;
    s->bytes += (uint64_t)count;
    b->store.length += (size_t)count;
    if (!decode(&s->decoder, &b->store, start)) {
        b->store.length = start;
        return INPUT_NO_MEMORY;
    }
    drop_late_lf(s, b);
    b->cause = s->decoder.fault;
    return b->cause ? INPUT_UNDECODABLE : INPUT_FINE;
}

/* Only a block's first record can be too long, as the others come from a single read. One that is
 * long and starts with binary data is given up without waiting for the limit. */
static input_fault judge_length(const source *s, dg_span text, size_t before, bool is_whole,
                                const record_search *search)
{
    if (text.length <= SOURCE_LEAST_LONGEST)
        return INPUT_FINE;
    record first = {.text = text};
    if (is_whole && text.length > s->longest)
        record_find(s->layout, text, true, &(record_search){0}, &first);
    if (!is_whole && before <= SOURCE_LEAST_LONGEST && memchr(text.start, '\0', text.length))
        return INPUT_BINARY;
    if (first.text.length <= s->longest)
        return INPUT_FINE;
    return search->quoted && !is_whole ? INPUT_QUOTE_TOO_LONG : INPUT_TOO_LONG;
}

/* Returns the size of the whole records. */
static size_t fill(source *s, block *b, size_t quota)
{
    record_search search = {0};
    size_t size = 0;
    while (!size && !s->ended && !b->fault) {
        const size_t before = contents(b).length;
        b->fault = read_more(s, b, dg_min(dg_max(quota, before), SOURCE_MOST_QUOTA));
        const dg_span text = contents(b);
        size = s->ended && !b->fault ? text.length : records_size(s->layout, text, &search);
        const input_fault length_fault = judge_length(s, text, before, size > 0, &search);
        if (length_fault) {
            b->fault = length_fault;
            return 0;
        }
    }
    return size;
}

/* Pads the text, and keeps what follows its first `size` bytes for the next block. */
static bool cut(source *s, block *b, size_t size)
{
    char *const end = dg_buffer_reserve(&b->store, sizeof padding);
    if (!end)
        return false;
    memcpy(end, padding, sizeof padding);
    b->text = (dg_span){contents(b).start, size};
    b->rest = span_between(span_end(b->text), end);
    s->after_cr = size && !b->rest.length && end[-1] == '\r';
    s->tail.length = 0;
    return b->fault || dg_buffer_append(&s->tail, b->rest.start, b->rest.length);
}

void source_read(source *s, block *b, size_t quota)
{
    *b = (block){.store = b->store, .text = {padding, 0}, .rest = {padding, 0}};
    b->store.length = 0;
    if (!dg_buffer_append(&b->store, padding, sizeof padding) ||
        !dg_buffer_append(&b->store, s->tail.data, s->tail.length) || !cut(s, b, fill(s, b, quota)))
        b->fault = INPUT_NO_MEMORY;
    b->bytes = s->bytes;
    s->ended |= b->fault != INPUT_FINE;
}

void source_free(source *s)
{
    dg_buffer_free(&s->decoder.waiting);
    dg_buffer_free(&s->tail);
}
