/* Short numbers, between text and words, many at a time and with no allocation: the twins of read.h
 * and write.h, to which they leave whatever is unusual. The readers ignore the base's limit, which
 * must be at least DG_SHORT_LEAST_LIMIT. */
#ifndef DG_SHORT_H
#define DG_SHORT_H

#include "text/style.h"
#include "text/syntax.h"
#include "text/vector/short.h"

enum { DG_SHORT_LEAST_LIMIT = 2 * DG_WORD_DIGITS };

/* short_read.c */

/* Reads a text that is digits, with at most a minus sign and a point. */
bool dg_word_read(const dg_syntax *syntax, dg_span text, dg_word *word);

/* Does that for texts with DG_SHORT_PADDING readable bytes on either side. Sets unread[i] to 0 for
 * each that it reads and to 1 for the others, and returns the number of those. */
size_t dg_words_read(const dg_syntax *syntax, const dg_span *texts, size_t count, dg_word *words,
                     uint8_t *unread);

/* short_write.c */

/* A style, and what follows from it. */
typedef struct {
    dg_style style;
    bool keeps_zeros;   /* all of a word's places are written */
    size_t significant; /* digits that style.sci shows at least, but of zero */
    bool is_usable, is_plain, has_point;
    size_t most_bytes; /* of a word's text */
    size_t mark_length;
    dg_divisor chunk; /* a power of the base, in which words are spelt */
    uint32_t chunk_digits;
    uint64_t chunk_bias; /* see bias.h */
} dg_word_writer;

/* The words have been rounded to `grid` by word_round.h, or are exact if that is NULL. */
void dg_word_writer_init(dg_word_writer *writer, const dg_style *style, const dg_grid *grid);

/* Appends the leading words that it can write, each with a newline, and returns their number.
 * ends[i] is the length of `out` after word i. */
size_t dg_words_write(const dg_word_writer *writer, const dg_word *words, size_t count,
                      dg_buffer *out, size_t *ends);

#endif
