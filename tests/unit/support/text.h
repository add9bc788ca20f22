/* What must hold of any text and any value, for the property tests and the fuzzers alike. */
#ifndef TEXT_H
#define TEXT_H

#include "text/read.h"
#include "text/short.h"
#include "text/write.h"

/* These two return their own status, and leave their results in w, which does not fail. The text
 * ends in a NUL. The reader sees a copy of exactly the text's size, for a sanitizer to guard. */
dg_status write_text(dg_work *w, const dg_style *style, dg_value x, const char **text);
dg_status read_text(dg_work *w, const dg_syntax *syntax, dg_span text, dg_value *x);

dg_span span_of(const char *text);

/* Writes x, unless the base lacks the room or the marks for it, and returns whether it did. The
 * text must read as x, and what was read must be written in the same way. */
bool check_round_trip(dg_work *w, const dg_style *style, dg_value x);

/* Whatever dg_word_read() accepts, the general reader gives the same value. Returns whether it did
 * accept. The base's limit must be at least DG_WORD_BYTES digits. */
bool check_word_read(dg_work *w, const dg_syntax *syntax, dg_span text);

/* The same for the short twins of a base without plain digits, in both directions. */
bool check_twin_read(dg_work *w, const dg_syntax *syntax, dg_span text);
bool check_twin_write(dg_work *w, const dg_style *style, const dg_word *word);

enum { MOST_WORDS = 200 };

/* The same for dg_words_read() on every kernel, with each of the first MOST_WORDS lines for a text.
 * It must read all that dg_word_read() does. Stores the words that were read, and returns their
 * number. */
size_t check_words_read(dg_work *w, const dg_syntax *syntax, dg_span lines, dg_word *words);

/* The same for up to MOST_WORDS texts that are padded already. */
size_t check_cells_read(dg_work *w, const dg_syntax *syntax, const dg_span *texts, size_t count,
                        dg_word *words);

/* Whatever dg_words_write() writes, on every kernel, is the general writer's text. The words have
 * been rounded to `grid` unless that is NULL. Returns how many it wrote. */
size_t check_words_write(dg_work *w, const dg_style *style, const dg_grid *grid,
                         const dg_word *words, size_t count);

#endif
