/* A value is written as its expansion if the period is short enough and the base leaves the marks
 * free, and otherwise as a ratio in lowest terms. */
#include "text/write.h"

#include "num/size.h"
#include "text/layout.h"

#include <inttypes.h>
#include <stdio.h>

/* Why there can be no point, or NULL. */
static const char *lack_of_point(const dg_style *style)
{
    if (!dg_has_places(style->base))
        return "this base has no places after a point";
    if (dg_is_digit(style->base, style->point))
        return "a point cannot be written where it is a digit";
    if (style->base->notation == DG_MIXED && style->point == style->colon)
        return "a point cannot be written where it is also the colon";
    return NULL;
}

static void write_finite(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x,
                         size_t places)
{
    dg_write_expansion(w, out, style, (dg_expansion){x, dg_max(x.places, places), 0}, x.negative);
}

/* x is in lowest terms, and no integer. */
static void write_ratio(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    dg_write_term(w, out, style, dg_value_of(x.top, x.negative));
    if (dg_is_digit(style->base, '/'))
        dg_fail_because(w, DG_UNWRITABLE, "a ratio cannot be written where '/' is a digit");
    if (dg_ok(w) && !dg_buffer_append(out, "/", 1))
        dg_fail(w, DG_NO_MEMORY);
    dg_write_term(w, out, style, dg_value_of(x.bottom, false));
}

/* x is in lowest terms. Writes nothing, and returns false, if its period is too long. */
static bool try_expansion(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const dg_base *const base = style->base;
    const bool has_brackets = !dg_is_digit(base, '(') && !dg_is_digit(base, ')');
    dg_expansion e;
    if (!dg_expand(w, x, base, has_brackets ? style->max_period : 0, &e))
        return false;
    if (e.period)
        dg_write_expansion(w, out, style, e, x.negative);
    else
        write_finite(w, out, style, e.digits, style->places);
    return true;
}

static void write_plain(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const bool expands = !style->ratio && !lack_of_point(style);
    if (x.bottom.length || (x.places && !expands))
        x = dg_value_reduce(w, x);
    if (!x.bottom.length)
        write_finite(w, out, style, x, expands ? style->places : 0);
    else if (!expands || !try_expansion(w, out, style, x))
        write_ratio(w, out, style, x);
}

static void write_scientific(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const int64_t exponent = dg_value_exponent(w, x, &style->base->radix);
    const dg_value m = exponent < 0 ? dg_value_shift(w, x, (size_t)-exponent, 0)
                                    : dg_value_shift(w, x, 0, (size_t)exponent);
    if (!m.bottom.length) {
        write_finite(w, out, style, m, style->places);
    } else if (!try_expansion(w, out, style, dg_value_reduce(w, m))) {
        write_ratio(w, out, style, dg_value_reduce(w, x));
        return;
    }
    char text[24];
    const int length = snprintf(text, sizeof text, "e%+" PRId64, exponent);
    if (dg_ok(w) && !dg_buffer_append(out, text, (size_t)length))
        dg_fail(w, DG_NO_MEMORY);
}

static dg_value rebased(dg_work *w, const dg_base *base, dg_value x)
{
    const dg_value one = dg_value_one(&base->radix);
    if (dg_product_too_long(x, one, &base->radix, base->max_digits))
        dg_fail(w, DG_TOO_LARGE);
    return dg_value_radix(x) == &base->radix ? x : dg_value_rebase(w, x, &base->radix);
}

/* 2^-n ends after n / k places where 2^k divides the base, and a text as short as 0x1p-800000000
 * can ask for that. Returns a lower bound on the places of x, which is 0 for other kinds of x. */
static size_t least_places(const dg_base *base, dg_value x)
{
    const uint64_t from = dg_value_radix(x)->base, to = base->radix.base;
    if (!x.places || x.bottom.length || (from & (from - 1)) || to % 2)
        return 0;
    return (x.places - 1) * (size_t)__builtin_ctzll(from) / (size_t)__builtin_ctzll(to);
}

void dg_text_write(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const dg_mark mark = w->top;
    const size_t start = out->length;
    const char *const lack = lack_of_point(style);
    const bool sci = style->sci && !style->ratio;
    if (style->places && lack)
        dg_fail_because(w, DG_UNWRITABLE, lack);
    if (sci && !dg_is_standard(style->base, 10))
        dg_fail_because(w, DG_UNWRITABLE, "an exponent can be written only in base 10");
    if (!sci && !style->ratio && !lack && least_places(style->base, x) > style->base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    x = rebased(w, style->base, x);
    if (!style->ratio && !lack)
        x = dg_try_finite(w, x, style->base);
    (sci ? write_scientific : write_plain)(w, out, style, x);
    if (!dg_ok(w))
        out->length = start;
    dg_release(w, mark);
}

size_t dg_text_length(dg_work *w, const dg_base *base, dg_value x)
{
    const dg_value whole = dg_value_round(w, x, dg_base_grid(base, 0, DG_CHOP));
    return dg_whole_length(w, base, rebased(w, base, whole));
}
