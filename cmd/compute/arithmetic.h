/* Arithmetic as the settings have it: with the engine or by hand, modulo M or not, and rounded or
 * exact. The tools make their operations of these. */
#ifndef ARITHMETIC_H
#define ARITHMETIC_H

#include "compute/context.h"

dg_value add(context *c, dg_value a, dg_value b);
dg_value subtract(context *c, dg_value a, dg_value b);
dg_value multiply(context *c, dg_value a, dg_value b);

/* Initializers of a combiner. */
#define ADDING                                                                                     \
    {                                                                                              \
        .values = add, .words = dg_word_add, .many_words = dg_word_sum                             \
    }
#define MULTIPLYING                                                                                \
    {                                                                                              \
        .values = multiply, .words = dg_word_mul, .identity = 1, .multiplies = true                \
    }

static inline const dg_value *modulus_of(const context *c)
{
    return c->settings->has_modulus ? &c->settings->modulus.held.value : NULL;
}

static inline const dg_grid *grid_of(const context *c)
{
    return &c->settings->words.grid;
}

/* The same if rounding was asked for, else NULL. */
static inline const dg_grid *rounding_grid(const context *c)
{
    return c->settings->rounds ? grid_of(c) : NULL;
}

dg_value rounded(context *c, dg_value x);   /* if that was asked for */
dg_value result_of(context *c, dg_value x); /* also reduced, and by hand with the last steps */

/* Stores a rounded result, its remainder or both. */
void put_with_remainder(const context *c, dg_value result, dg_value remainder, dg_value *results);

/* The twins on words. A result has places in the output base. */

static inline bool word_reduce(const context *c, dg_word *x)
{
    const compute_settings *const s = c->settings;
    return !s->has_modulus ||
           (s->modulus.is_short && dg_word_mod(x, &s->modulus.word, s->words.from));
}

bool word_result_in_full(const context *c, const dg_word *x, dg_word *result);

static inline bool word_result(const context *c, const dg_word *x, dg_word *result)
{
    const compute_settings *const s = c->settings;
    if (s->has_modulus || s->rounds || (x->places && s->words.from != s->words.to))
        return word_result_in_full(c, x, result);
    dg_word_copy(result, x);
    return true;
}

/* a / b as a result, without a modulus. */
bool word_quotient(const context *c, const dg_word *a, const dg_word *b, dg_word *result);

/* `result` has been rounded, and the remainder is `whole` - result * `factor`. */
bool word_put_with_remainder(const context *c, const dg_word *whole, const dg_word *result,
                             const dg_word *factor, dg_word *results);

#endif
