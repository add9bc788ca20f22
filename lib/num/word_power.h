/* The short twin of root.h, for results of up to 16 decimal digits or so. */
#ifndef DG_WORD_POWER_H
#define DG_WORD_POWER_H

#include "num/word_round.h"

/* (a / b)^(p / q), rounded, for q > 0. It behaves as the calls of word_round.h do, and declines 0
 * and any power that lies on or very near a multiple of half the last place. */
bool dg_word_power(dg_word *r, const dg_word *a, const dg_word *b, uint32_t p, uint32_t q,
                   const dg_word_grid *g);

#endif
