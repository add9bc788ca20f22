/* Why a text is no number, and which option would read it. An option is offered only if the text
 * has the form that it is meant for, so that following a hint gives the right value. */
#ifndef HINTS_H
#define HINTS_H

#include "batch/workspace.h"
#include "parse/settings.h"

/* Words the cause of a failure of the library's reader, which has stopped at offset `stop` of
 * `number`. That is what was left of `whole` without its currency and its groups. */
void hint_at_number(const parse_settings *s, workspace *ws, dg_span whole, dg_span number,
                    size_t stop);

/* Refuses a number whose groups --decimal does not allow. */
void hint_at_groups(const parse_settings *s, workspace *ws, dg_span number);

#endif
