/* The operations on short numbers, as words (num/word.h). Whatever is declined here takes the
 * general path, which alone reports errors. */
#ifndef QUICK_H
#define QUICK_H

#include "filter/settings.h"
#include "text/lines.h"

enum { QUICK_TERMS = 16 };

typedef struct {
    const settings *settings;
    bool adds;    /* words may go to a total */
    bool writes;  /* words may become results */
    bool recodes; /* and longer lines may too (text/recode.h) */
    bool has_modulus, keeps_places;
    dg_word modulus, operands[QUICK_TERMS];
} quick;

void quick_init(quick *q, const settings *s);

/* In MODE_EACH and MODE_APPLY: replaces the leading words with their results, and returns their
 * number. The word after them may be spoilt. */
size_t quick_results(const quick *q, dg_word *words, size_t count);

/* Combines the numbers of a row. */
bool quick_row(const quick *q, const dg_word *words, size_t count, dg_word *result);

#endif
