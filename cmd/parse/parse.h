/* The second stage: from the texts of the cells to numbers. */
#ifndef PARSE_H
#define PARSE_H

#include "batch/batch.h"
#include "parse/settings.h"

/* Parses the rows from `first` on, and returns where it has stopped. The long values of the rows
 * before are released: they live in the workspace. */
size_t parse(const parse_settings *s, workspace *ws, batch *b, size_t first);

#endif
