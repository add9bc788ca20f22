/* The short loop of the scan stage: rows that the index has found, and that need no check which
 * might fail. */
#ifndef SIMPLE_H
#define SIMPLE_H

#include "scan/table.h"

/* Appends the lines of the index from s->next_line on, the first of which starts at `start`, until
 * one is not simple or the batch has `most` rows. Returns the start of the next line. The table is
 * open. */
const char *simple_add(scanner *s, const char *start, size_t most, batch *b);

#endif
