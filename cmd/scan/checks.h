/* Checks that a record has the fields that the options and the header lead one to expect, so that
 * no number is taken from the wrong place. */
#ifndef CHECKS_H
#define CHECKS_H

#include "scan/record.h"
#include "scan/table.h"

/* A stray quote may have joined rows. `fields` has all the fields of a record of several lines. */
void check_quotes(workspace *ws, const record *r, const field_list *fields);

/* Refuses a row of data, whose fields are all in s->fields, or notes a doubt about it as the next
 * row of the batch. Its named fields come after `labels` others. */
void check_row(scanner *s, const record *r, size_t labels, batch *b);

/* Notes a doubt about a comment that may be a row. */
void check_comment(scanner *s, dg_span line, batch *b);

#endif
