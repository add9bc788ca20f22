/* The fourth stage: from results to their texts. */
#ifndef FORMAT_H
#define FORMAT_H

#include "batch/batch.h"
#include "batch/layout.h"
#include "num/round.h"
#include "text/short.h"

/* How one of the results of a cell or a row is written. */
typedef enum {
    FORM_RESULT,  /* as the options say */
    FORM_EXACT,   /* a remainder: in the output base, and never rounded */
    FORM_COUNT,   /* in decimal */
    FORM_VERDICT, /* 1 or 0, as "ok" or "wrong" */
    FORM_TRUTH    /* 1 or 0, which is not written */
} result_form;

typedef struct {
    size_t arity;
    result_form forms[MOST_RESULTS];
    bool is_by_row; /* rows have results, and not cells */
    dg_word_writer writers[FORM_COUNT + 1];
    const dg_grid *grid;    /* to which a FORM_RESULT has been rounded, or NULL */
    const layout *bytes_of; /* if a result has as many bytes as its cell's text: how that is read */
    bool failure_is_fatal;
} format_settings;

/* Writes the results of rows `first` to `last` - 1 in place of earlier texts, and returns where it
 * has stopped. Long results stay as they are in the workspace. */
size_t format(const format_settings *s, workspace *ws, batch *b, size_t first, size_t last);

#endif
