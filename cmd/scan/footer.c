#include "scan/footer.h"

#include "text/short.h"

/* The empty lines that a complete text ends with; all its records if it has no others. */
static uint64_t count_last_empties(const layout *l, dg_span text, uint64_t records)
{
    const dg_span rest = trimmed(l, text);
    if (!rest.length)
        return records;
    uint64_t lines = 0;
    for (dg_span after = span_between(span_end(rest), span_end(text)); after.length; lines++)
        after = span_after(after, record_first(l, after).size);
    return dg_min(lines ? lines - 1 : 0, records - 1);
}

static bool is_bare_line_ends(dg_span text)
{
    while (text.length && is_line_end(*text.start))
        text = span_after(text, 1);
    return !text.length;
}

/* A CR at the end gets an LF, or it would make a pair with that of a later empty line. */
static bool append(footer *f, dg_span text)
{
    if (f->head > f->queue.length / 2) {
        f->queue.length -= f->head;
        memmove(f->queue.data, f->queue.data + f->head, f->queue.length);
        f->head = 0;
    }
    if (!dg_buffer_reserve(&f->queue, text.length + 1 + DG_SHORT_PADDING))
        return false;
    dg_buffer_append(&f->queue, text.start, text.length);
    dg_buffer_append(&f->queue, "\n", text.length && span_end(text)[-1] == '\r');
    memset(f->queue.data + f->queue.length, 0, DG_SHORT_PADDING);
    return true;
}

static void enqueue(footer *f, const layout *l)
{
    const dg_span text = f->input.text;
    uint64_t records = UINT64_MAX;
    records_skip(l, text, &records);
    if (f->empties >= f->wanted && is_bare_line_ends(text) &&
        (!f->gap || f->records_before_gap == f->records)) {
        f->gap += records;
        f->records_before_gap = f->records;
    } else if (append(f, text)) {
        const uint64_t empties = count_last_empties(l, text, records);
        f->empties = empties + (empties == records ? f->empties : 0);
        f->records += records;
    } else {
        f->input.fault = INPUT_NO_MEMORY;
        f->input.is_last = true;
    }
}

static bool give_records(footer *f, const layout *l, block *b, uint64_t count)
{
    const dg_span held = {f->queue.data ? f->queue.data + f->head : "", f->queue.length - f->head};
    const size_t size = count ? records_skip(l, held, &count) : 0;
    f->head += size;
    f->records -= count;
    f->records_before_gap -= dg_min(count, f->records_before_gap);
    return block_fill(b, (dg_span){held.start, size});
}

static bool give_gap(footer *f, block *b)
{
    char newlines[4096];
    const size_t count = dg_min(f->gap, sizeof newlines);
    f->gap -= count;
    return block_fill(b, (dg_span){memset(newlines, '\n', count), count});
}

/* The records that cannot be part of the footer any more. */
static uint64_t count_due(const footer *f)
{
    const uint64_t counted = f->records - dg_min(f->empties, f->records);
    return counted > f->wanted ? counted - f->wanted : 0;
}

/* Whether the input has gone on after the gap, or has ended. */
static bool gap_is_closed(const footer *f)
{
    return f->gap && (f->input.is_last || f->records - f->records_before_gap > f->empties);
}

void footer_read(footer *f, source *s, block *b, size_t quota)
{
    if (!f->input.is_last && !count_due(f) && !gap_is_closed(f)) {
        source_read(s, &f->input, quota);
        enqueue(f, s->layout);
    }
    const bool is_footer = f->input.is_last && !count_due(f);
    uint64_t count = is_footer && !f->input.fault ? f->records : count_due(f);
    if (gap_is_closed(f) && (!is_footer || !f->input.fault))
        count = dg_min(count ? count : UINT64_MAX, f->records_before_gap);
    const bool gives_gap = gap_is_closed(f) && !f->records_before_gap;
    const bool has_memory = gives_gap ? give_gap(f, b) : give_records(f, s->layout, b, count);
    b->bytes = f->input.bytes;
    b->is_footer = is_footer;
    b->is_last = !has_memory || (is_footer && (f->input.fault || (!f->records && !f->gap)));
    if (b->is_last) {
        b->fault = has_memory ? f->input.fault : INPUT_NO_MEMORY;
        b->rest = f->input.rest;
        b->error = f->input.error;
        b->cause = f->input.cause;
    }
}

void footer_free(footer *f)
{
    dg_buffer_free(&f->queue);
    dg_buffer_free(&f->input.store);
}
