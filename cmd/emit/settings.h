/* What is written for a row, and what becomes of a bad one. */
#ifndef EMIT_SETTINGS_H
#define EMIT_SETTINGS_H

#include "batch/batch.h"
#include "batch/layout.h"

typedef enum {
    EMIT_NOTHING, /* the rows go into a total */
    EMIT_RESULTS, /* a line with the results of the row, or of its one cell */
    EMIT_SPLICED, /* the row, with results in the place of its numbers */
    EMIT_MATCHES, /* the row, if its results are true */
    EMIT_TOTALS   /* the row's text if it is a key, and the results of all its cells */
} emit_mode;

/* In the order of their names in the table of options. */
typedef enum { INVALID_ABORT, INVALID_FAIL, INVALID_WARN, INVALID_IGNORE } invalid_mode;

typedef struct {
    emit_mode mode;
    const layout *layout;
    bool is_by_row;     /* rows have results, and not cells */
    bool drops_header;  /* and the footer: the columns that they describe are gone */
    bool has_line_ends; /* the rows' texts have theirs already */
    bool has_keys;
    bool ends_working;       /* of --steps, with each answer */
    bool has_truths;         /* results are 1 or 0 */
    bool results_are_fields; /* several of one cell are parted by the delimiter, not by a space */
    bool labels_results;     /* each has a line, which starts with its name */
    const char *names[MOST_RESULTS + 1]; /* of the results, if they have any; NULL ends them */
    uint32_t amounts;   /* the set of results that keep the currency of their cell */
    bool may_hold[256]; /* the bytes that a result may hold */
    invalid_mode invalid;
    exit_status bad_status;
    size_t max_digits;
} emit_settings;

#endif
