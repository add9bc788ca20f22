/* Balanced ternary. The base takes T, 0 and 1 for the ordinary digits 0, 1 and 2, so a numeral is
 * packed as its value plus a repunit of its length. */
#ifndef DG_BALANCED_H
#define DG_BALANCED_H

#include "num/word.h"
#include "text/pack.h"
#include "text/style.h"
#include "text/syntax.h"

/* The value of a numeral of `count` digits that was packed as `packed`. */
dg_value dg_balanced_value(dg_work *w, dg_value packed, size_t count);

/* x is an integer in the radix of 3. Zero has one digit; a numeral is filled to `width`. */
size_t dg_balanced_length(dg_work *w, dg_value x);
dg_numeral dg_balanced_numeral(dg_work *w, dg_value x, size_t width);

/* The short twins of dg_text_read() and dg_text_write(): they allocate nothing and
 * ignore the base's limit, and return false or NULL to leave a case to those. No text is longer
 * than DG_WORD_BYTES. */
bool dg_balanced_read(const dg_syntax *syntax, dg_span text, dg_word *word);
char *dg_balanced_write(const dg_style *style, char *out, const dg_word *word);

#endif
