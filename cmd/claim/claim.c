#include "claim/claim.h"

static bool is_one_of(char c, const char *set)
{
    return c && strchr(set, c);
}

/* The letters that can start an exponent in the first number of the text. */
static const char *exponent_letters(const dg_syntax *syntax, dg_span text)
{
    const char *digits = text.start;
    while (digits < span_end(text) && !dg_is_digit(syntax->base, *digits))
        digits++;
    const dg_base *const prefixed = dg_prefix_at(syntax, span_between(digits, span_end(text)));
    if (prefixed)
        return dg_base_value(prefixed) == 16 ? "pP" : "";
    return dg_is_standard(syntax->base, 10) ? "eEdD" : "";
}

/* The first of `marks` that has blanks on both sides. Failing that, the first after the start that
 * is neither a digit nor the sign of an exponent. Else NULL. */
static const char *find_mark(const settings *s, dg_span text, const char *marks)
{
    const char *const end = span_end(text);
    for (const char *p = text.start; (p = find_below(p, end, ' ' + 1)) < end; p++)
        if (end - p > 2 && is_blank(&s->layout, *p) && is_one_of(p[1], marks) &&
            is_blank(&s->layout, p[2]))
            return p + 1;
    const char *const letters = exponent_letters(&s->syntax, text);
    for (const char *p = text.start + (text.length > 0); p < end; p++) {
        const bool in_exponent = is_one_of(p[-1], letters) && is_one_of(*p, "+-");
        if (!dg_is_digit(&s->in, *p) && is_one_of(*p, marks) && !in_exponent)
            return p;
    }
    return NULL;
}

static const char *find_blank(const layout *l, dg_span text)
{
    const char *p = text.start;
    while (p < span_end(text) && !is_blank(l, *p))
        p++;
    return p;
}

/* Finds the texts of the terms, and returns the sign, or 0 if this is no claim. */
static char split(const settings *s, dg_span text, dg_span *terms)
{
    const layout *const l = &s->layout;
    const char *const equals = find_mark(s, text, "=");
    if (!equals)
        return '\0';
    const dg_span left = span_between(text.start, equals), minus = span_of(" \u2212 ");
    const char *const long_minus = memmem(left.start, left.length, minus.start, minus.length);
    const char *const sign = long_minus ? long_minus : find_mark(s, left, "+-*/^");
    if (!sign)
        return '\0';
    const dg_span right = trimmed(l, span_between(equals + 1, span_end(text)));
    const char *const gap = *sign == '/' ? find_blank(l, right) : span_end(right);
    terms[0] = trimmed(l, span_between(text.start, sign));
    terms[1] = trimmed(l, span_between(sign + (long_minus ? minus.length : 1), equals));
    terms[2] = span_between(right.start, gap);
    terms[3] = trimmed(l, span_between(gap, span_end(right)));
    const bool whole_remainder = find_blank(l, terms[3]) == span_end(terms[3]);
    const bool complete = terms[1].length && terms[2].length && (*sign != '/' || terms[3].length);
    if (!complete || !whole_remainder)
        return '\0';
    return (char)(long_minus ? '-' : *sign);
}

claim claim_read(calc *c, dg_span text)
{
    dg_span terms[4] = {0};
    claim result = {.sign = split(c->settings, text, terms)};
    if (!result.sign) {
        calc_refuse(c, "expected a claim 'A + B = C' (or -, *, ^), or 'A / B = Q R'");
        c->may_be_heading = !memchr(text.start, '=', text.length);
    }
    for (size_t i = 0; i < DG_COUNT(terms); i++)
        result.term[i] =
            terms[i].length ? calc_read(c, terms[i]) : dg_value_zero(&c->settings->in.radix);
    return result;
}
