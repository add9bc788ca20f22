/* Standard input, in blocks of whole records. */
#ifndef SOURCE_H
#define SOURCE_H

#include "scan/decode.h"
#include "scan/record.h"

#include <sys/types.h>

/* What stands in the way of the record after a block. */
typedef enum {
    INPUT_FINE,
    INPUT_UNREADABLE, /* see `error` */
    INPUT_NO_MEMORY,
    INPUT_UNDECODABLE, /* see `cause` */
    INPUT_BINARY,
    INPUT_TOO_LONG,
    INPUT_QUOTE_TOO_LONG
} input_fault;

/* Starts as all zeros, and may be used again. */
typedef struct {
    dg_buffer store;
    size_t start;   /* of the text in it */
    dg_span text;   /* with DG_SHORT_PADDING readable bytes on either side */
    uint64_t bytes; /* read so far */
    bool is_last, is_footer;
    input_fault fault; /* only the last block can have one */
    dg_span rest;      /* the start of the record at fault */
    int error;
    const char *cause;
} block;

/* Makes a copy of `text` the text of a block. Returns false if memory runs out. */
bool block_fill(block *b, dg_span text);

/* Starts as all zeros but for the first five. */
typedef struct {
    const layout *layout; /* NULL for text that is not decoded, and is cut between any two words */
    size_t longest;       /* bytes of a record */
    ssize_t (*read)(void *bytes, size_t most);
    uint64_t size;       /* of the input, or 0 if that is not known */
    bool reserves_ahead; /* memory that is never touched costs nothing */
    decoder decoder;
    dg_buffer tail;   /* read, but not yet given out */
    bool tail_is_due; /* it may hold records that are not to wait for a read */
    size_t held;      /* bytes of whole records at its front that are to wait for one more */
    uint64_t bytes;
    bool after_cr, ended;
    input_fault fault;
    int error;
} source;

enum { SOURCE_MOST_QUOTA = 256 << 10, SOURCE_LEAST_LONGEST = 1 << 20 };

static inline size_t source_longest(size_t max_digits)
{
    return dg_max(4 * max_digits, SOURCE_LEAST_LONGEST);
}

/* Reads `quota` bytes at a time, until there is a record: it never waits while it has one to give.
 * The last block may be empty. */
void source_read(source *s, block *b, size_t quota);

/* Takes back the latest block from `start` on. The next block has that text again, cut by the
 * layout as it is then; if `wants_more`, with at least one more record. */
void source_unread(source *s, const block *b, const char *start, bool wants_more);

void source_free(source *s);

#endif
