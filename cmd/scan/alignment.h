/* Tables whose fields are parted by blanks, and stand under their names. */
#ifndef ALIGNMENT_H
#define ALIGNMENT_H

#include "scan/table.h"

/* Notes how the table's header is laid out. */
void alignment_read_header(table *t);

/* Whether the first field of a line ends before the first name of the header begins. */
bool alignment_precedes_names(const table *t, dg_span line, dg_span first);

/* Whether that field has no name, unless it is a number. One that ends right where the names begin
 * may be only a short word under a padded header, so it needs a field to spare. So may any, in a
 * row with a field for each name: it then needs a colon, or the others under those names. */
bool alignment_is_label(const table *t, dg_span line, const field_list *fields);

/* Whether the places of a line's fields tell anything: each byte fills a column, and the first
 * field has not pushed the others aside, as a long name does in df. */
bool alignment_is_telling(const table *t, dg_span line, const field_list *fields);

/* Whether tabs put the last needed field where blanks do. Runs of blanks pass over an empty cell,
 * and cut one that holds a space. */
bool alignment_tabs_agree(const table *t, dg_span line, dg_span needed);

/* Whether a field of a line has a byte under the name of column `number`. */
static inline bool alignment_is_under(const table *t, size_t number, dg_span line, dg_span text)
{
    const dg_span name = t->names.at[number - 1].whole;
    return text.start - line.start < span_end(name) - t->header.data &&
           span_end(text) - line.start > name.start - t->header.data;
}

/* The number of the field that stands under that name and no other, or 0. */
size_t alignment_field_under(const table *t, size_t number, dg_span line, const field_list *fields);

#endif
