/* Fills in the patterns of wording.h. */
#ifndef STEPS_PATTERN_H
#define STEPS_PATTERN_H

#include "steps/text.h"

/* Writes one cell, and returns where it ends: at a tab, or at the end of the pattern. */
const char *pattern_cell(writer *c, const char *pattern, const dg_step *step);
void pattern_write(writer *c, const char *pattern, const dg_step *step); /* NULL writes nothing */

#endif
