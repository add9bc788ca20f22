/* A value is written as its expansion if the period is short enough and the base leaves the marks
 * free, and otherwise as a ratio in lowest terms. */
#include "text/write.h"

#include "num/size.h"
#include "text/negative.h"
#include "text/period.h"

/* One numeral, and how its places are shared out. */
typedef struct {
    dg_numeral numeral;
    bool minus;
    size_t whole, places, period;
} layout;

static layout layout_of(dg_work *w, const dg_base *base, dg_expansion e, size_t width)
{
    const size_t after = e.places + e.period;
    const dg_value x = e.digits;
    if (after >= base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    const dg_numeral numeral = dg_numeral_of(w, base, dg_nat_shift_up(w, x.top, after - x.places),
                                             x.negative != (after % 2 == 1));
    const size_t whole = dg_max(dg_max(numeral.digits, after + 1) - after, width);
    return (layout){numeral, x.negative && !base->negative, whole, e.places, e.period};
}

static uint32_t digit_width(const dg_base *base)
{
    uint32_t width = 1;
    for (uint64_t top = base->radix.base - 1; base->notation == DG_COLONS && top >= 10; top /= 10)
        width++;
    return width;
}

/* Spreads the digits before `end` out into groups, and returns the new end. */
static char *insert_groups(const dg_style *style, char *end, size_t digits)
{
    const size_t mark = strlen(style->group_mark), marks = (digits - 1) / style->group;
    char *to = end + marks * mark;
    for (const char *from = end; to != from;) {
        from -= style->group;
        to = memmove(to - style->group, from, style->group);
        to = memcpy(to - mark, style->group_mark, mark);
    }
    return end + marks * mark;
}

static char *spell_layout(const dg_style *style, char *p, const layout *l)
{
    const bool colons = style->base->notation == DG_COLONS;
    const dg_spelling plain = {style->base, style->colon, 0};
    const dg_spelling padded = {style->base, style->colon,
                                style->pad ? digit_width(style->base) : 0};
    const size_t after = l->places + l->period, high = after + l->whole, first = style->pad ? 1 : 0;
    if (first)
        p = dg_unpack(&plain, p, l->numeral, high, high - 1);
    p = dg_unpack(&padded, p, l->numeral, high - first, after) - colons;
    if (style->group)
        p = insert_groups(style, p, l->whole);
    if (after)
        *p++ = colons ? ';' : '.';
    if (l->places)
        p = dg_unpack(&padded, p, l->numeral, after, l->period) - colons;
    if (l->period) {
        *p++ = '(';
        p = dg_unpack(&padded, p, l->numeral, l->period, 0) - colons;
        *p++ = ')';
    }
    return p;
}

static void write_layout(dg_work *w, dg_buffer *out, const dg_style *style, const layout *l)
{
    enum { MARKS = 8 };
    const dg_base *const base = style->base;
    const size_t digits = l->whole + l->places + l->period;
    if (l->whole > base->max_digits || digits > base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    if (l->minus && dg_is_digit(base, '-'))
        dg_fail_because(w, DG_UNWRITABLE,
                        "a negative number cannot be written where '-' is a digit");
    if (style->group && *style->group_mark == '.' && digits > l->whole)
        dg_fail_because(w, DG_UNWRITABLE, "a point cannot be written where '.' parts the groups");
    if (!dg_ok(w))
        return;
    const size_t each = digit_width(base) + (base->notation == DG_COLONS);
    const size_t groups = style->group ? l->whole / style->group * strlen(style->group_mark) : 0;
    char *p = dg_buffer_reserve(out, digits * each + groups + MARKS + DG_SPELL_SLACK);
    if (!p) {
        dg_fail(w, DG_NO_MEMORY);
        return;
    }
    if (l->minus)
        *p++ = '-';
    if (style->prefix) {
        *p++ = '0';
        *p++ = dg_base_prefix(base);
    }
    out->length = (size_t)(spell_layout(style, p, l) - out->data);
}

static void write_finite(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x,
                         size_t places)
{
    const layout l =
        layout_of(w, style->base, (dg_expansion){x, dg_max(x.places, places), 0}, style->width);
    write_layout(w, out, style, &l);
}

/* x is in lowest terms. */
static void write_ratio(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    write_finite(w, out, style, dg_value_of(x.top, x.negative), 0);
    if (!x.bottom.length)
        return;
    if (dg_is_digit(style->base, '/'))
        dg_fail_because(w, DG_UNWRITABLE, "a ratio cannot be written where '/' is a digit");
    if (dg_ok(w) && !dg_buffer_append(out, "/", 1))
        dg_fail(w, DG_NO_MEMORY);
    write_finite(w, out, style, dg_value_of(x.bottom, false), 0);
}

static void write_fraction(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const dg_base *const base = style->base;
    const bool has_brackets = !dg_is_digit(base, '(') && !dg_is_digit(base, ')');
    dg_expansion e;
    x = dg_value_reduce(w, x);
    if (style->ratio || dg_is_digit(base, '.') ||
        !dg_expand(w, x, base, has_brackets ? style->max_period : 0, &e)) {
        write_ratio(w, out, style, x);
    } else if (!e.period) {
        write_finite(w, out, style, e.digits, style->places);
    } else {
        layout l = layout_of(w, base, e, style->width);
        l.minus = x.negative && !base->negative; /* even if the digits so far are all 0 */
        write_layout(w, out, style, &l);
    }
}

static dg_value rebased(dg_work *w, const dg_base *base, dg_value x)
{
    const dg_value one = dg_value_one(&base->radix);
    if (dg_product_too_long(x, one, &base->radix, base->max_digits))
        dg_fail(w, DG_TOO_LARGE);
    return dg_value_radix(x) == &base->radix ? x : dg_value_rebase(w, x, &base->radix);
}

void dg_text_write(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const dg_mark mark = w->top;
    const size_t start = out->length;
    const bool has_point = !dg_is_digit(style->base, '.');
    if (style->places && !has_point)
        dg_fail_because(w, DG_UNWRITABLE, "a point cannot be written where '.' is a digit");
    x = rebased(w, style->base, x);
    if (x.bottom.length || (x.places && (style->ratio || !has_point)))
        write_fraction(w, out, style, x);
    else
        write_finite(w, out, style, x, style->ratio ? 0 : style->places);
    if (!dg_ok(w))
        out->length = start;
    dg_release(w, mark);
}

size_t dg_text_length(dg_work *w, const dg_base *base, dg_value x)
{
    const dg_value whole = dg_value_round(w, x, dg_base_grid(base, 0, DG_CHOP));
    return layout_of(w, base, (dg_expansion){rebased(w, base, whole), 0, 0}, 0).whole;
}
