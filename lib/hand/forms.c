/* The steps between a number and a form of it that is more than its expansion. */
#include "hand/algorithms.h"

/* In a pattern of n bits the top one counts -2^(n-1) and not 2^(n-1), so a negative x and its
 * pattern are 2^n apart. */
static void show_complement(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *base,
                            size_t bits, bool reading)
{
    dg_trace room;
    dg_trace *const trace = x.negative ? dg_trace_open(&room, hand) : NULL;
    if (!trace)
        return;
    const size_t each = dg_bit_length(base->radix.base) - 1;
    if (!reading || base != hand->base)
        dg_show_base(trace, base);
    if (bits / each >= DG_HAND_LONGEST) {
        dg_show_bare(trace, DG_STEP_GAP);
        dg_trace_close(w, trace);
        return;
    }
    const dg_digits value = dg_spell_integer(w, base, x), size = dg_digits_abs(w, value);
    const dg_digits whole = dg_digits_shift(dg_digits_from(w, base, INT64_C(1) << bits % each),
                                            (ptrdiff_t)(bits / each));
    if (reading) {
        dg_show(trace, DG_STEP(DG_STEP_FROM_TWOS, dg_minus(w, whole, size), whole, value));
    } else {
        dg_show(trace, DG_STEP(DG_STEP_TO_TWOS, value, whole, size));
        (void)dg_traced_sub(w, trace, DG_BY_CLASSICAL, whole, size);
    }
    dg_trace_close(w, trace);
}

void dg_hand_from_twos(dg_work *w, const dg_hand *hand, dg_value x, size_t bits)
{
    show_complement(w, hand, x, dg_own_base(hand->base, x), bits, true);
}

void dg_hand_to_twos(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to, size_t bits)
{
    show_complement(w, hand, x, to, bits, false);
}

void dg_hand_to_ratio(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    if (!trace)
        return;
    const dg_exact expansion = dg_spell_exact(w, to, x, 0);
    if (expansion.places) {
        dg_show_base(trace, to);
        DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_LOWEST_TERMS), expansion, dg_spell_ratio(w, to, x));
    }
    dg_trace_close(w, trace);
}

void dg_hand_to_length(dg_work *w, const dg_hand *hand, size_t length)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_base *const decimal = dg_base_decimal();
    dg_show_base(trace, decimal);
    dg_show(trace, DG_STEP(DG_STEP_LENGTH, dg_digits_from(w, decimal, (int64_t)length)));
    dg_trace_close(w, trace);
}
