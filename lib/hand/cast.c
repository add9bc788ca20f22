/* Casting out. Modulo m = |b - 1| the base is 1 and so are its powers, so a number is congruent to
 * the sum of its digits: nines are cast out in base 10, and elevens in base -10. What holds for
 * integers holds for their residues. */
#include "hand/algorithms.h"

static dg_digits open_casting(dg_work *w, dg_trace *trace, const dg_base *base)
{
    const dg_digits m = dg_digits_from(w, base, dg_base_size(base) + (base->negative ? 1 : -1));
    dg_show(trace, DG_STEP(DG_STEP_CASTING, m));
    return m;
}

static dg_digits cast(dg_work *w, dg_trace *trace, dg_value value, dg_digits m)
{
    const dg_digits x = dg_spell_integer(w, m.base, value);
    int64_t total = 0;
    for (size_t i = 0; i < x.length; i++)
        total += x.digit[i];
    const dg_digits sum = dg_digits_from(w, m.base, x.minus ? -total : total);
    const dg_digits residue = dg_traced_reduce(w, NULL, sum, m);
    dg_show(trace, DG_STEP(DG_STEP_DIGIT_SUM, x, sum, residue));
    return residue;
}

/* The residue of a `sign` b + c, where c may be absent. */
static dg_digits combined(dg_work *w, dg_trace *trace, dg_step step, dg_digits m)
{
    const dg_digits a = step.term[0], b = step.term[1];
    dg_digits result = step.sign == '+'   ? dg_plus(w, a, b)
                       : step.sign == '-' ? dg_minus(w, a, b)
                       : step.sign == '*' ? dg_product(w, a, b)
                                          : dg_traced_pow(w, NULL, a, b, &m);
    result = dg_traced_reduce(w, NULL, dg_plus(w, result, step.term[2]), m);
    step.kind = DG_STEP_RESIDUES;
    step.term[3] = result;
    dg_show(trace, step);
    return result;
}

/* An exponent is not a residue. A negative one claims that C A^-B is 1. */
bool dg_hand_check(dg_work *w, const dg_hand *hand, char sign, const dg_value *terms)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    const dg_digits m = open_casting(w, trace, hand->base);
    const dg_digits a = cast(w, trace, terms[0], m);
    const dg_digits b = sign == '^' ? dg_digits_abs(w, dg_spell_integer(w, m.base, terms[1]))
                                    : cast(w, trace, terms[1], m);
    const dg_digits c = cast(w, trace, terms[2], m);
    dg_step left = {.sign = sign, .term = {a, b}};
    if (sign == '/')
        left = (dg_step){.sign = '*', .term = {c, b, cast(w, trace, terms[3], m)}};
    dg_digits found = combined(w, trace, left, m), claimed = sign == '/' ? a : c;
    if (sign == '^' && terms[1].negative) {
        found = combined(w, trace, (dg_step){.sign = '*', .term = {found, c}}, m);
        claimed = dg_traced_reduce(w, NULL, dg_digits_one(m.base), m);
    }
    const bool agree = dg_digits_cmp(found, claimed) == 0;
    dg_show(trace, DG_STEP(agree ? DG_STEP_AGREE : DG_STEP_DIFFER, found, claimed));
    dg_trace_close(w, trace);
    return agree;
}
