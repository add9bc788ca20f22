/* The public objects: making and freeing them, and copying, reading and writing numbers. */
#include "api/num.h"
#include "text/read.h"
#include "text/write.h"

#include <stdlib.h>

dg_status dg_base_new(dg_base **base, const char *name, size_t max_digits)
{
    dg_base parsed;
    if (dg_base_parse(&parsed, name, max_digits ? max_digits : DG_DEFAULT_MAX_DIGITS))
        return DG_BAD_BASE;
    dg_base *const made = dg_allocate(sizeof *made);
    if (!made)
        return DG_NO_MEMORY;
    *made = parsed;
    *base = made;
    return DG_OK;
}

void dg_base_free(dg_base *base)
{
    free(base);
}

dg_status dg_num_new(dg_num **x)
{
    dg_num *const made = dg_allocate(sizeof *made);
    if (!made)
        return DG_NO_MEMORY;
    made->held = (dg_held){.value = dg_value_zero(&dg_base_decimal()->radix)};
    *x = made;
    return DG_OK;
}

void dg_num_free(dg_num *x)
{
    if (x)
        dg_buffer_free(&x->held.store);
    free(x);
}

/* One value may be a view of another result's old limbs, so all are copied before any is freed. */
dg_status dg_deliver(dg_work *w, dg_num *const *results, const dg_value *values, size_t count)
{
    dg_held fresh[3] = {0};
    for (size_t i = 0; i < count; i++)
        if (results[i])
            dg_hold(w, &fresh[i], values[i]);
    for (size_t i = 0; i < count; i++) {
        const bool delivered = results[i] && dg_ok(w);
        dg_buffer_free(delivered ? &results[i]->held.store : &fresh[i].store);
        if (delivered)
            results[i]->held = fresh[i];
    }
    return dg_work_finish(w);
}

dg_status dg_copy(dg_num *r, const dg_num *x)
{
    dg_work w;
    dg_work_init(&w);
    return dg_deliver(&w, &r, &x->held.value, 1);
}

dg_status dg_read(dg_num *x, const char *text, size_t length, const dg_base *base)
{
    if (!length)
        return DG_BAD_NUMBER;
    dg_work w;
    dg_work_init(&w);
    size_t stop;
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_value value = dg_text_read(&w, &syntax, (dg_span){text, length}, &stop);
    return dg_deliver(&w, &x, &value, 1);
}

dg_status dg_write(char **text, const dg_num *x, const dg_base *base, size_t places)
{
    dg_work w;
    dg_work_init(&w);
    dg_buffer out = {0};
    dg_style style = dg_style_of(base);
    style.places = places;
    dg_text_write(&w, &out, &style, x->held.value);
    if (dg_ok(&w) && !dg_buffer_append(&out, "", 1))
        dg_fail(&w, DG_NO_MEMORY);
    if (dg_ok(&w))
        *text = out.data;
    else
        dg_buffer_free(&out);
    return dg_work_finish(&w);
}
