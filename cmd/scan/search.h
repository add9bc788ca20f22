/* Looking for the header of a table among its first lines. */
#ifndef SEARCH_H
#define SEARCH_H

#include "scan/record.h"
#include "scan/table.h"

typedef enum { HEADER_FOUND, HEADER_UNKNOWN, HEADER_LACKING } search_outcome;

/* Sets header_lines of the table, unless more text is needed to know: the search then goes on with
 * a text that has the same start. If no line has the names, `likeliest` is the one to complain of.
 */
search_outcome search_header(scanner *s, dg_span text, bool is_complete, record *likeliest);

/* Stores the candidate under which a line has the chosen names, and returns how many there are. */
size_t search_delimiter(scanner *s, dg_span line, const char *candidates, char *delimiter);

#endif
