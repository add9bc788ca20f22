#include "compute/median.h"

#include "compute/arithmetic.h"

#include <stdlib.h>

/* A number in the input base's radix. Its limbs follow it: those of the top, then of the bottom. */
typedef struct {
    uint64_t tail;
    size_t top, bottom, places;
    bool negative;
    dg_limb limbs[];
} packed;

static void add_inexact(context *c, sample *s, order_keys keys, dg_value x)
{
    x = dg_value_rebase(c->work, x, &c->settings->in->radix);
    packed *const p = (void *)store_take(
        c->work, &s->numbers, sizeof *p + (x.top.length + x.bottom.length) * sizeof(dg_limb));
    if (!p)
        return;
    *p = (packed){keys.tail, x.top.length, x.bottom.length, x.places, x.negative};
    dg_nat_store(p->limbs, p->top, x.top);
    dg_nat_store(p->limbs + p->top, p->bottom, x.bottom);
    entries_add(c->work, &s->entries, keys.key, p);
}

static uint64_t tail_of(const void *item)
{
    return ((const packed *)item)->tail;
}

static dg_value unpack(context *c, const void *item)
{
    const packed *const p = item;
    const dg_radix *const radix = &c->settings->in->radix;
    return (dg_value){
        {p->limbs, p->top, radix}, {p->limbs + p->top, p->bottom, radix}, p->places, p->negative};
}

void sample_add_words(context *c, sample *s, const dg_word *words, size_t count)
{
    const dg_mark mark = c->work->top;
    for (size_t i = 0; i < count; i++) {
        const order_keys keys = order_word_keys(c, &words[i]);
        if (order_is_exact(keys.key)) {
            entries_add(c->work, &s->entries, keys.key, NULL);
        } else {
            add_inexact(c, s, keys, context_value(c, &words[i]));
            dg_release(c->work, mark);
        }
    }
}

void sample_add(context *c, sample *s, dg_value x)
{
    const order_keys keys = order_keys_of(c, x);
    if (order_is_exact(keys.key))
        entries_add(c->work, &s->entries, keys.key, NULL);
    else
        add_inexact(c, s, keys, x);
}

void sample_merge(context *c, sample *s, sample *later_share)
{
    store_adopt(&s->numbers, &later_share->numbers);
    entries_move(c->work, &s->entries, &later_share->entries);
}

static dg_value value_of(context *c, const entry *e)
{
    return e->item ? context_copy(c, unpack(c, e->item)) : order_value(c, e->key);
}

dg_value sample_median(context *c, sample *s)
{
    const size_t count = s->entries.count;
    order_sort(c, s->entries.at, count, &(item_reader){tail_of, unpack});
    const dg_value upper = value_of(c, &s->entries.at[count / 2]);
    if (count % 2)
        return upper;
    const dg_value sum = dg_value_add(c->work, value_of(c, &s->entries.at[count / 2 - 1]), upper);
    return dg_value_div(c->work, sum, dg_value_from(c->work, 2, dg_value_radix(sum)));
}

void sample_free(sample *s)
{
    free(s->entries.at);
    store_free(&s->numbers);
}

/* The rank of a word is the number of those that a stable sort would put before it. */
bool word_median(const context *c, const dg_word *words, size_t count, dg_word *result)
{
    enum { FEW = 24 };
    const dg_powers *const powers = c->settings->words.from;
    uint8_t ranks[FEW] = {0}, ranked[FEW] = {0};
    if (count > FEW)
        return false;
    for (size_t i = 0; i < count; i++) {
        for (size_t k = i + 1; k < count; k++) {
            int order;
            if (!dg_word_cmp(&order, &words[i], &words[k], powers))
                return false;
            ranks[order > 0 ? i : k]++;
        }
        ranked[ranks[i]] = (uint8_t)i;
    }
    dg_word sum = words[ranked[count / 2]];
    if (count % 2)
        return word_result(c, &sum, result);
    return dg_word_add(&sum, &words[ranked[count / 2 - 1]], powers) &&
           word_quotient(c, &sum, &(dg_word){2, 0}, result);
}
