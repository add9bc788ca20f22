/* Casting out. Modulo m = |b - 1| the base is 1 and so are its powers, so a number is congruent to
 * the sum of its digits: nines are cast out in base 10, and elevens in base -10. What holds for
 * integers holds for their residues. */
#include "hand/paper.h"

static dg_digits open_casting(dg_work *w, dg_sheet *sheet, const dg_base *base)
{
    const dg_digits m = dg_digits_from(w, base, dg_base_size(base) + (base->negative ? 1 : -1));
    dg_show(sheet, DG_STEP(DG_STEP_CASTING, m));
    return m;
}

static dg_digits cast(dg_work *w, dg_sheet *sheet, dg_value value, dg_digits m)
{
    const dg_digits x = dg_spell_integer(w, m.base, value);
    int64_t total = 0;
    for (size_t i = 0; i < x.length; i++)
        total += x.digit[i];
    const dg_digits sum = dg_digits_from(w, m.base, x.minus ? -total : total);
    const dg_digits residue = dg_paper_reduce(w, NULL, sum, m);
    dg_show(sheet, DG_STEP(DG_STEP_DIGIT_SUM, x, sum, residue));
    return residue;
}

/* The residue of a `sign` b + c, where c may be absent. */
static dg_digits combined(dg_work *w, dg_sheet *sheet, dg_step step, dg_digits m)
{
    const dg_digits a = step.term[0], b = step.term[1];
    dg_digits result = step.sign == '+'   ? dg_plus(w, a, b)
                       : step.sign == '-' ? dg_minus(w, a, b)
                       : step.sign == '*' ? dg_product(w, a, b)
                                          : dg_paper_pow(w, NULL, a, b, &m);
    result = dg_paper_reduce(w, NULL, dg_plus(w, result, step.term[2]), m);
    step.kind = DG_STEP_RESIDUES;
    step.term[3] = result;
    dg_show(sheet, step);
    return result;
}

/* An exponent is not a residue. A negative one claims that C A^-B is 1. */
bool dg_hand_check(dg_work *w, const dg_hand *hand, char sign, const dg_value *terms)
{
    dg_sheet room;
    dg_sheet *const sheet = dg_sheet_open(&room, hand);
    const dg_digits m = open_casting(w, sheet, hand->base);
    const dg_digits a = cast(w, sheet, terms[0], m);
    const dg_digits b = sign == '^' ? dg_digits_abs(w, dg_spell_integer(w, m.base, terms[1]))
                                    : cast(w, sheet, terms[1], m);
    const dg_digits c = cast(w, sheet, terms[2], m);
    dg_step left = {.sign = sign, .term = {a, b}};
    if (sign == '/')
        left = (dg_step){.sign = '*', .term = {c, b, cast(w, sheet, terms[3], m)}};
    dg_digits found = combined(w, sheet, left, m), claimed = sign == '/' ? a : c;
    if (sign == '^' && terms[1].negative) {
        found = combined(w, sheet, (dg_step){.sign = '*', .term = {found, c}}, m);
        claimed = dg_paper_reduce(w, NULL, dg_digits_one(m.base), m);
    }
    const bool agree = dg_digits_cmp(found, claimed) == 0;
    dg_show(sheet, DG_STEP(agree ? DG_STEP_AGREE : DG_STEP_DIFFER, found, claimed));
    dg_sheet_close(w, sheet);
    return agree;
}
