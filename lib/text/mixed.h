/* Mixed bases, such as hours, minutes and seconds. The value counts the last place and is held in
 * the decimal radix, so only the whole part of a number differs from base 10. */
#ifndef DG_MIXED_H
#define DG_MIXED_H

#include "num/word.h"
#include "text/run.h"
#include "text/style.h"

/* Reads the places that follow a first one, if there are any, and returns the value of all. */
dg_value dg_mixed_scan(dg_scanner *s, dg_value first);

/* Returns the first place of x, and stores the later ones. */
dg_nat dg_mixed_split(dg_work *w, const dg_base *base, dg_nat x, uint32_t *later);

/* Spells the later places, each after a colon, in base->mixed.length bytes. */
char *dg_mixed_spell(const dg_style *style, char *out, const uint32_t *later);

/* The short twins of dg_text_read() and dg_text_write(): they allocate nothing and
 * ignore the base's limit, and return false or NULL to leave a case to those. No text is longer
 * than DG_WORD_BYTES. */
bool dg_mixed_read(const dg_syntax *syntax, dg_span text, dg_word *word);
char *dg_mixed_write(const dg_style *style, char *out, const dg_word *word);

#endif
