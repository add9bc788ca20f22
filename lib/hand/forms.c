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

static void show_exponent(dg_work *w, dg_trace *trace, dg_value x, dg_exact expansion)
{
    const dg_base *const base = expansion.digits.base;
    const ptrdiff_t exponent = dg_digits_end(expansion.digits) - 1;
    const dg_value unit = dg_digits_value(w, dg_digits_unit(w, base, exponent));
    const dg_digits ten = dg_digits_shift(dg_digits_one(base), 1);
    DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_SCIENTIFIC, ten, dg_digits_from(w, base, exponent)),
                  expansion, dg_spell_exact(w, base, dg_value_mul(w, x, unit), 0));
}

/* An integer is its own ratio and zero has no first digit, so they need no step. Nor does a number
 * that the working has had to write as a ratio already. */
void dg_hand_to_style(dg_work *w, const dg_hand *hand, dg_value x, const dg_style *style)
{
    dg_trace room;
    const bool may_differ = style->ratio || style->sci || x.bottom.length;
    dg_trace *const trace = may_differ ? dg_trace_open(&room, hand) : NULL;
    if (!trace)
        return;
    const dg_base *const to = style->base;
    const dg_exact expansion = dg_spell_exact(w, to, x, 0);
    if (style->ratio ? expansion.places : (size_t)expansion.period > style->max_period) {
        dg_show_base(trace, to);
        DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_LOWEST_TERMS), expansion, dg_spell_ratio(w, to, x));
    } else if (style->sci && expansion.digits.length && !expansion.over.base) {
        dg_show_base(trace, to);
        show_exponent(w, trace, x, expansion);
    }
    dg_trace_close(w, trace);
}

void dg_hand_to_bytes(dg_work *w, const dg_hand *hand)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    dg_show_bare(trace, DG_STEP_BYTES);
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
