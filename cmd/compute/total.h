/* Many numbers on their way to one, by a combiner.
 *
 * Partial results wait on a stack, each more than twice the size of the next, and a number is
 * combined only with those that are not much larger. So a long product is a balanced tree, and
 * short numbers never drag a huge one through memory. Words gather in a word first. */
#ifndef TOTAL_H
#define TOTAL_H

#include "compute/context.h"

/* Starts as all zeros, and may be moved. */
typedef struct {
    dg_word word;
    dg_buffer stack; /* of dg_held; those past the depth are kept for their memory */
    uint32_t depth;
    bool has_word;
} total;

void total_free(total *t);

void total_add(context *c, const combiner *how, total *t, dg_value x);

/* Returns how many it has added: all, unless the next has failed. */
size_t total_add_words(context *c, const combiner *how, total *t, const dg_word *words,
                       size_t count);

void total_merge(context *c, const combiner *how, total *t, const total *later_share);

dg_value total_value(context *c, const combiner *how, const total *t);

/* The same for one or more numbers that are all at hand. The result lives in the work. */
dg_value total_of_list(context *c, const combiner *how, const dg_value *values, size_t count);

#endif
