/* Standard input, in blocks of whole records. */
#ifndef SOURCE_H
#define SOURCE_H

#include "input/decode.h"
#include "input/record.h"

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
    dg_span text;   /* with DG_LINES_PADDING readable bytes on either side */
    uint64_t bytes; /* read so far */
    input_fault fault;
    dg_span rest; /* the start of the record at fault */
    int error;
    const char *cause;
} block;

/* Starts as all zeros but for the first four. */
typedef struct {
    const layout *layout;
    size_t longest; /* bytes of a record */
    ssize_t (*read)(void *bytes, size_t most);
    uint64_t size; /* of the input, or 0 if that is not known */
    decoder decoder;
    dg_buffer tail; /* read, but not yet a whole record */
    uint64_t bytes;
    bool after_cr, ended;
} source;

enum { SOURCE_MOST_QUOTA = 256 << 10, SOURCE_LEAST_LONGEST = 1 << 20 };

static inline size_t source_longest(size_t max_digits)
{
    return dg_max(4 * max_digits, SOURCE_LEAST_LONGEST);
}

/* Reads `quota` bytes at a time, until there is a record: it never waits while it has one to give.
 * The block that ends the source may be empty, and only that one can have a fault. */
void source_read(source *s, block *b, size_t quota);
void source_free(source *s);

#endif
