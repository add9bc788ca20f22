/* Free text, in which each word that is an integer with a prefix is a cell. A row is such a word
 * and all that follows it up to the next. */
#ifndef WORDS_H
#define WORDS_H

#include "batch/batch.h"
#include "text/syntax.h"

/* The size of what can be scanned, whatever may follow `text`. If that is 0, `*searched` notes how
 * far this has looked. */
size_t words_size(dg_span text, size_t *searched);

/* Fills a batch from the front of `text`, which is padded.
 * Returns the size of what it has taken. */
size_t words_scan(const dg_syntax *syntax, dg_span text, batch *b);

#endif
