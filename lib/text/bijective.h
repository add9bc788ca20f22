/* Bijective base 26. The base takes A to Z for the ordinary digits 0 to 25, so a numeral is packed
 * as its value less a repunit of its length. */
#ifndef DG_BIJECTIVE_H
#define DG_BIJECTIVE_H

#include "num/word.h"
#include "text/pack.h"
#include "text/style.h"
#include "text/syntax.h"

/* The value of a numeral of `count` digits that was packed as `packed`. */
dg_value dg_bijective_value(dg_work *w, dg_value packed, size_t count);

/* Of a number in the radix of 26. Zero has no digits. */
size_t dg_bijective_length(dg_work *w, dg_nat x);
/* DG_UNWRITABLE for zero, and for a numeral that is shorter than `width`. */
dg_numeral dg_bijective_numeral(dg_work *w, dg_nat x, size_t width);

/* The short twins of dg_text_read() and dg_text_write(): they allocate nothing and
 * ignore the base's limit, and return false or NULL to leave a case to those. No text is longer
 * than DG_WORD_BYTES. */
bool dg_bijective_read(const dg_syntax *syntax, dg_span text, dg_word *word);
char *dg_bijective_write(const dg_style *style, char *out, const dg_word *word);

#endif
