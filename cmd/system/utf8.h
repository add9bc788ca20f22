/* Single characters of UTF-8. */
#ifndef UTF8_H
#define UTF8_H

#include "limb/limb.h"
#include "system/span.h"

/* The length of the well-formed character that `text` starts with, or 0. */
size_t utf8_decode(dg_span text, uint32_t *code);

/* Writes up to 4 bytes and returns the end. */
char *utf8_encode(char *out, uint32_t code);

#endif
