/* What a tool computes. It takes numbers one at a time, or combines them. */
#ifndef OPERATION_H
#define OPERATION_H

#include "num/word.h"
#include "text/read.h"

typedef struct calc calc;

typedef struct {
    /* One number, or one text, at a time. These write their result. */
    void (*each)(calc *c, dg_value x);
    void (*each_text)(calc *c, dg_span text);
    bool keeps_value; /* `each` only writes its number */

    /* Many numbers become one. Unless the settings say `in_order`, any two may be combined. */
    dg_value (*combine)(calc *c, dg_value a, dg_value b);
    int32_t identity; /* the result of no numbers */
    /* If there is one, the first number is kept apart, and this writes the result. */
    void (*finish)(calc *c, dg_value first, dg_value rest);
    bool needs_two;
    bool only_two;   /* which needs no `combine` */
    bool multiplies; /* so that a partial result may pass the limit */
    /* Checks a number after the first, so that `finish` does not fail far from the cause. May be
     * NULL. */
    void (*check_later)(calc *c, dg_value x);

    /* Checks each number as it is read, and returns what stands for it. May be NULL. */
    dg_value (*admit)(calc *c, dg_value x);

    /* The twins of the above for short numbers (num/word.h). Any may be NULL. */
    size_t (*word_each)(dg_word *words, size_t count); /* returns how many it has done */
    dg_word_operation *word_combine, *word_finish;
    /* Does word_combine for many words at a time, as dg_word_sum() does. */
    size_t (*word_gather)(dg_word *x, const dg_word *words, size_t count, uint64_t base);
} operation;

static inline bool operation_combines(const operation *op)
{
    return op->combine || op->finish;
}

#endif
