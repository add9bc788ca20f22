/* Powers by squaring. If n = 2h + e, with e 0 or 1, then x^n = x^h x^h x^e: halve the exponent down
 * to 0, and square on the way back up. With a modulus every product is reduced at once. */
#include "hand/algorithms.h"
#include "num/size.h"

/* About how many digits x^n has, before the point and after it. */
static double digits_of_power(dg_work *w, dg_digits x, dg_digits n)
{
    const double digits =
        dg_value_bits(dg_digits_value(w, x)) / dg_log2((double)x.base->radix.base);
    return digits * dg_digits_guess(n, dg_digits_one(x.base));
}

static bool affordable(dg_work *w, dg_digits x, dg_digits n, const dg_digits *m)
{
    if (!m)
        return dg_within_longest(w, digits_of_power(w, x, n));
    const double width = (double)dg_digits_width(*m) + 10; /* a short pass is dear for its length */
    return dg_afford(w, 6 * (double)dg_digits_bits(n) * width * width);
}

static void show_bits(dg_work *w, dg_trace *trace, dg_digits n, dg_halves halves)
{
    const dg_base *const binary = dg_base_of_prefix('b');
    if (!trace || dg_same_base(n.base, binary))
        return;
    uint32_t *const bit = dg_take(w, halves.count, sizeof *bit);
    for (size_t i = 0; bit && i < halves.count; i++)
        bit[i] = halves.odd[i];
    if (bit)
        dg_show(trace, DG_STEP(DG_STEP_BITS, n, dg_digits_of(binary, bit, halves.count, 0)));
}

dg_digits dg_traced_pow(dg_work *w, dg_trace *trace, dg_digits x, dg_digits n, const dg_digits *m)
{
    const dg_digits modulus = m ? *m : dg_digits_zero(NULL);
    dg_digits power = dg_digits_one(x.base), reached = dg_digits_zero(x.base);
    if (!affordable(w, x, n, m))
        return power;
    if (!n.length) {
        dg_show(trace, DG_STEP(DG_STEP_POWER_IS, x, n, power));
        return m ? dg_traced_reduce(w, trace, power, *m) : power;
    }
    const dg_halves halves = dg_halves_of(w, NULL, n);
    show_bits(w, trace, n, halves);
    const dg_mark mark = w->top;
    for (size_t i = halves.count; i-- > 0 && dg_ok(w);) {
        const dg_digits root = power, square = dg_product(w, root, root);
        const dg_digits product = halves.odd[i] ? dg_product(w, square, x) : square;
        power = m ? dg_floor_div(w, product, *m, 0).rest : product;
        if (dg_trace_has_room(trace)) {
            const bool later = reached.length, reduced = dg_digits_cmp(power, product) != 0;
            reached = dg_double_plus(w, reached, halves.odd[i]);
            dg_step step = DG_STEP(DG_STEP_POWER, x, reached, dg_term_if(later, root),
                                   dg_term_if(later && halves.odd[i], x), product,
                                   dg_term_if(reduced, power), modulus);
            step.count = halves.odd[i];
            dg_show(trace, step);
        }
        DG_KEEP(w, mark, power.digit, reached.digit);
    }
    return power;
}

static dg_digits modular_power(dg_work *w, dg_trace *trace, dg_digits x, dg_digits n, dg_digits m)
{
    const bool inverted = dg_digits_sign(n) < 0;
    const dg_digits start = (inverted ? dg_traced_invert : dg_traced_reduce)(w, trace, x, m);
    const dg_digits power = dg_traced_pow(w, trace, start, dg_digits_abs(w, n), &m);
    if (inverted || dg_digits_cmp(start, x) != 0)
        dg_show(trace, DG_STEP(DG_STEP_POWER_IS, x, n, power, m));
    return power;
}

static dg_value reciprocal_power(dg_work *w, dg_trace *trace, dg_digits x, dg_digits n)
{
    const dg_digits one = dg_digits_one(x.base), size = dg_digits_abs(w, n);
    dg_show(trace, DG_STEP(DG_STEP_RECIPROCAL, x, n, one, size));
    const dg_digits power = dg_traced_pow(w, trace, x, size, NULL);
    dg_show_bare(trace, DG_STEP_BREAK);
    return dg_traced_ratio(w, trace, DG_BY_SCHOOL, one, power);
}

dg_value dg_hand_pow(dg_work *w, const dg_hand *hand, dg_value x, dg_value n, const dg_radix *to,
                     size_t max_digits)
{
    dg_trace room;
    dg_trace *const trace = dg_trace_open(&room, hand);
    n = dg_value_integer(w, n);
    const dg_digits base = dg_operand(w, trace, hand, x), exponent = dg_operand(w, trace, hand, n);
    if (hand->modulus)
        return dg_trace_result(w, trace,
                               modular_power(w, trace, base, exponent, dg_spell_modulus(w, hand)));
    const dg_value result = n.negative
                                ? reciprocal_power(w, trace, base, exponent)
                                : dg_digits_value(w, dg_traced_pow(w, trace, base, exponent, NULL));
    const dg_value written = dg_value_rebase(w, result, to);
    if (dg_far_too_long(dg_value_bits(written), to, max_digits) &&
        dg_far_too_long(dg_value_bits(dg_value_reduce(w, written)), to, max_digits))
        dg_fail(w, DG_TOO_LARGE);
    dg_trace_close(w, trace);
    return result;
}
