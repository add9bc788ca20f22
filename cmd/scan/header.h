/* The lines above the rows: finding the header among them, and learning from it. */
#ifndef HEADER_H
#define HEADER_H

#include "scan/table.h"

/* Takes the next line from the front of `text` as a batch of one row, and returns its size. The
 * batch stays empty if the table has its header without another line, and if more text is needed,
 * which `is_complete` rules out. */
size_t header_scan(scanner *s, dg_span text, bool is_complete, batch *b);

/* Whether a line under --csv repeats the header, as where files were joined. */
bool header_repeats(const table *t, dg_span line);

#endif
