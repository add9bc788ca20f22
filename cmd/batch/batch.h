/* What the stages hand on: some hundreds of rows, each with the same number of cells.
 *
 * Scan fills a batch. Each later stage takes a range of its rows and returns the row before which
 * it has stopped: a stage stops early when it holds much memory, and after a row that it has marked
 * as bad. So nothing is computed beyond a failure, and long numbers pass a few at a time. */
#ifndef BATCH_H
#define BATCH_H

#include "batch/workspace.h"
#include "num/word.h"

enum { BATCH_ROWS = 256, BATCH_CELLS = 512, MOST_RESULTS = 8 };

typedef enum {
    ROW_DATA,
    ROW_BLANK, /* an empty line or a comment */
    ROW_HEADER,
    ROW_FOOTER,
    ROW_BAD
} row_kind;

typedef enum {
    CELL_SHORT,  /* a word */
    CELL_UNREAD, /* still a text */
    CELL_LONG,   /* a dg_value */
    CELL_EMPTY
} cell_state;

/* Numbers. Only the array that a state names is filled at its index. */
typedef struct {
    uint8_t *states;
    dg_word *words;
    dg_value *values;
} column;

/* The mark of an amount of money. */
typedef struct {
    uint64_t id;  /* the same for the same mark in any encoding; 0 if there is none */
    dg_span text; /* with the blanks between it and the number */
    bool is_before;
} currency;

/* Input that is read as it always was, but has a likelier second reading. Each kind is told once.
 */
typedef enum {
    DOUBT_HEADER,
    DOUBT_COMMENT,
    DOUBT_QUOTED_TAB,
    DOUBT_COLUMN,
    DOUBT_DECIMAL,
    DOUBT_SEPARATOR,
    DOUBT_TOTAL,
    DOUBT_KINDS
} doubt_kind;

typedef struct {
    size_t row;
    dg_span culprit;
    size_t field; /* that may have been meant, for DOUBT_COLUMN */
} doubt;

typedef struct {
    size_t rows, width; /* cell k of row r has the index r * width + k */
    uint64_t lines;
    bool is_first; /* no row of data has come before */
    uint8_t kinds[BATCH_ROWS];

    /* Of each cell. A row that is not ROW_DATA has cells too, and they end up empty. */
    const dg_span *texts; /* without quotes; DG_SHORT_PADDING bytes on either side are readable */
    dg_span *fields;      /* room for those, which are the rows' own if there are no fields */
    dg_span *replaced;    /* what a result would replace; it starts at NULL if that is the number */
    currency *currencies;
    column cells;

    /* `arity` for each cell or, where a row's numbers are combined, for each row. With an arity of
     * 1 they take the place of the cells. Parsed words have places in the input base, and these in
     * the output base. */
    size_t arity;
    column results;
    dg_buffer spelt; /* the text of each, with a newline; an empty result has not even that */
    size_t *starts;  /* of those texts, and one more */

    /* Each stage has marked at most one row, and an earlier one than the stages before it. */
    size_t failure_count;
    uint32_t pending_doubts, settled_doubts; /* sets of kinds */

    size_t capacity; /* of cells */
    void *memory;
    dg_span row_texts[BATCH_ROWS]; /* without their last line end */
    dg_span keys[BATCH_ROWS];      /* of --by, as they are to be written */
    doubt doubts[DOUBT_KINDS];
    failure failures[4];
} batch;

/* `cells` bounds those of all the input. Returns false if memory runs out. */
bool batch_init(batch *b, size_t cells, size_t arity, bool is_quiet);
void batch_free(batch *b);

/* Empties the batch. Returns false if memory runs out, which it cannot for the cells that
 * it was made for. */
bool batch_start(batch *b, size_t width);

static inline size_t batch_most_rows(const batch *b)
{
    return b->width <= BATCH_CELLS / BATCH_ROWS ? BATCH_ROWS : dg_max(BATCH_CELLS / b->width, 1);
}

/* Appends a row whose cells are empty. */
void batch_add_row(batch *b, dg_span text, row_kind kind);

/* Makes a row bad, with the failure of a workspace. */
void batch_fail(batch *b, size_t row, workspace *ws);

static inline bool batch_heeds(const batch *b, doubt_kind kind)
{
    return !(b->settled_doubts >> kind & 1);
}

void batch_doubt(batch *b, doubt_kind kind, doubt d);

/* The first index from `first` on at which `bytes` is not 0 (ROW_DATA, CELL_SHORT), or `last`. */
static inline size_t end_of_run(const uint8_t *bytes, size_t first, size_t last)
{
    for (; last - first >= 8 && !dg_load64(bytes + first); first += 8)
        ;
    while (first < last && !bytes[first])
        first++;
    return first;
}

#endif
