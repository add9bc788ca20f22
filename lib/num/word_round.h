/* Quotients, roots and rounding of words: the short twins of round.h. The operands have places in
 * one base, and the result in another, or the same. Each returns false, and stores nothing, if the
 * general path must do it. A result may be an operand. */
#ifndef DG_WORD_ROUND_H
#define DG_WORD_ROUND_H

#include "num/round.h"
#include "num/word.h"

typedef struct {
    const dg_powers *from, *to; /* the same pointer for the same base; `to` is the grid's */
    dg_grid grid;
} dg_word_grid;

/* These results have exactly the places that dg_grid_places() gives. */
bool dg_word_round(dg_word *r, const dg_word *x, const dg_word_grid *g);
bool dg_word_divide(dg_word *q, const dg_word *a, const dg_word *b, const dg_word_grid *g);
bool dg_word_sqrt(dg_word *root, const dg_word *x, const dg_word_grid *g);
bool dg_word_root(dg_word *root, const dg_word *x, uint32_t degree, const dg_word_grid *g);

/* These do not round, and need an expansion that ends. */
bool dg_word_rebase(dg_word *r, const dg_word *x, const dg_word_grid *g);
bool dg_word_divide_exactly(dg_word *q, const dg_word *a, const dg_word *b, const dg_word_grid *g);

#endif
