/* What a tool computes. It takes numbers one at a time, or combines them.
 *
 * Each function on values may have a twin on words (num/word.h), which is tried first. A twin that
 * returns false has changed nothing, and the values are then asked, who alone report errors.
 * Results are stored as they are to be written, and those of a twin may take the place of its first
 * operand.
 */
#ifndef OPERATION_H
#define OPERATION_H

#include "num/word.h"
#include "system/span.h"

typedef struct context context;

/* How two numbers become one. Unless the settings say `in_order`, any two may be combined. */
typedef struct {
    dg_value (*values)(context *c, dg_value a, dg_value b);
    dg_word_operation *words;
    /* Does that for many words at a time, as dg_word_sum() does. May be NULL. */
    size_t (*many_words)(dg_word *x, const dg_word *words, size_t count, const dg_powers *powers);
    int32_t identity; /* the result of no numbers */
    bool multiplies;  /* so that a partial result may pass the limit */
} combiner;

/* How a list of any length becomes results. Its state has `size` bytes, starts as all zeros, and
 * may be moved. */
typedef struct {
    size_t size;
    bool is_ordered; /* the list cannot be cut into shares */
    /* Returns how many it has taken; fewer if the next has failed, or is left to `add`. */
    size_t (*add_words)(context *c, void *state, const dg_word *words, size_t count);
    void (*add)(context *c, void *state, dg_value x);
    void (*merge)(context *c, void *state, void *later_share);
    void (*finish)(context *c, void *state, dg_value *results);
    void (*release)(const context *c, void *state);
    /* For a list that is all at hand, and has a number at least. The first may be NULL. */
    void (*list)(context *c, const dg_value *values, size_t count, dg_value *results);
    bool (*word_list)(const context *c, const dg_word *words, size_t count, dg_word *results);
    /* Stores the sum so far, if that is kept and has two terms or more. May be NULL. */
    bool (*sum)(context *c, void *state, dg_value *sum);
} reducer;

typedef struct {
    /* One number, or one text, at a time. */
    void (*each)(context *c, dg_value x, dg_value *results);
    bool (*word_each)(const context *c, const dg_word *x, dg_word *results);
    void (*each_text)(context *c, dg_span text, dg_value *results);
    bool keeps_value; /* `each` gives the number that it gets */

    /* Many numbers, by a reducer: that of fold.h unless there is another. It uses the rest. */
    reducer reduce;
    combiner combine;
    /* If there is one, the first number is kept apart from the combination of the others. */
    void (*finish)(context *c, dg_value first, dg_value rest, dg_value *results);
    bool (*word_finish)(const context *c, const dg_word *first, const dg_word *rest,
                        dg_word *results);
    /* x op top/bottom, for a single operand that is a ratio. May be NULL. */
    bool (*word_by_ratio)(const context *c, const dg_word *x, const dg_word *top,
                          const dg_word *bottom, dg_word *results);
    /* Checks a number after the first, so that `finish` does not fail far from the cause. May be
     * NULL. */
    void (*check_later)(context *c, dg_value x);
    bool needs_two;
    bool only_two; /* which needs no combiner */

    bool needs_integers, drops_signs;
} operation;

#endif
