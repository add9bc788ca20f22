/* The fields of a record: parted by blanks, or by a delimiter with quotes as in RFC 4180. */
#ifndef FIELDS_H
#define FIELDS_H

#include "input/layout.h"
#include "limb/memory.h"

typedef struct {
    dg_span whole; /* between the delimiters */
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

#endif
