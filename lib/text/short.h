/* One short number, between plain text and a word, with no allocation and no vectors. */
#ifndef DG_SHORT_H
#define DG_SHORT_H

#include "num/word.h"
#include "text/read.h"

enum {
    DG_WORD_DIGITS = 130, /* the most digits of a word, in any base */
    DG_WORD_BYTES = 136   /* the most bytes of a word's line */
};

/* Reads a whole text that has at most a minus sign, a prefix or a point, and digits. */
bool dg_word_read(const dg_syntax *syntax, dg_span text, dg_word *word);

/* Writes a word and a newline, and returns the end. The base has plain digits, and neither '-' nor
 * '.' is one. */
char *dg_word_write(const dg_base *base, char *out, const dg_word *word);

#endif
