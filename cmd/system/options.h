/* The command line. Parsing only collects texts; whoever owns an option gives it its meaning. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "system/message.h"

typedef enum { FLAG, VALUE, OPTIONAL_VALUE } option_kind;

/* A table of options ends with one that has no name. */
typedef struct {
    const char *name;
    char letter; /* or 0 */
    option_kind kind;
    const char **given; /* gets the last value; for a flag or a value left out, `option_present` */
} option;

extern const char option_present[];

/* `tables` ends with NULL. Moves the operands to the front of `words` and returns their number. */
size_t options_parse(char **words, const option *const *tables);

/* Each of these reads an option's value, or ends the process with a usage error. */

/* A count too large for any memory is cut down to one that still is. */
size_t option_count(const char *name, const char *value, size_t least);
/* One character, in UTF-8 or as a single byte; \t is a tab. NULL stays NULL. */
const char *option_character(const char *name, const char *value);
/* The position of the value in a list such as "abort, fail". */
uint32_t option_choice(const char *name, const char *value, const char *choices);

#endif
