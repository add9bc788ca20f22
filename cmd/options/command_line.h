/* The words of the command line. Parsing only collects texts; whoever asks for an option by its
 * name gives it its meaning. */
#ifndef COMMAND_LINE_H
#define COMMAND_LINE_H

#include "options/table.h"
#include "system/message.h"

/* Moves the operands to the front of `words`, and returns their number. */
size_t command_line_parse(char **words, const option *own, uint32_t features);

/* The last value of an option, or NULL if it was not given. A flag's is empty. */
const char *given(const char *name);

/* Whether an option with an optional value was given without one. */
bool given_bare(const char *name);

/* The name of the i-th option that was given, each counted once, or NULL past the last. */
const char *given_name(size_t i);

/* Each of the rest ends the process with a usage error if it finds fault. Lists of names have
 * spaces between them. */

/* The one of the options that was given, or NULL. */
const char *given_one_of(const char *names);

/* If `name` was given, none of the others may be. */
void given_without(const char *name, const char *others);

/* `fallback` is for an option that was not given. A count too large for any memory is cut down to
 * one that still is. */
size_t given_count(const char *name, size_t least, size_t fallback);
size_t read_count(const char *name, const char *value, size_t least);

/* One character, in UTF-8 or as a single byte; \t is a tab. NULL if the option was not given. */
const char *given_character(const char *name);
const char *read_character(const char *name, const char *value);

/* The position of a value in a list such as "abort, fail". `label` is for the message. */
uint32_t read_choice(const char *label, const char *value, const char *choices);

#endif
