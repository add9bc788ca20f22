/* The working of --steps on standard error. It is one text, so only one thread may write it. If
 * nobody reads it any more the results still count; any other failure to write ends the process. */
#ifndef STEPS_WORKING_H
#define STEPS_WORKING_H

#include "hand/hand.h"
#include "system/span.h"

/* The `show` of a dg_hand, which needs no context. */
bool working_show(void *unused, const dg_step *steps);

/* The working of a row ends in one line, which has each of its results as it is printed. A row that
 * has no result has no such line. */
void working_answer(dg_span result);
void working_end(void);

#endif
