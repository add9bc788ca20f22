/* Short fractions as ratios. */
#ifndef FORMAT_RATIO_H
#define FORMAT_RATIO_H

#include "text/short.h"

/* As dg_words_write(), in a style that writes ratios. */
size_t ratio_write_words(const dg_word_writer *writer, const dg_word *words, size_t count,
                         dg_buffer *out, size_t *ends);

#endif
