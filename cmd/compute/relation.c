#include "compute/relation.h"

#include "compute/fold.h"

static uint32_t allowed;

typedef struct {
    kept_number last;
    uint64_t count;
    bool is_broken;
} chain;

static bool allows(int order)
{
    return allowed >> (order + 1) & 1;
}

static size_t add_words(context *c, void *state, const dg_word *words, size_t count)
{
    chain *const ch = state;
    size_t i = 0;
    for (int order; i < count && ch->last.is_short &&
                    dg_word_cmp(&order, &ch->last.word, &words[i], c->settings->words.from);
         i++) {
        ch->is_broken |= !allows(order);
        ch->last.word = words[i];
    }
    ch->count += i;
    return i;
}

static void add_value(context *c, void *state, dg_value x)
{
    chain *const ch = state;
    if (ch->count++)
        ch->is_broken |= !allows(dg_value_cmp(c->work, kept_value(c, &ch->last), x));
    keep_value(c, &ch->last, x);
}

static dg_value truth(const context *c, bool holds)
{
    return (holds ? dg_value_one : dg_value_zero)(&c->settings->in->radix);
}

static void finish(context *c, void *state, dg_value *results)
{
    const chain *const ch = state;
    fold_check_count(c, ch->count);
    *results = truth(c, !ch->is_broken);
}

static void release(const context *c, void *state)
{
    (void)c;
    dg_buffer_free(&((chain *)state)->last.held.store);
}

static void list(context *c, const dg_value *values, size_t count, dg_value *results)
{
    bool holds = true;
    fold_check_count(c, count);
    for (size_t i = 1; holds && i < count; i++)
        holds = allows(dg_value_cmp(c->work, values[i - 1], values[i]));
    *results = truth(c, holds);
}

static bool word_list(const context *c, const dg_word *words, size_t count, dg_word *results)
{
    bool holds = true;
    for (size_t i = 1; i < count; i++) {
        int order;
        if (!dg_word_cmp(&order, &words[i - 1], &words[i], c->settings->words.from))
            return false;
        holds &= allows(order);
    }
    if (count >= 2)
        *results = (dg_word){holds, 0};
    return count >= 2;
}

reducer relation_reducer(uint32_t orders)
{
    allowed = orders;
    return (reducer){.size = sizeof(chain),
                     .is_ordered = true,
                     .add_words = add_words,
                     .add = add_value,
                     .finish = finish,
                     .release = release,
                     .list = list,
                     .word_list = word_list};
}
