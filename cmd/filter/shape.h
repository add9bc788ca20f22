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

/* What a header says about the rows under it. All zeros if it says nothing. */
typedef struct {
    size_t fields;            /* with a delimiter */
    size_t tabs, tabs_before; /* without one: in all, and before the last field that is needed */
} header_shape;

header_shape shape_of_header(const settings *s, const record *header, const field_list *fields,
                             const column_list *columns);

/* Too few fields, or a chosen one that does not seem to stand under its heading. */
void shape_check_count(calc *c, const record *r, const field_list *fields,
                       const column_list *columns, const header_shape *header);

#endif
