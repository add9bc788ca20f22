/* The key of a row under --by: its fields as they are to be written. So the same text is the same
 * key, whether it was quoted or not. */
#ifndef KEYS_H
#define KEYS_H

#include "scan/table.h"

/* Whether the text of a field can be written without quotes. */
bool key_is_plain(const layout *l, dg_span text);

/* The key is a part of the fields' line, or lives in the work. Named fields come after `labels`
 * others, and one that the line lacks is empty. */
dg_span key_of(dg_work *w, const table *t, const field_list *fields, size_t labels);

/* Appends the header of the output: the names of the key's fields, and that of each column, or for
 * each of some statistics a name such as mean(price). `statistics` ends with NULL. */
void keys_header(dg_work *w, const table *t, const char *const *statistics, dg_buffer *out);

#endif
