/* The first stage: from a block of text to rows, and the places of the chosen cells. */
#ifndef SCAN_H
#define SCAN_H

#include "scan/source.h"
#include "scan/table.h"

void scanner_init(scanner *s, table *t);
void scanner_free(scanner *s);
void table_free(table *t);

/* Fills the batch with one or more rows from offset `done` of a block, and returns the offset past
 * them. The table has its header. A block is scanned from 0 on, with one batch. */
size_t scan(scanner *s, const block *input, size_t done, batch *b);

/* The same for a block of arguments, each of which ends in a NUL. */
size_t scan_arguments(const block *arguments, size_t done, batch *b);

#endif
