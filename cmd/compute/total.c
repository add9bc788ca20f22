#include "compute/total.h"

#include "compute/arithmetic.h"
#include "num/size.h"

enum { MOST_DEPTH = 64 }; /* as sizes more than double from each partial result to the next */

static dg_held *partials(const total *t)
{
    return (void *)t->stack.data;
}

void total_free(total *t)
{
    for (size_t i = 0; i < t->stack.length / sizeof(dg_held); i++)
        dg_buffer_free(&partials(t)[i].store);
    dg_buffer_free(&t->stack);
}

static bool is_due(dg_value partial, dg_value x)
{
    return 1 + dg_value_limbs(partial) <= 2 * (1 + dg_value_limbs(x));
}

static void push(context *c, const combiner *how, total *t, dg_value x)
{
    const dg_mark mark = c->work->top;
    uint32_t depth = t->depth;
    for (; depth && (c->settings->in_order || is_due(partials(t)[depth - 1].value, x)); depth--) {
        x = how->values(c, partials(t)[depth - 1].value, x);
        DG_KEEP(c->work, mark, x.top.limbs, x.bottom.limbs);
    }
    if (depth == t->stack.length / sizeof(dg_held) &&
        !dg_buffer_append(&t->stack, &(dg_held){0}, sizeof(dg_held)))
        dg_fail(c->work, DG_NO_MEMORY);
    if (context_ok(c))
        dg_hold(c->work, &partials(t)[depth], x);
    dg_release(c->work, mark);
    if (context_ok(c))
        t->depth = depth + 1;
}

static void push_word(context *c, const combiner *how, total *t, const dg_word *word)
{
    const dg_mark mark = c->work->top;
    dg_value x = context_value(c, word);
    x.negative &= !c->settings->op.drops_signs;
    push(c, how, t, x);
    dg_release(c->work, mark);
}

void total_add(context *c, const combiner *how, total *t, dg_value x)
{
    if (t->has_word && !t->word.units) { /* on the stack, a zero keeps a product from growing */
        push_word(c, how, t, &t->word);
        t->has_word = false;
    }
    push(c, how, t, x);
}

static size_t gather(const context *c, const combiner *how, dg_word *x, const dg_word *words,
                     size_t count)
{
    const dg_powers *const powers = c->settings->words.from;
    if (how->many_words)
        return how->many_words(x, words, count, powers);
    size_t i = 0;
    for (; i < count && how->words(x, &words[i], powers); i++)
        if (how->multiplies && dg_word_magnitude(x) >> 62)
            word_reduce(c, x);
    return i;
}

DG_OWN_FRAME size_t add_words(context *c, const combiner *how, total *t, const dg_word *words,
                              size_t count)
{
    for (size_t done = 0; done < count;) {
        if (t->has_word && (done += gather(c, how, &t->word, words + done, count - done)) == count)
            break;
        if (t->has_word)
            push_word(c, how, t, &t->word);
        if (!context_ok(c))
            return done;
        t->word = words[done++];
        t->has_word = true;
    }
    return count;
}

/* Under --by, words come one at a time. */
size_t total_add_words(context *c, const combiner *how, total *t, const dg_word *words,
                       size_t count)
{
    if (count == 1 && t->has_word && !how->multiplies &&
        how->words(&t->word, words, c->settings->words.from))
        return 1;
    return add_words(c, how, t, words, count);
}

void total_merge(context *c, const combiner *how, total *t, const total *later_share)
{
    for (size_t i = 0; i < later_share->depth; i++)
        total_add(c, how, t, partials(later_share)[i].value);
    total_add_words(c, how, t, &later_share->word, later_share->has_word);
}

dg_value total_value(context *c, const combiner *how, const total *t)
{
    const dg_mark mark = c->work->top;
    size_t depth = t->depth;
    dg_value x = t->has_word ? context_value(c, &t->word)
                 : depth     ? partials(t)[--depth].value
                             : dg_value_from(c->work, how->identity, &c->settings->in->radix);
    x.negative &= c->hand || !c->settings->op.drops_signs; /* a method has a step for this */
    while (depth) {
        x = how->values(c, partials(t)[--depth].value, x);
        DG_KEEP(c->work, mark, x.top.limbs, x.bottom.limbs);
    }
    return x;
}

/* What was taken since `mark` is released, but for the partial results. */
static void keep_partials(dg_work *w, dg_mark mark, const dg_value *stack, size_t depth)
{
    const void *live[2 * MOST_DEPTH];
    for (size_t i = 0; i < depth; i++) {
        live[2 * i] = stack[i].top.limbs;
        live[2 * i + 1] = stack[i].bottom.limbs;
    }
    dg_keep(w, mark, live, 2 * depth);
}

dg_value total_of_list(context *c, const combiner *how, const dg_value *values, size_t count)
{
    if (count <= 2)
        return count == 2 ? how->values(c, values[0], values[1]) : *values;
    const dg_mark mark = c->work->top;
    dg_value stack[MOST_DEPTH];
    size_t depth = 0;
    for (size_t i = 0; i < count; i++) {
        dg_value x = values[i];
        while (depth && (i == count - 1 || c->settings->in_order || is_due(stack[depth - 1], x)))
            x = how->values(c, stack[--depth], x);
        stack[depth++] = x;
        keep_partials(c->work, mark, stack, depth);
    }
    return *stack;
}
