#include "compute/addends.h"

#include "compute/arithmetic.h"

/* A longer list takes several columns, each headed by the total of the last. */
enum { MOST_ROWS = 100 };

typedef struct {
    dg_buffer rows; /* of dg_held; those past the count are kept for their memory */
    size_t count;
} addends;

static dg_held *rows_of(const addends *a)
{
    return (void *)a->rows.data;
}

static void append(context *c, addends *a, dg_value x)
{
    if (a->count == a->rows.length / sizeof(dg_held) &&
        !dg_buffer_append(&a->rows, &(dg_held){0}, sizeof(dg_held)))
        dg_fail(c->work, DG_NO_MEMORY);
    if (context_ok(c))
        dg_hold(c->work, &rows_of(a)[a->count], x);
    a->count += context_ok(c);
}

static dg_value sum_of(context *c, const addends *a)
{
    dg_value terms[MOST_ROWS];
    for (size_t i = 0; i < a->count; i++)
        terms[i] = rows_of(a)[i].value;
    return a->count ? dg_hand_sum(c->work, c->hand, terms, a->count)
                    : dg_value_zero(&c->settings->in->radix);
}

static void add_term(context *c, void *state, dg_value x)
{
    addends *const a = state;
    if (a->count == MOST_ROWS) {
        const dg_value subtotal = sum_of(c, a);
        a->count = 0;
        append(c, a, subtotal);
    }
    append(c, a, x);
}

static void finish(context *c, void *state, dg_value *results)
{
    *results = result_of(c, sum_of(c, state));
}

static void release(const context *c, void *state)
{
    (void)c;
    addends *const a = state;
    for (size_t i = 0; i < a->rows.length / sizeof(dg_held); i++)
        dg_buffer_free(&rows_of(a)[i].store);
    dg_buffer_free(&a->rows);
}

static void list(context *c, const dg_value *values, size_t count, dg_value *results)
{
    addends a = {0};
    for (size_t i = 0; i < count; i++)
        add_term(c, &a, values[i]);
    finish(c, &a, results);
    release(c, &a);
}

const reducer addends_reducer = {.size = sizeof(addends),
                                 .is_ordered = true,
                                 .add = add_term,
                                 .finish = finish,
                                 .release = release,
                                 .list = list};
