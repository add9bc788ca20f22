#include "compute/context.h"

#include "steps/working.h"
#include "text/short.h"

void context_init(context *c, const compute_settings *s)
{
    memset(c, 0, offsetof(context, ws));
    c->settings = s;
    c->work = &c->ws.work;
    c->own_hand = (dg_hand){s->method, s->in, s->has_modulus ? &s->modulus.held.value : NULL,
                            s->shows_steps ? working_show : NULL, NULL};
    c->hand = s->by_hand ? &c->own_hand : NULL;
    workspace_init(&c->ws);
}

void context_free(context *c)
{
    dg_work_finish(c->work);
    dg_buffer_free(&c->previous.held.store);
}

dg_value context_admit(context *c, dg_value x)
{
    if (c->hand)
        dg_hand_admit(c->work, c->hand, x);
    else /* a method has a step for this */
        x.negative &= !c->settings->op.drops_signs;
    return x;
}

dg_value context_cell(context *c, const batch *b, size_t cell)
{
    const bool is_short = b->cells.states[cell] == CELL_SHORT;
    return context_admit(c, is_short ? context_value(c, &b->cells.words[cell])
                                     : b->cells.values[cell]);
}

void context_match_currency(context *c, uint64_t *known, uint64_t id)
{
    if (id && *known && id != *known)
        refuse(&c->ws, "its currency is not that of the other amounts");
    else if (id)
        *known = id;
}

/* The radix of a held value is part of its memory. Operands and their sums and products have that
 * of the input base, or of a prefix. */
static const dg_radix *lasting_radix(const context *c, const dg_radix *radix)
{
    if (radix->base == c->settings->in->radix.base)
        return &c->settings->in->radix;
    return &dg_base_of_prefix((char)(radix->base == 16  ? 'x'
                                     : radix->base == 8 ? 'o'
                                                        : 'b'))
                ->radix;
}

dg_value context_copy(context *c, dg_value x)
{
    const dg_radix *const radix = lasting_radix(c, dg_value_radix(x));
    dg_limb *const top = dg_take(c->work, x.top.length + x.bottom.length, sizeof *top);
    if (!top)
        return dg_value_zero(radix);
    dg_nat_store(top, x.top.length, x.top);
    dg_nat_store(top + x.top.length, x.bottom.length, x.bottom);
    return (dg_value){{top, x.top.length, radix},
                      {top + x.top.length, x.bottom.length, radix},
                      x.places,
                      x.negative};
}

dg_value kept_value(context *c, const kept_number *x)
{
    return x->is_short ? context_value(c, &x->word) : x->held.value;
}

void keep_value(context *c, kept_number *x, dg_value value)
{
    const dg_base *const in = c->settings->in;
    dg_hold(c->work, &x->held, value);
    if (context_ok(c))
        x->is_short = !c->hand && in->max_digits >= DG_SHORT_LEAST_LIMIT &&
                      dg_word_of(&x->word, x->held.value, &in->radix);
}
