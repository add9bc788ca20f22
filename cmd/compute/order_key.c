#include "compute/order.h"

#include <stdlib.h>

/* The magnitude's part of a key, from the top: the exponent, the digits, and the last bit. */
enum { DIGIT_BITS = 51, EXPONENT_BITS = 11, EXPONENT_BIAS = 1 << (EXPONENT_BITS - 1) };

#define ZERO_KEY ((uint64_t)1 << 63)

bool entries_grow(dg_work *w, entry_list *list, size_t more)
{
    const size_t capacity = list->count + dg_max(more, list->count / 4 + 4);
    entry *const at = realloc(list->at, capacity * sizeof *at);
    if (at)
        *list = (entry_list){at, list->count, capacity};
    else
        dg_fail(w, DG_NO_MEMORY);
    return at != NULL;
}

void entries_move(dg_work *w, entry_list *list, entry_list *later)
{
    if (later->count &&
        (later->count <= list->capacity - list->count || entries_grow(w, list, later->count))) {
        memcpy(list->at + list->count, later->at, later->count * sizeof *list->at);
        list->count += later->count;
    }
    later->count = 0;
}

/* How many digits a key has. */
static uint32_t precision(const context *c)
{
    return c->settings->words.from->least_digits[DIGIT_BITS + 1] - 1U;
}

/* The magnitude is (`digits` + `more` / B^precision) B^(exponent + 1 - precision), and a little
 * more unless it is exact. */
DG_INLINE order_keys keys_of(bool negative, ptrdiff_t exponent, uint64_t digits, uint64_t more,
                             bool is_exact)
{
    uint64_t tail = more << 1 | !is_exact;
    uint64_t key =
        (uint64_t)(exponent + EXPONENT_BIAS) << (DIGIT_BITS + 1) | digits << 1 | (tail != 0);
    if (exponent < -EXPONENT_BIAS || exponent >= EXPONENT_BIAS) {
        key = exponent < 0 ? 1 : ZERO_KEY - 1;
        tail = 1;
    }
    return negative ? (order_keys){ZERO_KEY - key, ZERO_KEY - tail}
                    : (order_keys){ZERO_KEY + key, ZERO_KEY + tail};
}

/* For a magnitude that has been scaled to twice the precision. */
static order_keys keys_of_wide(const context *c, bool negative, ptrdiff_t exponent, dg_wide digits,
                               bool is_exact)
{
    const uint64_t unit = (uint64_t)c->settings->words.from->at[precision(c)];
    const uint64_t first = (uint64_t)(digits / unit);
    return keys_of(negative, exponent, first, (uint64_t)digits - first * unit, is_exact);
}

order_keys order_word_keys(const context *c, const dg_word *x)
{
    const dg_powers *const powers = c->settings->words.from;
    const dg_wide magnitude = dg_word_magnitude(x);
    if (!magnitude)
        return (order_keys){ZERO_KEY, ZERO_KEY};
    const uint32_t count = dg_wide_digits(magnitude, powers), kept = precision(c);
    const ptrdiff_t exponent = (ptrdiff_t)count - 1 - x->places;
    if (count <= kept)
        return keys_of(x->units < 0, exponent,
                       (uint64_t)magnitude * (uint64_t)powers->at[kept - count], 0, true);
    if (count <= 2 * kept)
        return keys_of_wide(c, x->units < 0, exponent, magnitude * powers->at[2 * kept - count],
                            true);
    const dg_wide unit = powers->at[count - 2 * kept], digits = magnitude / unit;
    return keys_of_wide(c, x->units < 0, exponent, digits, digits * unit == magnitude);
}

static dg_value scaled(dg_work *w, dg_value x, ptrdiff_t places)
{
    return places < 0 ? dg_value_shift(w, x, 0, (size_t)-places)
                      : dg_value_shift(w, x, (size_t)places, 0);
}

order_keys order_keys_of(context *c, dg_value x)
{
    dg_work *const w = c->work;
    const dg_radix *const radix = &c->settings->in->radix;
    dg_word digits = {0};
    if (dg_word_of(&digits, x, radix))
        return order_word_keys(c, &digits);
    const dg_mark mark = w->top;
    const ptrdiff_t exponent = dg_value_exponent(w, x, radix);
    bool is_exact = false;
    if (exponent >= -EXPONENT_BIAS && exponent < EXPONENT_BIAS) {
        const dg_value all =
            scaled(w, dg_value_rebase(w, x, radix), 2 * (ptrdiff_t)precision(c) - 1 - exponent);
        const dg_value whole = dg_value_round(w, all, (dg_grid){.radix = radix, .mode = DG_TRUNC});
        dg_word_of(&digits, whole, radix);
        is_exact = dg_value_cmp(w, whole, all) == 0;
    }
    dg_release(w, mark);
    return keys_of_wide(c, x.negative, exponent, dg_word_magnitude(&digits), is_exact);
}

dg_value order_value(context *c, uint64_t key)
{
    const uint64_t magnitude = key < ZERO_KEY ? ZERO_KEY - key : key - ZERO_KEY;
    const int64_t digits = (int64_t)(magnitude >> 1 & (((uint64_t)1 << DIGIT_BITS) - 1));
    const ptrdiff_t exponent = (ptrdiff_t)(magnitude >> (DIGIT_BITS + 1)) - EXPONENT_BIAS;
    const dg_value x =
        dg_value_from(c->work, key < ZERO_KEY ? -digits : digits, &c->settings->in->radix);
    return scaled(c->work, x, exponent + 1 - (ptrdiff_t)precision(c));
}

bool order_is_out_of_range(uint64_t key)
{
    return key == 1 || key == UINT64_MAX || key == ZERO_KEY - 1 || key == ZERO_KEY + 1;
}
