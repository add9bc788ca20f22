/* A dg_work, and what a tool knows of its failure beyond the library's status. */
#ifndef WORKSPACE_H
#define WORKSPACE_H

#include "num/value.h"
#include "system/message.h"

typedef struct {
    dg_status status;
    dg_span culprit;                             /* the text to quote, if it is less than the row */
    bool is_fatal;                               /* --invalid cannot pass over it */
    bool may_be_heading;                         /* the text is a word, and not a bad number */
    char cause[MESSAGE_BYTES - 3 * SHOWN_BYTES]; /* empty if the status says it all */
} failure;

typedef struct {
    failure failure; /* has no status, and may lack its cause, until it is taken */
    dg_work work;
} workspace;

void workspace_init(workspace *ws);

static inline bool workspace_ok(const workspace *ws)
{
    return dg_ok(&ws->work);
}

/* Fails the work with DG_BAD_NUMBER, unless it has failed before. */
FORMAT(2) void refuse(workspace *ws, const char *format, ...);

/* Moves the failure out, and lets the work go on. What it holds is kept. */
void workspace_take_failure(workspace *ws, failure *f);

/* Reads one number without blanks around it, as the options say. The parse stage lends this to the
 * stages that have to look into a text themselves. */
typedef struct {
    dg_value (*read)(const void *settings, workspace *ws, dg_span text);
    const void *settings;
} number_reader;

static inline dg_value reader_read(number_reader reader, workspace *ws, dg_span text)
{
    return reader.read(reader.settings, ws, text);
}

/* Leaves the work as it is, unless memory runs out. */
bool reader_accepts(number_reader reader, workspace *ws, dg_span text);

#endif
