/* Where every working starts: the operands, in the base that it is done in. */
#include "hand/algorithms.h"

static dg_digits shown(dg_work *w, dg_trace *trace, dg_value x, dg_digits digits)
{
    const dg_base *const own = dg_own_base(digits.base, x);
    if (trace && own != digits.base && dg_ok(w))
        dg_show_equals(trace, dg_spell_exact(w, own, x, 0), dg_exact_of(digits));
    return digits;
}

dg_digits dg_integer_operand(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_value x)
{
    return shown(w, trace, x, dg_spell_integer(w, hand->base, x));
}

dg_digits dg_operand(dg_work *w, dg_trace *trace, const dg_hand *hand, dg_value x)
{
    return hand->modulus ? dg_integer_operand(w, trace, hand, x)
                         : shown(w, trace, x, dg_spell_number(w, hand->base, x));
}
