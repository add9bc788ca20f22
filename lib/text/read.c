/* The grammar of a number:
 *
 *   number    = integer "/" integer | [sign] [prefix] expansion [exponent]
 *   integer   = [sign] [prefix] run
 *   expansion = [run] [point [run] ["(" run ")"]]          with a run somewhere
 *
 * In colon notation the point is ";", and the last digit may go on as a decimal expansion. A
 * character that is a digit of the base is never any of these marks. */
#include "text/read.h"

#include "text/run.h"

#include <string.h>

static void refuse(dg_scanner *s, const char *cause)
{
    dg_fail_because(s->w, DG_BAD_NUMBER, cause);
}

static void limit_digits(dg_scanner *s, size_t digits)
{
    if (digits > s->syntax->base->max_digits)
        dg_fail(s->w, DG_TOO_LARGE);
}

bool dg_has_point(const dg_syntax *syntax)
{
    return !dg_is_digit(syntax->base, *syntax->point) &&
           !(syntax->separator && strcmp(syntax->separator, syntax->point) == 0) &&
           !(syntax->base->notation == DG_COLONS && *syntax->point == syntax->colon);
}

char dg_plain_point(const dg_syntax *syntax)
{
    return (char)(!syntax->point[1] && dg_has_point(syntax) ? *syntax->point : '\0');
}

const dg_base *dg_prefix_at(const dg_syntax *syntax, dg_span text)
{
    if (text.length < 3 || text.start[0] != '0' || dg_is_digit(syntax->base, text.start[1]))
        return NULL;
    const dg_base *const base = dg_base_of_prefix(text.start[1]);
    if (!base || syntax->any_prefix)
        return base;
    return dg_base_prefix(base) == dg_base_prefix(syntax->base) ? syntax->base : NULL;
}

static bool scan_sign(dg_scanner *s)
{
    return !dg_scan_mark(s, "+") && (dg_scan_mark(s, "-") || dg_scan_mark(s, "\u2212"));
}

/* Sets the base if a prefix comes next. */
static void scan_prefix(dg_scanner *s)
{
    const dg_base *const base = dg_prefix_at(s->syntax, (dg_span){s->p, (size_t)(s->end - s->p)});
    if (base) {
        s->base = base;
        s->p += 2;
    }
}

static bool scan_point(dg_scanner *s)
{
    return s->p < s->end && dg_has_point(s->syntax) && dg_scan_mark(s, s->syntax->point);
}

/* x / b^places, for the signed base b. */
static dg_value moved_down(const dg_scanner *s, dg_value x, size_t places)
{
    x = dg_value_shift(s->w, dg_value_rebase(s->w, x, &s->base->radix), 0, places);
    return s->base->negative && places % 2 ? dg_value_neg(x) : x;
}

/* The value of 0.(run), which is run / (b^count - 1). The "(" has been read. */
static dg_value scan_period(dg_scanner *s, size_t *count)
{
    const dg_run run = dg_scan_run(s);
    if (!run.count || !dg_scan_mark(s, ")"))
        refuse(s, s->p < s->end && *s->p != ')'
                      ? NULL
                      : "a period is one or more digits between '(' and ')'");
    const dg_value one = dg_value_one(&s->base->radix);
    const dg_value unit = moved_down(s, one, run.count);
    *count = run.count;
    return dg_value_div(s->w, moved_down(s, run.value, run.count), dg_value_sub(s->w, one, unit));
}

typedef struct {
    dg_value value;
    size_t places, period; /* digits before the period, and in it */
} fraction;

/* What follows a point. */
static fraction scan_fraction(dg_scanner *s)
{
    const dg_run run = dg_scan_run(s);
    fraction f = {run.value, run.count, 0};
    if (dg_scan_mark(s, "("))
        f.value = dg_value_add(s->w, f.value, scan_period(s, &f.period));
    f.value = moved_down(s, f.value, f.places);
    return f;
}

/* What follows the whole part in colon notation. */
static fraction scan_colon_fraction(dg_scanner *s, fraction f)
{
    const bool has_point = dg_scan_mark(s, ";");
    if (has_point)
        f = scan_fraction(s);
    if (f.period || (has_point && !f.places) || !scan_point(s))
        return f;
    dg_scanner decimal = *s;
    decimal.base = dg_base_decimal();
    const fraction clock = scan_fraction(&decimal);
    s->p = decimal.p;
    f.value = dg_value_add(s->w, f.value, moved_down(s, clock.value, f.places));
    f.period = clock.places + clock.period; /* digits that count toward the limit */
    return f;
}

static dg_value scan_exponent(dg_scanner *s, dg_value x)
{
    const bool down = scan_sign(s);
    const dg_run run = dg_scan_run(s);
    uint64_t places;
    if (!run.count)
        refuse(s, s->p < s->end ? NULL : "the exponent has no digits");
    if (dg_value_is_zero(x) || s->p < s->end)
        return x;
    if (!dg_nat_fits(run.value.top, &places) || places > 2 * DG_MOST_PLACES)
        places = 2 * DG_MOST_PLACES;
    const size_t digits = dg_nat_digits(x.top) + (down ? 0 : places);
    const size_t after = x.places + (down ? places : 0),
                 spent = x.bottom.length ? dg_nat_digits(x.bottom) : 0;
    if (digits > after + spent)
        limit_digits(s, digits - after - spent);
    x = dg_value_shift(s->w, x, down ? 0 : places, down ? places : 0);
    limit_digits(s, x.places ? x.places + 1 : 0);
    return x;
}

static dg_value scan_denominator(dg_scanner *s, dg_value top)
{
    const dg_base *const base = s->base;
    const bool negative = scan_sign(s);
    s->base = s->syntax->base;
    scan_prefix(s);
    if (s->base != base)
        refuse(s, "both terms of a ratio must be in one base: give each its prefix");
    const dg_run run = dg_scan_run(s);
    if (!run.count)
        refuse(s, s->p < s->end ? NULL : "the ratio has no denominator");
    else if (s->p < s->end)
        refuse(s, scan_point(s) ? "a ratio is two integers" : NULL);
    limit_digits(s, run.count - run.leading_zeros);
    if (dg_value_is_zero(run.value))
        dg_fail_because(s->w, DG_ZERO_DIVISOR, "the denominator is zero");
    return dg_value_div(s->w, top, negative ? dg_value_neg(run.value) : run.value);
}

static dg_value scan_magnitude(dg_scanner *s)
{
    scan_prefix(s);
    const dg_run whole = dg_scan_run(s);
    const size_t digits = dg_max(whole.count - whole.leading_zeros, 1);
    limit_digits(s, digits);
    if (whole.count && s->p == s->end)
        return whole.value;
    if (whole.count && dg_scan_mark(s, "/"))
        return scan_denominator(s, whole.value);
    fraction f = {dg_value_zero(&s->base->radix), 0, 0};
    if (s->base->notation == DG_COLONS)
        f = scan_colon_fraction(s, f);
    else if (scan_point(s))
        f = scan_fraction(s);
    if (!whole.count && !f.places && !f.period)
        refuse(s, s->p < s->end ? NULL : "no digits");
    limit_digits(s, digits + (f.period ? f.places + f.period : f.value.places));
    const dg_value x = dg_value_add(s->w, whole.value, f.value);
    if (dg_scan_mark(s, "/"))
        refuse(s, "a ratio is two integers");
    const bool decimal = s->base->notation == DG_STANDARD && dg_base_value(s->base) == 10;
    return decimal && dg_ok(s->w) && (dg_scan_mark(s, "e") || dg_scan_mark(s, "E"))
               ? scan_exponent(s, x)
               : x;
}

/* Commas may part the digits of a number that has a ";" and no colon, if they have no other job. */
static char colon_in(const dg_syntax *syntax, dg_span text)
{
    if (syntax->base->notation != DG_COLONS)
        return '\0';
    const bool free_comma =
        *syntax->point != ',' && !(syntax->separator && *syntax->separator == ',');
    if (free_comma && !memchr(text.start, syntax->colon, text.length) &&
        memchr(text.start, ';', text.length))
        return ',';
    return syntax->colon;
}

dg_value dg_text_read(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop)
{
    const dg_mark mark = w->top;
    dg_scanner s = {
        w, syntax, syntax->base, colon_in(syntax, text), text.start, text.start + text.length};
    const bool negative = scan_sign(&s);
    const dg_value x = scan_magnitude(&s);
    if (s.p < s.end)
        refuse(&s, NULL);
    *stop = (size_t)(s.p - text.start);
    if (!dg_ok(w))
        return dg_value_zero(&syntax->base->radix);
    if (w->top.blocks != mark.blocks)
        DG_KEEP(w, mark, x.top.limbs, x.bottom.limbs);
    return negative ? dg_value_neg(x) : x;
}
