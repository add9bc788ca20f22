/* Decimal digits of other scripts: full-width, Arabic-Indic of both kinds, and Devanagari. A number
 * keeps to one script, and is read from a copy with ASCII digits. */
#ifndef DG_SCRIPT_H
#define DG_SCRIPT_H

#include "text/syntax.h"

typedef struct {
    dg_span text;
    dg_syntax syntax; /* by which to read it */
} dg_ascii_copy;

/* Whether `text` has a digit of such a script. */
bool dg_has_script_digit(dg_span text);

/* On DG_BAD_NUMBER, `*stop` is the offset in `text` of what is wrong. */
dg_ascii_copy dg_script_to_ascii(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop);

/* The offset in `text` of what stands at `offset` in its copy. */
size_t dg_script_offset(const dg_syntax *syntax, dg_span text, size_t offset);

#endif
