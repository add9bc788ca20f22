#include "scan/source.h"

#include "scan/words.h"
#include "text/short.h"

#include <errno.h>

static const char padding[2 * DG_SHORT_PADDING];

enum { PADDING = DG_SHORT_PADDING, CACHE_LINE = 64 };

static dg_span contents(const block *b)
{
    return (dg_span){b->store.data + b->start, b->store.length - b->start};
}

/* The text ends with a cache line: a read to anywhere else can take three times as long. */
bool block_fill(block *b, dg_span text)
{
    const dg_span nothing = {padding + PADDING, 0};
    *b = (block){.store = b->store, .text = nothing, .rest = nothing};
    b->store.length = 0;
    char *const room = dg_buffer_reserve(&b->store, text.length + sizeof padding + CACHE_LINE);
    if (!room)
        return false;
    b->start = PADDING + (0 - ((uintptr_t)room + PADDING + text.length)) % CACHE_LINE;
    b->store.length = b->start + text.length;
    memset(room, 0, b->start);
    if (text.length)
        memcpy(room + b->start, text.start, text.length);
    memset(room + b->store.length, 0, PADDING);
    b->text = contents(b);
    return true;
}

/* The LF of a CRLF whose CR has ended the block before. */
static void drop_late_lf(source *s, block *b)
{
    char *const text = b->store.data + b->start;
    if (!s->after_cr || !contents(b).length)
        return;
    s->after_cr = false;
    if (*text == '\n') {
        b->store.length--;
        memmove(text, text + 1, contents(b).length);
    }
}

/* Growing copies the text and touches new memory. So a long line of a file gets much more room than
 * it needs so far, where room that is not used is free. */
static void reserve_ahead(const source *s, block *b, size_t most)
{
    enum { GROWTH = 512 };
    const size_t length = b->store.length, needed = most + PADDING;
    if (s->reserves_ahead && length > SOURCE_MOST_QUOTA && needed >= b->store.capacity - length &&
        s->size > s->bytes)
        dg_buffer_reserve(&b->store,
                          dg_min(dg_min(GROWTH * length, s->longest), s->size - s->bytes) + needed);
}

static input_fault read_more(source *s, block *b, size_t most)
{
    const size_t start = b->store.length;
    reserve_ahead(s, b, most);
    char *const room = dg_buffer_reserve(&b->store, most + PADDING);
    if (!room)
        return INPUT_NO_MEMORY;
    const ssize_t count = s->read(room, most);
    if (count < 0) {
        s->error = errno;
        return INPUT_UNREADABLE;
    }
    s->ended = count == 0;
    s->bytes += (uint64_t)count;
    b->store.length += (size_t)count;
    if ((s->layout && !decode(&s->decoder, &b->store, start)) ||
        !dg_buffer_reserve(&b->store, PADDING)) {
        b->store.length = start;
        return INPUT_NO_MEMORY;
    }
    drop_late_lf(s, b);
    memset(b->store.data + b->store.length, 0, PADDING);
    return s->decoder.fault ? INPUT_UNDECODABLE : INPUT_FINE;
}

/* Only a block's first record can be too long, as the others come from a single read. One that is
 * long and starts with binary data is given up without waiting for the limit. */
static input_fault judge_length(const source *s, dg_span text, size_t before, bool is_whole,
                                const record_search *search)
{
    if (text.length <= SOURCE_LEAST_LONGEST ||
        (is_whole && (!s->layout || text.length <= s->longest)))
        return INPUT_FINE;
    if (!is_whole && before <= SOURCE_LEAST_LONGEST && memchr(text.start, '\0', text.length))
        return INPUT_BINARY;
    if ((is_whole ? record_first(s->layout, text).text : text).length <= s->longest)
        return INPUT_FINE;
    return search->quoted && !is_whole ? INPUT_QUOTE_TOO_LONG : INPUT_TOO_LONG;
}

static size_t whole_size(const source *s, dg_span text, record_search *search)
{
    if (s->ended && !s->fault)
        return text.length;
    return s->layout ? records_size(s->layout, text, search) : words_size(text, &search->searched);
}

/* Returns the size of the whole records after the first `held` bytes. */
static size_t fill(source *s, block *b, size_t held, size_t quota)
{
    record_search search = {0};
    size_t size =
        s->tail_is_due || s->ended ? whole_size(s, span_after(contents(b), held), &search) : 0;
    while (!size && !s->ended && !s->fault) {
        const size_t before = contents(b).length - held;
        s->fault = read_more(s, b, dg_min(dg_max(quota, held + before), SOURCE_MOST_QUOTA));
        const dg_span text = span_after(contents(b), held);
        size = whole_size(s, text, &search);
        const input_fault length_fault = judge_length(s, text, before, size > 0, &search);
        if (length_fault) {
            s->fault = length_fault;
            return 0;
        }
    }
    return size;
}

static void keep_tail(source *s, dg_span text)
{
    s->tail.length = s->held = 0;
    s->tail_is_due = false;
    if (!dg_buffer_append(&s->tail, text.start, text.length))
        s->fault = INPUT_NO_MEMORY;
}

void source_read(source *s, block *b, size_t quota)
{
    if (block_fill(b, (dg_span){s->tail.data, s->tail.length})) {
        const size_t size = s->held + fill(s, b, s->held, quota);
        b->text = (dg_span){contents(b).start, size};
        b->rest = span_after(contents(b), size);
        s->after_cr = s->layout && size && !b->rest.length && span_end(b->text)[-1] == '\r';
        if (!s->fault)
            keep_tail(s, b->rest);
    } else {
        s->fault = INPUT_NO_MEMORY;
    }
    b->is_last = s->ended = s->ended || s->fault;
    b->bytes = s->bytes;
    b->fault = s->fault;
    b->error = s->error;
    b->cause = s->decoder.fault;
}

void source_unread(source *s, const block *b, const char *start, bool wants_more)
{
    keep_tail(s, span_between(start, span_end(b->rest)));
    s->after_cr &= !s->tail.length;
    s->tail_is_due = !wants_more;
    s->held = wants_more && s->tail.length ? span_between(start, span_end(b->text)).length : 0;
}

void source_free(source *s)
{
    dg_buffer_free(&s->decoder.waiting);
    dg_buffer_free(&s->tail);
}
