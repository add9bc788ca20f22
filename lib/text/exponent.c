#include "text/exponent.h"

/* x B^up / B^down, unless an estimate shows that to be over the limit. */
static dg_value shifted(dg_scanner *s, dg_value x, size_t up, size_t down)
{
    const size_t digits = dg_nat_digits(x.top) + up;
    const size_t spent = x.places + down + dg_nat_digits(x.bottom);
    if (digits > spent)
        dg_limit_digits(s, digits - spent);
    x = dg_value_shift(s->w, x, up, down);
    dg_limit_digits(s, x.places ? x.places + 1 : 0);
    return x;
}

/* An exponent is decimal, and counts digits of the number's base or else bits. */
static dg_value scan_power(dg_scanner *s, dg_value x, bool counts_bits)
{
    const uint64_t most = 8 * DG_MOST_PLACES;
    s->base = dg_base_decimal();
    const bool down = dg_scan_sign(s);
    const dg_run run = dg_scan_run(s);
    if (!run.count)
        dg_refuse(s, s->p < s->end ? NULL : "the exponent has no digits");
    if (dg_value_is_zero(x) || s->p < s->end)
        return x;
    uint64_t count;
    if (!dg_nat_fits(run.value.top, &count) || count > most)
        count = most;
    if (counts_bits) {
        const uint64_t bits = (down ? 0 - count : count) % 4;
        x = dg_value_mul(s->w, x, dg_value_from(s->w, 1 << bits, dg_value_radix(x)));
        count = (down ? count + bits : count) / 4;
    }
    return shifted(s, x, down ? 0 : count, down ? count : 0);
}

/* Without its sign, as in 1.5d3, the letter might be days or a hexadecimal digit. */
static bool scan_fortran_mark(dg_scanner *s)
{
    const bool found =
        s->end - s->p >= 2 && (*s->p == 'D' || *s->p == 'd') && (s->p[1] == '+' || s->p[1] == '-');
    s->p += found;
    return found;
}

dg_value dg_scan_exponent(dg_scanner *s, dg_value x, bool has_prefix, bool has_point)
{
    if (!dg_ok(s->w))
        return x;
    if (dg_is_standard(s->base, 10) &&
        (dg_scan_mark(s, "e") || dg_scan_mark(s, "E") || (has_point && scan_fortran_mark(s))))
        return scan_power(s, x, false);
    if (dg_is_standard(s->base, 16) && has_prefix && (dg_scan_mark(s, "p") || dg_scan_mark(s, "P")))
        return scan_power(s, x, true);
    return x;
}
