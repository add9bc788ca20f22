#include "compute/arithmetic.h"

#include "num/size.h"

/* Modulo M, if there is one. */
static dg_value reduced(context *c, dg_value x)
{
    return modulus_of(c) ? dg_value_mod(c->work, x, *modulus_of(c)) : x;
}

dg_value rounded(context *c, dg_value x)
{
    return c->settings->rounds ? dg_value_round(c->work, x, *grid_of(c)) : x;
}

dg_value result_of(context *c, dg_value x)
{
    if (!c->hand)
        return rounded(c, reduced(c, x));
    if (x.negative && c->settings->op.drops_signs)
        x = dg_hand_magnitude(c->work, c->hand, x);
    x = dg_hand_reduce(c->work, c->hand, x);
    return dg_hand_output(c->work, c->hand, x, c->settings->out, rounding_grid(c));
}

dg_value add(context *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_add(c->work, c->hand, a, b) : reduced(c, dg_value_add(c->work, a, b));
}

dg_value subtract(context *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_sub(c->work, c->hand, a, b) : reduced(c, dg_value_sub(c->work, a, b));
}

dg_value multiply(context *c, dg_value a, dg_value b)
{
    if (c->hand)
        return dg_hand_mul(c->work, c->hand, a, b);
    const dg_base *const out = c->settings->out;
    if (!modulus_of(c) && dg_product_too_long(a, b, &out->radix, out->max_digits))
        dg_fail(c->work, DG_TOO_LARGE);
    return reduced(c, dg_value_mul(c->work, reduced(c, a), reduced(c, b)));
}

void put_with_remainder(const context *c, dg_value result, dg_value remainder, dg_value *results)
{
    const compute_settings *const s = c->settings;
    if (s->shows_steps && s->shows_result)
        (void)dg_hand_output(c->work, c->hand, result, s->out, rounding_grid(c));
    if (s->shows_steps && s->shows_remainder)
        (void)dg_hand_output(c->work, c->hand, remainder, s->out, NULL);
    if (s->shows_result)
        *results++ = result;
    if (s->shows_remainder)
        *results = remainder;
}

bool word_result_in_full(const context *c, const dg_word *x, dg_word *result)
{
    const compute_settings *const s = c->settings;
    dg_word residue;
    if (s->has_modulus) {
        dg_word_copy(&residue, x);
        if (!word_reduce(c, &residue))
            return false;
        x = &residue;
    }
    return s->rounds ? dg_word_round(result, x, &s->words) : dg_word_rebase(result, x, &s->words);
}

bool word_quotient(const context *c, const dg_word *a, const dg_word *b, dg_word *result)
{
    const compute_settings *const s = c->settings;
    return !s->has_modulus && (s->rounds ? dg_word_divide(result, a, b, &s->words)
                                         : dg_word_divide_exactly(result, a, b, &s->words));
}

bool word_put_with_remainder(const context *c, const dg_word *whole, const dg_word *result,
                             const dg_word *factor, dg_word *results)
{
    const compute_settings *const s = c->settings;
    dg_word product, rest = *whole;
    dg_word_copy(&product, result);
    if ((result->places && s->words.from != s->words.to) ||
        !dg_word_mul(&product, factor, s->words.from) ||
        !dg_word_sub(&rest, &product, s->words.from) ||
        !dg_word_rebase(&results[s->shows_result], &rest, &s->words))
        return false;
    if (s->shows_result)
        dg_word_copy(results, result);
    return true;
}
