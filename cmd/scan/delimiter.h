/* Which character parts the fields of a table, where the options leave that open or seem to be
 * wrong. */
#ifndef DELIMITER_H
#define DELIMITER_H

#include "scan/table.h"

/* The byte that a line such as "sep=;" names, or 0. */
char delimiter_named_by(const layout *l, dg_span line);

/* A layout with the byte at `delimiter` in place of the candidates, or with one column for a NUL.
 */
layout delimiter_layout(const layout *l, const char *delimiter);

/* Stores the candidates that part a line, as a string. Splits it into s->fields on the way. */
void delimiters_in(scanner *s, dg_span line, char found[8]);

/* Of the usual delimiters, one that is not in use and gives a line `fields` or more, or 0. */
char delimiter_likelier(const layout *l, dg_span line, size_t fields);

/* The end of a message that suggests it; empty for 0. */
const char *delimiter_hint(char delimiter);

/* With -d , the line "tea;1,10" would yield 10. */
void delimiter_check_commas(scanner *s, dg_span line);

#endif
