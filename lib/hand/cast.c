/* Casting out. Modulo a divisor of b - 1 the base is 1 and so are its powers, so a number is
 * congruent to the sum of its digits: nines are cast out in base 10, and elevens in base -10.
 * Modulo a divisor of b + 1 the base is -1, and the sum alternates. Any other modulus takes a
 * division. What holds for integers holds for their residues. */
#include "hand/algorithms.h"

typedef struct {
    dg_trace *trace;
    dg_digits m;
    char odd_places; /* their sign in a sum of digits, or 0 if no such sum serves */
} casting;

static char sign_of_odd_places(const dg_base *base, uint64_t m)
{
    if ((dg_base_value(base) - 1) % (int64_t)m == 0)
        return '+';
    return (dg_base_value(base) + 1) % (int64_t)m == 0 ? '-' : '\0';
}

bool dg_can_cast_out(const dg_base *base, uint64_t m)
{
    return m > 1 && m <= base->radix.base + 1 && sign_of_odd_places(base, m);
}

/* Whether m looks as it does in decimal. */
static bool reads_as_decimal(const dg_base *base, uint64_t m)
{
    const bool plain_digit =
        base->notation == DG_COLONS || (base->notation == DG_STANDARD && m < 10);
    return dg_same_base(base, dg_base_decimal()) || (plain_digit && m < base->radix.base);
}

static casting start(dg_work *w, dg_trace *trace, const dg_base *base, uint64_t m)
{
    const casting c = {trace, dg_digits_from(w, base, (int64_t)m), sign_of_odd_places(base, m)};
    const dg_digits named =
        dg_term_if(!reads_as_decimal(base, m), dg_digits_from(w, dg_base_decimal(), (int64_t)m));
    const dg_step_kind sums = c.odd_places == '+' ? DG_STEP_CASTING : DG_STEP_ALTERNATING;
    dg_show(trace, DG_STEP(c.odd_places ? sums : DG_STEP_PRIME, c.m, named));
    return c;
}

static dg_digits residue_of(dg_work *w, const casting *c, dg_digits x)
{
    if (!c->odd_places) {
        const dg_digits residue = dg_traced_reduce(w, NULL, x, c->m);
        if (dg_digits_cmp(x, residue) != 0)
            dg_show(c->trace, DG_STEP(DG_STEP_RESIDUE, x, residue));
        return residue;
    }
    int64_t total = 0;
    for (ptrdiff_t place = x.low; place < dg_digits_end(x); place++)
        total += (c->odd_places == '-' && place % 2 ? -1 : 1) * (int64_t)dg_digits_at(x, place);
    const dg_digits sum = dg_digits_from(w, x.base, x.minus ? -total : total);
    const dg_digits residue = dg_traced_reduce(w, NULL, sum, c->m);
    dg_show_signed(c->trace, c->odd_places, DG_STEP(DG_STEP_DIGIT_SUM, x, sum, residue));
    return residue;
}

/* The residue of a `sign` b + more, where `more` may be absent. */
static dg_digits combined(dg_work *w, const casting *c, dg_digits a, char sign, dg_digits b,
                          dg_digits more)
{
    dg_digits result = sign == '+'   ? dg_plus(w, a, b)
                       : sign == '-' ? dg_minus(w, a, b)
                       : sign == '*' ? dg_product(w, a, b)
                                     : dg_traced_pow(w, NULL, a, b, &c->m);
    result = dg_traced_reduce(w, NULL, dg_plus(w, result, more), c->m);
    dg_show_signed(c->trace, sign, DG_STEP(DG_STEP_RESIDUES, a, b, more, result));
    return result;
}

/* An exponent is not a residue. A negative one claims that C A^-B is 1. */
static bool sides_agree(dg_work *w, const casting *c, char sign, const dg_digits *terms)
{
    const dg_digits none = dg_digits_zero(NULL), a = residue_of(w, c, terms[0]);
    const dg_digits b = sign == '^' ? dg_digits_abs(w, terms[1]) : residue_of(w, c, terms[1]);
    const dg_digits result = residue_of(w, c, terms[2]);
    dg_digits claimed = sign == '/' ? a : result;
    dg_digits found = sign == '/' ? combined(w, c, result, '*', b, residue_of(w, c, terms[3]))
                                  : combined(w, c, a, sign, b, none);
    if (sign == '^' && dg_digits_sign(terms[1]) < 0) {
        claimed = dg_digits_one(a.base);
        dg_show(c->trace, DG_STEP(DG_STEP_AS_PRODUCT, claimed));
        found = combined(w, c, found, '*', result, none);
    }
    const bool agree = dg_digits_cmp(found, claimed) == 0;
    dg_show(c->trace, DG_STEP(agree ? DG_STEP_AGREE : DG_STEP_DIFFER, found, claimed));
    return agree;
}

static bool rest_fits(dg_work *w, dg_trace *trace, dg_digits rest, dg_digits divisor)
{
    const dg_digits r = dg_digits_abs(w, rest), d = dg_digits_abs(w, divisor);
    const bool fits = dg_digits_cmp(r, d) < 0;
    dg_show(trace, DG_STEP(fits ? DG_STEP_REST_FITS : DG_STEP_REST_EXCESS, r, d));
    return fits;
}

bool dg_hand_check(dg_work *w, const dg_hand *hand, char sign, const dg_value *terms,
                   const uint64_t *moduli, size_t count)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    dg_digits digits[4] = {0};
    for (size_t i = 0; i < (sign == '/' ? 4U : 3U); i++)
        digits[i] = dg_integer_operand(w, trace, hand, terms[i]);
    bool passes = true;
    for (size_t i = 0; i < count && passes; i++) {
        const casting c = start(w, trace, hand->base, moduli[i]);
        passes = sides_agree(w, &c, sign, digits);
        dg_show_bare(trace, DG_STEP_BREAK);
    }
    passes = passes && (sign != '/' || rest_fits(w, trace, digits[3], digits[1]));
    dg_trace_close(w, trace);
    return passes;
}
