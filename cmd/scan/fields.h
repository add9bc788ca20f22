/* The fields of a record: parted by blanks, or by a delimiter with quotes as in RFC 4180. */
#ifndef FIELDS_H
#define FIELDS_H

#include "batch/layout.h"

typedef struct {
    dg_span whole; /* between the delimiters, but from its opening quote on if it has one */
    dg_span text;  /* between the quotes, if it has them; quotes inside are still doubled */
    bool quoted;
    bool stray; /* text follows the closing quote, or there is none */
} field;

/* Starts as all zeros, and may be used again. */
typedef struct {
    dg_buffer store;
    const field *at;
    size_t count;
} field_list;

/* Finds the first `most` fields. Returns false if memory runs out. */
bool fields_split(field_list *fields, const layout *l, dg_span text, size_t most);

/* Whether a field starts at p, in a record that starts at `first`. */
bool starts_field(const layout *l, const char *first, const char *p);

/* Whether the quote at p, which is inside no others, opens a field. It does if it starts one, or
 * follows a byte-order mark that starts the record. After blanks it does only if it closes on the
 * same line, at the end of a field. The record is not read past `end`. */
bool opens_field(const layout *l, const char *first, const char *p, const char *end);

#endif
