/* The quick way through short numbers: plain text to words and back, many lines at a time, with no
 * allocation. Whatever is not plain is left to read.h and write.h. */
#ifndef DG_LINES_H
#define DG_LINES_H

#include "num/word.h"
#include "text/read.h"

enum {
    DG_LINES_PADDING = 64, /* bytes that must be readable before and after a text */
    DG_LINES_BATCH = 256,  /* the most words in one call */
    DG_WORD_DIGITS = 130,  /* the most digits of a word, in any base */
    DG_WORD_BYTES = 136    /* the most bytes of a word's line */
};

/* Reads a whole text that has at most a minus sign, a prefix or a point, and digits. */
bool dg_word_read(const dg_syntax *syntax, dg_span text, dg_word *word);

/* Reads such lines, each ended by LF or CRLF, from the front of `text`, until one is different or
 * there are DG_LINES_BATCH. Returns their number; ends[i] is the offset past line i. */
size_t dg_lines_read(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends);

/* Whether a word that has places in one base can be written as it stands in the other. */
bool dg_places_carry_over(const dg_base *from, const dg_base *to);

/* Writes each word and a newline, and returns the end. The base has neither '-' nor '.' as a digit.
 * `out` has room for DG_WORD_BYTES bytes a word, and DG_LINES_PADDING more. */
char *dg_lines_write(const dg_base *base, char *out, const dg_word *words, size_t count);

/* One word, without vectors. */
char *dg_word_write(const dg_base *base, char *out, const dg_word *word);

#endif
