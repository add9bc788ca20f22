#include "compute/fold.h"

#include "compute/arithmetic.h"
#include "compute/total.h"

typedef struct {
    total rest;
    uint64_t count;
    dg_held first; /* there is no room for it unless the operation has a `finish` */
} fold;

void fold_check_count(context *c, uint64_t count)
{
    const operation *const op = &c->settings->op;
    if (op->only_two && count != 2)
        refuse(&c->ws, "exactly two numbers are needed, not %ju", (uintmax_t)count);
    if (op->needs_two && count < 2)
        refuse(&c->ws, "at least two numbers are needed, not %ju", (uintmax_t)count);
}

static bool awaits_first(const context *c, const fold *f)
{
    return c->settings->op.finish && !f->count && !c->is_share;
}

static size_t add_words(context *c, void *state, const dg_word *words, size_t count)
{
    const operation *const op = &c->settings->op;
    fold *const f = state;
    if (!op->combine.words || op->check_later || awaits_first(c, f))
        return 0;
    count = total_add_words(c, &op->combine, &f->rest, words, count);
    f->count += count;
    return count;
}

static void add_value(context *c, void *state, dg_value x)
{
    const operation *const op = &c->settings->op;
    fold *const f = state;
    if (op->check_later && !awaits_first(c, f))
        op->check_later(c, x);
    if (op->only_two && f->count == 2)
        refuse(&c->ws, "a third number, where exactly two are needed");
    if (!context_ok(c))
        return;
    if (awaits_first(c, f))
        dg_hold(c->work, &f->first, x);
    else
        total_add(c, &op->combine, &f->rest, x);
    f->count++;
}

static void merge(context *c, void *state, void *later_share)
{
    fold *const f = state, *const share = later_share;
    total_merge(c, &c->settings->op.combine, &f->rest, &share->rest);
    f->count += share->count;
}

static void conclude(context *c, dg_value first, dg_value rest, dg_value *results)
{
    if (context_ok(c) && c->settings->op.finish)
        c->settings->op.finish(c, first, rest, results);
    else
        *results = result_of(c, rest);
}

static void finish(context *c, void *state, dg_value *results)
{
    const operation *const op = &c->settings->op;
    const fold *const f = state;
    fold_check_count(c, f->count);
    const dg_value rest = total_value(c, &op->combine, &f->rest);
    conclude(c, op->finish ? f->first.value : rest, rest, results);
}

static void release(const context *c, void *state)
{
    fold *const f = state;
    total_free(&f->rest);
    if (c->settings->op.finish)
        dg_buffer_free(&f->first.store);
}

static void list(context *c, const dg_value *values, size_t count, dg_value *results)
{
    const operation *const op = &c->settings->op;
    const size_t first = op->finish ? 1 : 0;
    fold_check_count(c, count);
    if (context_ok(c))
        conclude(c, *values, total_of_list(c, &op->combine, values + first, count - first),
                 results);
}

static bool word_list(const context *c, const dg_word *words, size_t count, dg_word *results)
{
    const operation *const op = &c->settings->op;
    const size_t first = op->finish ? 1 : 0;
    if (count < 2 ? op->needs_two || op->only_two || op->drops_signs
                  : op->finish && !op->word_finish)
        return false;
    dg_word rest = words[first];
    for (size_t i = first + 1; i < count; i++)
        if (!op->combine.words || !op->combine.words(&rest, &words[i], c->settings->words.from))
            return false;
    return op->finish ? op->word_finish(c, words, &rest, results) : word_result(c, &rest, results);
}

static bool sum(context *c, void *state, dg_value *result)
{
    const fold *const f = state;
    *result = total_value(c, &c->settings->op.combine, &f->rest);
    return f->count >= 2;
}

reducer fold_reducer(const operation *op)
{
    const bool is_sum = op->combine.values == add && !op->finish;
    return (reducer){.size = op->finish ? sizeof(fold) : offsetof(fold, first),
                     .is_ordered = op->only_two,
                     .add_words = add_words,
                     .add = add_value,
                     .merge = merge,
                     .finish = finish,
                     .release = release,
                     .list = list,
                     .word_list = word_list,
                     .sum = is_sum ? sum : NULL};
}
