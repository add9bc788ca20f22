/* Single characters of UTF-8. */
#ifndef UTF8_H
#define UTF8_H

#include "limb/limb.h"
#include "system/span.h"

/* The length of the well-formed character that `text` starts with, or 0. */
size_t utf8_decode(dg_span text, uint32_t *code);

/* The character that a text starts with, in UTF-8 or, failing that, in Windows-1252. The text is
 * not empty. Returns the length. */
size_t utf8_or_legacy(dg_span text, uint32_t *code);

/* The length of the character that such a text ends with. */
size_t utf8_last_length(dg_span text);

/* Writes up to 4 bytes and returns the end. */
char *utf8_encode(char *out, uint32_t code);

#endif
