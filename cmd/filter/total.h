/* Many numbers on their way to one result.
 *
 * Partial results wait on a stack, each more than twice the size of the next, and a number is
 * combined only with those that are not much larger. So a long product is a balanced tree, and
 * short numbers never drag a huge one through memory. Words gather in a word first. */
#ifndef TOTAL_H
#define TOTAL_H

#include "filter/calc.h"

enum { TOTAL_DEPTH = 64 };

/* Starts as all zeros, and may be used again after total_reset(). */
typedef struct {
    uint64_t count;
    bool is_share; /* of a larger total, which has the first number */
    bool has_word;
    dg_word word;
    dg_held first;
    size_t depth;
    dg_held stack[TOTAL_DEPTH];
} total;

void total_reset(total *t);
void total_free(total *t);

/* If this fails, the total has not changed. */
void total_add(calc *c, total *t, dg_value x);

/* Adds the leading words that `word_combine` takes, and returns their number. Never fails. */
size_t total_add_words(calc *c, total *t, const dg_word *words, size_t count);

/* Adds a share, and resets that. */
void total_merge(calc *c, total *t, total *share);

/* Fails unless the operation takes this many numbers. */
void total_check_count(calc *c, uint64_t count);

/* Writes the result. */
void total_emit(calc *c, total *t);

#endif
