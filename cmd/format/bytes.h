/* A number as a string of bytes, whose leading zeros count. */
#ifndef FORMAT_BYTES_H
#define FORMAT_BYTES_H

#include "batch/batch.h"
#include "batch/layout.h"
#include "text/short.h"

/* Whether a base can show such a string: 2, 16, 256 and base58 can. */
bool bytes_suit(const dg_base *base);

/* The digits that x takes in the base `to`, if it is to have the bytes that `text` has. Refuses a
 * text that is no whole bytes. */
size_t bytes_width(workspace *ws, const dg_syntax *from, dg_span text, dg_value x,
                   const dg_base *to);

/* The twin on words: as dg_words_write(), for `count` results from `index` on. */
size_t bytes_write_words(const dg_syntax *from, const dg_word_writer *writer, batch *b,
                         size_t index, size_t count);

#endif
