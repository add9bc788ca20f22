/* Numbers that are all kept, for the sake of the middle one. */
#ifndef MEDIAN_H
#define MEDIAN_H

#include "compute/order.h"
#include "compute/store.h"

/* Starts as all zeros, and may be moved. */
typedef struct {
    entry_list entries;
    store numbers; /* those that their keys do not hold */
} sample;

void sample_add_words(context *c, sample *s, const dg_word *words, size_t count);
void sample_add(context *c, sample *s, dg_value x);
void sample_merge(context *c, sample *s, sample *later_share);

/* There is a number at least. The result lives in the work. */
dg_value sample_median(context *c, sample *s);

void sample_free(sample *s);

/* The median of one word or a few, as a result. */
bool word_median(const context *c, const dg_word *words, size_t count, dg_word *result);

#endif
