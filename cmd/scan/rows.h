/* The general routine of the scan stage: any one record becomes a row. */
#ifndef ROWS_H
#define ROWS_H

#include "scan/table.h"

/* Appends the record that `text` starts with to the batch, which has room for a row, and returns
 * its size. Returns 0 instead if the batch is too narrow for it and is not empty. */
size_t rows_add(scanner *s, dg_span text, bool is_footer, batch *b);

#endif
