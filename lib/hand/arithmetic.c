/* The four operations on values: spell the operands, run the method, and reduce the result if there
 * is a modulus. A residue is the same whether the operands are reduced first or not. */
#include "hand/algorithms.h"

typedef dg_digits algorithm(dg_work *w, dg_trace *trace, dg_method method, dg_digits a,
                            dg_digits b);

static dg_value finish(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_digits result)
{
    if (hand->modulus)
        result = dg_traced_reduce(w, trace, result, dg_spell_modulus(w, hand));
    return dg_trace_result(w, trace, result);
}

static dg_value apply(dg_work *w, const dg_hand *hand, dg_operation operation, algorithm *run,
                      dg_value a, dg_value b)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = dg_operand(w, trace, hand, a), y = dg_operand(w, trace, hand, b);
    return finish(w, trace, hand, run(w, trace, dg_method_for(hand, operation, hand->base), x, y));
}

/* A lone number with a prefix has a step too, which brings it into the hand's base. */
dg_value dg_hand_reduce(dg_work *w, const dg_hand *hand, dg_value x)
{
    const bool has_steps =
        hand->modulus || (dg_own_base(hand->base, x) != hand->base && !x.bottom.length);
    return has_steps ? dg_hand_sum(w, hand, &x, 1) : x;
}

dg_value dg_hand_add(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, DG_HAND_ADD, dg_traced_add, a, b);
}

dg_value dg_hand_sub(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, DG_HAND_SUB, dg_traced_sub, a, b);
}

dg_value dg_hand_mul(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, DG_HAND_MUL, dg_traced_mul, a, b);
}

dg_value dg_hand_sum(dg_work *w, const dg_hand *hand, const dg_value *terms, size_t count)
{
    dg_digits *const rows = dg_take(w, count, sizeof *rows);
    if (!rows)
        return dg_value_zero(&hand->base->radix);
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    for (size_t i = 0; i < count; i++)
        rows[i] = dg_operand(w, trace, hand, terms[i]);
    const dg_method method = dg_method_for(hand, DG_HAND_ADD, hand->base);
    return finish(w, trace, hand, dg_traced_sum(w, trace, method, rows, count));
}

dg_value dg_hand_neg(dg_work *w, const dg_hand *hand, dg_value x)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_method method = dg_method_for(hand, DG_HAND_NEGATE, hand->base);
    return finish(w, trace, hand,
                  dg_traced_negate(w, trace, method, dg_operand(w, trace, hand, x)));
}

/* A method that was asked for gets the one division that is not Euclid's. The factors are reduced
 * first, so that it has about two operands' worth of digits at most; where even that is too much
 * for it, the working says that it was not used. */
static dg_digits divide_modulo(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_digits a,
                               dg_digits d)
{
    const dg_digits m = dg_spell_modulus(w, hand), inverse = dg_traced_invert(w, trace, d, m);
    const dg_digits product =
        dg_traced_mul(w, trace, DG_BY_CLASSICAL, dg_traced_reduce(w, trace, a, m), inverse);
    const bool asked = dg_method_for(hand, DG_HAND_DIV, hand->base) == hand->method;
    if (!asked)
        return dg_traced_reduce(w, trace, product, m);
    const bool fits = dg_digits_width(product) <= DG_HAND_OPERAND;
    dg_show(trace, DG_STEP(DG_STEP_BY_INVERSE, dg_term_if(fits, product), m));
    const dg_answer found =
        dg_traced_div(w, fits ? trace : NULL, fits ? hand->method : DG_BY_CLASSICAL, product, m, 0);
    const dg_answer q = dg_round_down(w, found, m, 0);
    if (q.result.length)
        dg_show(trace, DG_STEP(DG_STEP_REDUCE, product, q.result, m, q.rest));
    return q.rest;
}

dg_value dg_hand_div(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = dg_operand(w, trace, hand, a), y = dg_operand(w, trace, hand, b);
    if (hand->modulus)
        return dg_trace_result(w, trace, divide_modulo(w, trace, hand, x, y));
    const dg_value quotient =
        dg_traced_ratio(w, trace, dg_method_for(hand, DG_HAND_DIV, hand->base), x, y);
    dg_trace_close(w, trace);
    return quotient;
}
