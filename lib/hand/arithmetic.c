/* The four operations on values: spell the operands, run the method, and reduce the result if there
 * is a modulus. A residue is the same whether the operands are reduced first or not. */
#include "hand/algorithms.h"

typedef dg_digits operation(dg_work *w, dg_trace *trace, dg_method method, dg_digits a,
                            dg_digits b);

static dg_value apply(dg_work *w, const dg_hand *hand, operation *operate, dg_value a, dg_value b)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = dg_spell_operand(w, hand, a), y = dg_spell_operand(w, hand, b);
    dg_digits result = operate(w, trace, hand->method, x, y);
    if (hand->modulus)
        result = dg_traced_reduce(w, trace, result, dg_spell_modulus(w, hand));
    return dg_trace_result(w, trace, result);
}

dg_value dg_hand_add(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, dg_traced_add, a, b);
}

dg_value dg_hand_sub(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, dg_traced_sub, a, b);
}

dg_value dg_hand_neg(dg_work *w, const dg_hand *hand, dg_value x)
{
    return dg_hand_sub(w, hand, dg_value_zero(dg_value_radix(x)), x);
}

dg_value dg_hand_mul(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    return apply(w, hand, dg_traced_mul, a, b);
}

dg_value dg_hand_div(dg_work *w, const dg_hand *hand, dg_value a, dg_value b)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits x = dg_spell_operand(w, hand, a), y = dg_spell_operand(w, hand, b);
    if (hand->modulus) {
        const dg_digits m = dg_spell_modulus(w, hand);
        const dg_digits inverse = dg_traced_invert(w, trace, y, m);
        const dg_digits product = dg_traced_mul(w, trace, DG_BY_CLASSICAL, x, inverse);
        return dg_trace_result(w, trace, dg_traced_reduce(w, trace, product, m));
    }
    const dg_value quotient = dg_traced_ratio(w, trace, hand->method, x, y, NULL);
    dg_trace_close(w, trace);
    return quotient;
}
