/* Checks that a record has the fields that the options lead one to expect, so that no number is
 * taken from the wrong place. Each fails the calculator with a cause. */
#ifndef SHAPE_H
#define SHAPE_H

#include "filter/calc.h"
#include "input/columns.h"
#include "input/record.h"

/* A hint that names a likelier delimiter than the one in use, or NULL. */
const char *shape_other_delimiter(const settings *s, dg_span line);

void shape_resolve_names(calc *c, const record *header, const field_list *fields,
                         column_list *columns);

/* A stray quote may have joined rows. `fields` has all the fields of a record of several lines. */
void shape_check_quotes(calc *c, const record *r, const field_list *fields);

/* So may a path such as 2020\ in a field that is not chosen, if the next line has enough fields to
 * be a row. */
void shape_check_joins(calc *c, const field_list *fields, const column_list *columns);

/* With -d , the line "tea;1,10" would yield 10. */
void shape_check_delimiter(calc *c, const record *r);

/* Too few fields, or so many that a comma has probably cut a number in two. */
void shape_check_count(calc *c, const record *r, const field_list *fields,
                       const column_list *columns, size_t header_fields);

#endif
