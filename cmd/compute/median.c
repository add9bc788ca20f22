#include "compute/median.h"

#include <stdlib.h>

/* A number in the input base's radix. Its limbs follow it: those of the top, then of the bottom. */
typedef struct {
    size_t top, bottom, places;
    bool negative;
    dg_limb limbs[];
} packed;

static void add_inexact(context *c, sample *s, uint64_t key, dg_value x)
{
    x = dg_value_rebase(c->work, x, &c->settings->in->radix);
    packed *const p = (void *)store_take(
        c->work, &s->numbers, sizeof *p + (x.top.length + x.bottom.length) * sizeof(dg_limb));
    if (!p)
        return;
    *p = (packed){x.top.length, x.bottom.length, x.places, x.negative};
    dg_nat_store(p->limbs, p->top, x.top);
    dg_nat_store(p->limbs + p->top, p->bottom, x.bottom);
    entries_add(c->work, &s->entries, key, p);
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
        const uint64_t key = order_word_key(c, &words[i]);
        if (order_is_exact(key)) {
            entries_add(c->work, &s->entries, key, NULL);
        } else {
            add_inexact(c, s, key, context_value(c, &words[i]));
            dg_release(c->work, mark);
        }
    }
}

void sample_add(context *c, sample *s, dg_value x)
{
    const uint64_t key = order_key(c, x);
    if (order_is_exact(key))
        entries_add(c->work, &s->entries, key, NULL);
    else
        add_inexact(c, s, key, x);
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
    order_sort(c, s->entries.at, count, unpack);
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
