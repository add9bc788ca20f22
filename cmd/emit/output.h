/* One thread's way to standard output and standard error. Blocks of input take turns at them, and
 * what a thread has before its turn waits in a buffer. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "system/span.h"

/* What the threads share. Only the one that has the turn may touch it. Starts as all zeros. */
typedef struct {
    uint64_t lines;  /* before the block in turn */
    uint32_t warned; /* the kinds of doubt that have been told */
} output_history;

typedef struct {
    dg_buffer pending;
    bool holds_all; /* nothing may be written before the next flush: there is to be no partial
                       result */
    void (*await_turn)(void *owner);
    void *owner;
    output_history *history;

    const char *block; /* the start of the text in hand; NULL if that is no input */
    bool counts_only_lf;
    const char *counted; /* up to here its lines are known */
    uint64_t counted_lines;

    bool has_passed_bad, has_true, has_false; /* rows and verdicts so far */
} output;

/* Takes the turn, and writes what is pending. */
void output_flush(output *o);

/* Appends any text; if that is long, or memory runs out, it is written at once instead. */
void output_append(output *o, dg_span text);

/* The same for a text after which 32 bytes are readable. */
DG_INLINE void output_put(output *o, dg_span text)
{
    enum { STEP = 32, LONGEST = 8 * STEP };
    const size_t length = o->pending.length;
    if (text.length > LONGEST || o->pending.capacity - length < LONGEST + STEP) {
        output_append(o, text);
        return;
    }
    char *const out = o->pending.data + length;
    size_t done = 0;
    do
        memcpy(out + done, text.start + done, STEP);
    while ((done += STEP) < text.length);
    o->pending.length = length + text.length;
}

DG_INLINE void output_put_byte(output *o, char byte)
{
    const size_t length = o->pending.length;
    if (length == o->pending.capacity) {
        output_append(o, (dg_span){&byte, 1});
        return;
    }
    o->pending.data[length] = byte;
    o->pending.length = length + 1;
}

/* The number of the line that holds a byte of the block. The thread has the turn. */
uint64_t output_line_at(output *o, const char *p);

#endif
