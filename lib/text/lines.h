/* The quick way through short numbers: plain text to words and back, many lines at a time, with no
 * allocation. Whatever is not plain is left to read.h and write.h. */
#ifndef DG_LINES_H
#define DG_LINES_H

#include "text/vector/lines.h"

/* Reads lines as dg_word_read() does, each ended by LF or CRLF, from the front of `text`, until one
 * is different or there are DG_LINES_BATCH. Returns their number; ends[i] is the offset past line
 * i. */
size_t dg_lines_read(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends);

/* Whether a word that has places in one base can be written as it stands in the other. */
bool dg_places_carry_over(const dg_base *from, const dg_base *to);

/* Writes each word and a newline, and returns the end. The base has neither '-' nor '.' as a digit.
 * `out` has room for DG_WORD_BYTES bytes a word, and DG_LINES_PADDING more. */
char *dg_lines_write(const dg_base *base, char *out, const dg_word *words, size_t count);

#endif
