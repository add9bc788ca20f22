#include "claim/claim.h"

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
static const char *find_mark(const layout *l, dg_span text, const char *marks)
{
    const char *const end = span_end(text);
    for (const char *p = text.start; (p = find_below(p, end, ' ' + 1)) < end; p++)
        if (end - p > 2 && is_blank(l, *p) && is_one_of(p[1], marks) && is_blank(l, p[2]))
            return p + 1;
    const char *const letters = exponent_letters(l->syntax, text);
    for (const char *p = text.start + (text.length > 0); p < end; p++) {
        const bool in_exponent = is_one_of(p[-1], letters) && is_one_of(*p, "+-");
        if (!dg_is_digit(l->syntax->base, *p) && is_one_of(*p, marks) && !in_exponent)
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
static char split(const layout *l, dg_span text, dg_span *terms)
{
    const char *const equals = find_mark(l, text, "=");
    if (!equals)
        return '\0';
    const dg_span left = span_between(text.start, equals), minus = span_of(" \u2212 ");
    const char *const long_minus = span_holds(left, minus) ? span_find(left, minus) : NULL;
    const char *const sign = long_minus ? long_minus : find_mark(l, left, "+-*/^");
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

static dg_value read_term(context *c, dg_span text)
{
    if (!text.length)
        return dg_value_zero(&c->settings->in->radix);
    const dg_value x = reader_read(c->settings->reader, &c->ws, text);
    if (!context_ok(c))
        return x;
    context_admit(c, x);
    if (!context_ok(c))
        c->ws.failure.culprit = text;
    return x;
}

claim claim_read(context *c, dg_span text)
{
    dg_span terms[4] = {0};
    claim result = {.sign = split(c->settings->layout, text, terms)};
    if (!result.sign) {
        refuse(&c->ws, "expected a claim 'A + B = C' (or -, *, ^), or 'A / B = Q R'");
        c->ws.failure.may_be_heading = !memchr(text.start, '=', text.length);
    }
    for (size_t i = 0; i < DG_COUNT(terms); i++)
        result.term[i] = read_term(c, terms[i]);
    return result;
}
