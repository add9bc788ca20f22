/* The grammar of a number:
 *
 *   number    = integer "/" integer | [sign] [prefix] expansion [exponent] | [sign] hex
 *   integer   = [sign] [prefix] run
 *   expansion = [run] [point [run] ["(" run ")"]]          with a run somewhere
 *   hex       = "#" run | "$" run | run "h"                 in a declared base 16
 *
 * In colon notation the point is ";", and the last digit may go on as a decimal expansion. In a
 * mixed base the first run of an expansion may have more places after it. A character that is a
 * digit of the base is never any of these marks. */
#include "text/read.h"

#include "text/balanced.h"
#include "text/bijective.h"
#include "text/exponent.h"
#include "text/mixed.h"
#include "text/script.h"

#include <string.h>

/* Sets the base if a prefix comes next. */
static bool scan_prefix(dg_scanner *s)
{
    const dg_base *const base = dg_prefix_at(s->syntax, (dg_span){s->p, (size_t)(s->end - s->p)});
    if (base) {
        s->base = base;
        s->p += 2;
    }
    return base != NULL;
}

static bool scan_point(dg_scanner *s)
{
    return s->p < s->end && dg_has_point(s->syntax) && dg_scan_mark(s, s->syntax->point);
}

/* A run that is an integer by itself. */
static dg_run scan_integer(dg_scanner *s)
{
    dg_run run = dg_scan_run(s);
    if (run.count && s->base->notation == DG_BALANCED) {
        run.value = dg_balanced_value(s->w, run.value, run.count);
        run.leading_zeros = run.count - dg_balanced_length(s->w, run.value);
    } else if (s->base->notation == DG_BIJECTIVE) {
        run.value = dg_bijective_value(s->w, run.value, run.count);
        run.leading_zeros = 0;
    }
    return run;
}

/* x / b^places, for the signed base b. */
static dg_value moved_down(const dg_scanner *s, dg_value x, size_t places)
{
    x = dg_value_shift(s->w, dg_value_rebase(s->w, x, &s->base->radix), 0, places);
    return s->base->negative && places % 2 ? dg_value_neg(x) : x;
}

/* The value of 0.(run), which is run / (b^count - 1). The "(" has been read. Most periods come
 * from a short ratio, which is far cheaper to compute with. */
static dg_value scan_period(dg_scanner *s, size_t *count)
{
    const dg_run run = dg_scan_run(s);
    if (!run.count || !dg_scan_mark(s, ")"))
        dg_refuse(s, s->p < s->end && *s->p != ')'
                         ? NULL
                         : "a period is one or more digits between '(' and ')'");
    const dg_value one = dg_value_one(&s->base->radix);
    const dg_value unit = moved_down(s, one, run.count);
    *count = run.count;
    return dg_value_shorten(s->w, dg_value_div(s->w, moved_down(s, run.value, run.count),
                                               dg_value_sub(s->w, one, unit)));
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

static const char *ratio_rule(const dg_scanner *s)
{
    return s->base->notation == DG_MIXED ? "a ratio is two decimal integers, without colons"
                                         : "a ratio is two integers";
}

static dg_value scan_denominator(dg_scanner *s, dg_value top)
{
    const dg_base *const base = s->base;
    const bool negative = dg_scan_sign(s);
    s->base = s->syntax->base;
    scan_prefix(s);
    if (s->base != base)
        dg_refuse(s, "both terms of a ratio must be in one base: give each its prefix");
    const dg_run run = scan_integer(s);
    if (!run.count)
        dg_refuse(s, s->p < s->end ? NULL : "the ratio has no denominator");
    else if (s->p < s->end)
        dg_refuse(s, scan_point(s) || (s->base->notation == DG_MIXED && *s->p == s->colon)
                         ? ratio_rule(s)
                         : NULL);
    dg_limit_digits(s, run.count - run.leading_zeros);
    if (dg_value_is_zero(run.value))
        dg_fail_because(s->w, DG_ZERO_DIVISOR, "the denominator is zero");
    return dg_value_div(s->w, top, negative ? dg_value_neg(run.value) : run.value);
}

/* What may follow a whole part, which has `digits` digits that count or else is missing. */
static dg_value scan_expansion(dg_scanner *s, dg_value whole, size_t digits, bool has_prefix)
{
    const char *const start = s->p;
    fraction f = {dg_value_zero(&s->base->radix), 0, 0};
    if (s->base->notation == DG_COLONS)
        f = scan_colon_fraction(s, f);
    else if (scan_point(s))
        f = scan_fraction(s);
    else if (!dg_has_places(s->base) && dg_scan_mark(s, s->syntax->point))
        dg_refuse(s, "this base has no point: a fraction is a ratio");
    if (!digits && !f.places && !f.period)
        dg_refuse(s, s->p < s->end ? NULL : "no digits");
    dg_limit_digits(s, dg_max(digits, 1) + (f.period ? f.places + f.period : f.value.places));
    const dg_value x = dg_value_add(s->w, whole, f.value);
    if (dg_scan_mark(s, "/"))
        dg_refuse(s, ratio_rule(s));
    return dg_scan_exponent(s, x, has_prefix, s->p != start);
}

/* Steps over one of the marks of hexadecimal integers, unless it has been made the point. */
static bool scan_hex_mark(dg_scanner *s, const char *marks)
{
    const bool found = s->p < s->end && (*s->p == marks[0] || *s->p == marks[1]) &&
                       *s->p != *s->syntax->point && dg_is_standard(s->syntax->base, 16);
    s->p += found;
    return found;
}

static dg_value scan_magnitude(dg_scanner *s)
{
    const bool has_prefix = scan_prefix(s), is_marked = !has_prefix && scan_hex_mark(s, "#$");
    const dg_run run = scan_integer(s);
    const size_t digits = run.count ? dg_max(run.count - run.leading_zeros, 1) : 0;
    dg_limit_digits(s, digits);
    if (run.count && s->p == s->end)
        return run.value;
    if (is_marked) { /* $12.50 is more likely an amount */
        dg_refuse(s, "only a hexadecimal integer may follow '#' or '$'");
        return run.value;
    }
    if (run.count && !has_prefix && s->end - s->p == 1 && scan_hex_mark(s, "hH"))
        return run.value;
    if (run.count && dg_scan_mark(s, "/"))
        return scan_denominator(s, run.value);
    if (!run.count || s->base->notation != DG_MIXED)
        return scan_expansion(s, run.value, digits, has_prefix);
    const dg_value whole = dg_mixed_scan(s, run.value);
    return scan_expansion(s, whole, dg_max(dg_nat_digits(whole.top), 1), false);
}

/* Commas may part the digits of a number that has a ";" and no colon, if they have no other job. */
static char colon_in(const dg_syntax *syntax, dg_span text)
{
    if (syntax->base->notation != DG_COLONS)
        return (char)(dg_has_colons(syntax->base) ? syntax->colon : '\0');
    const bool free_comma =
        *syntax->point != ',' && !(syntax->separator && *syntax->separator == ',');
    if (free_comma && !memchr(text.start, syntax->colon, text.length) &&
        memchr(text.start, ';', text.length))
        return ',';
    return syntax->colon;
}

static dg_value read_ascii(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop)
{
    dg_scanner s = {
        w, syntax, syntax->base, colon_in(syntax, text), text.start, text.start + text.length};
    const bool negative = dg_scan_sign(&s);
    const dg_value x = scan_magnitude(&s);
    if (s.p < s.end)
        dg_refuse(&s, NULL);
    *stop = (size_t)(s.p - text.start);
    return negative ? dg_value_neg(x) : x;
}

static dg_value read_script(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop)
{
    const dg_ascii_copy copy = dg_script_to_ascii(w, syntax, text, stop);
    if (!dg_ok(w))
        return dg_value_zero(&syntax->base->radix);
    const dg_value x = read_ascii(w, &copy.syntax, copy.text, stop);
    *stop = dg_script_offset(syntax, text, *stop);
    return x;
}

dg_value dg_text_read(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop)
{
    const dg_mark mark = w->top;
    const bool was_ok = dg_ok(w);
    dg_value x = read_ascii(w, syntax, text, stop);
    if (w->status == DG_BAD_NUMBER && was_ok && dg_is_standard(syntax->base, 10) &&
        *stop < text.length && (uint8_t)text.start[*stop] > '~' && dg_has_script_digit(text)) {
        dg_work_retry(w, mark);
        x = read_script(w, syntax, text, stop);
    }
    if (!dg_ok(w))
        return dg_value_zero(&syntax->base->radix);
    if (w->top.blocks != mark.blocks)
        DG_KEEP(w, mark, x.top.limbs, x.bottom.limbs);
    return x;
}
