#include "filter/total.h"

void total_reset(total *t)
{
    t->count = t->depth = 0;
    t->has_word = false;
}

void total_free(total *t)
{
    total_reset(t);
    dg_buffer_free(&t->first.store);
    for (size_t i = 0; i < TOTAL_DEPTH && t->stack[i].store.data; i++)
        dg_buffer_free(&t->stack[i].store);
}

static size_t size_of(dg_value x)
{
    const size_t places = x.places ? x.places / dg_value_radix(x)->digits : 0;
    return 1 + x.top.length + x.bottom.length + places;
}

static void push(calc *c, total *t, dg_value x)
{
    const settings *const s = c->settings;
    const dg_mark mark = c->work.top;
    size_t depth = t->depth;
    for (; depth && (s->in_order || size_of(t->stack[depth - 1].value) <= 2 * size_of(x));
         depth--) {
        x = s->op.combine(c, t->stack[depth - 1].value, x);
        DG_KEEP(&c->work, mark, x.top.limbs, x.bottom.limbs);
    }
    dg_hold(&c->work, &t->stack[depth], x);
    dg_release(&c->work, mark);
    if (calc_ok(c))
        t->depth = depth + 1;
}

static void push_word(calc *c, total *t, total *from)
{
    const dg_mark mark = c->work.top;
    if (from->has_word)
        push(c, t, dg_word_value(&c->work, &from->word, &c->settings->in.radix));
    dg_release(&c->work, mark);
    from->has_word &= !calc_ok(c);
}

static bool awaits_first(const operation *op, const total *t)
{
    return op->finish && !t->count && !t->is_share;
}

void total_add(calc *c, total *t, dg_value x)
{
    const operation *const op = &c->settings->op;
    if (op->only_two && t->count == 2)
        calc_refuse(c, "a third number, where exactly two are needed");
    if (!calc_ok(c))
        return;
    if (awaits_first(op, t)) {
        dg_hold(&c->work, &t->first, x);
    } else {
        if (t->has_word && !t->word.units)
            push_word(c, t, t); /* on the stack, a zero keeps a product from growing */
        push(c, t, x);
    }
    t->count += calc_ok(c);
}

static size_t gather_words(const settings *s, total *t, const dg_word *words, size_t count)
{
    dg_word_operation *const combine = s->op.word_combine;
    const uint64_t base = s->in.radix.base;
    const uint32_t most_places = s->modulus_text ? 0 : DG_WORD_PLACES;
    if (!t->has_word)
        t->word = (dg_word){s->op.identity, 0};
    size_t i =
        s->op.word_gather && !s->modulus_text ? s->op.word_gather(&t->word, words, count, base) : 0;
    while (i < count && words[i].places <= most_places && combine(&t->word, &words[i], base))
        i++;
    t->has_word |= i > 0;
    t->count += i;
    return i;
}

size_t total_add_words(calc *c, total *t, const dg_word *words, size_t count)
{
    if (awaits_first(&c->settings->op, t))
        return 0;
    size_t done = gather_words(c->settings, t, words, count);
    while (done < count && t->has_word) {
        push_word(c, t, t);
        if (!calc_ok(c)) {
            calc_clear(c); /* the word stays pending, and a later push reports the failure */
            break;
        }
        done += gather_words(c->settings, t, words + done, count - done);
    }
    return done;
}

void total_merge(calc *c, total *t, total *share)
{
    for (size_t i = 0; i < share->depth; i++)
        push(c, t, share->stack[i].value);
    push_word(c, t, share);
    t->count += share->count;
    total_reset(share);
}

void total_check_count(calc *c, uint64_t count)
{
    const operation *const op = &c->settings->op;
    if (op->only_two && count != 2)
        calc_refuse(c, "exactly two numbers are needed, not %ju", (uintmax_t)count);
    if (op->needs_two && count < 2 && c->settings->mode != MODE_RUNNING)
        calc_refuse(c, "at least two numbers are needed, not %ju", (uintmax_t)count);
}

void total_emit(calc *c, total *t)
{
    const settings *const s = c->settings;
    total_check_count(c, t->count);
    push_word(c, t, t);
    const dg_mark mark = c->work.top;
    dg_value x = t->depth ? t->stack[t->depth - 1].value
                          : dg_value_from(&c->work, s->op.identity, &s->in.radix);
    for (size_t i = t->depth; i > 1; i--) {
        x = s->op.combine(c, t->stack[i - 2].value, x);
        DG_KEEP(&c->work, mark, x.top.limbs, x.bottom.limbs);
    }
    if (calc_ok(c) && s->op.finish)
        s->op.finish(c, t->first.value, x);
    else
        calc_emit(c, x);
}
