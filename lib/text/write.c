/* A value is written as its expansion if the period is short enough and the base leaves the marks
 * free, and otherwise as a ratio in lowest terms. */
#include "text/write.h"

#include "num/size.h"
#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"
#include "text/negative.h"
#include "text/period.h"
#include "text/sci.h"

#include <inttypes.h>
#include <stdio.h>

enum { MARKS = 8 }; /* bytes enough for a sign, a prefix, a point and brackets */

/* One numeral, and how its places are shared out. */
typedef struct {
    dg_numeral numeral;
    bool minus;
    size_t whole, places, period;
} layout;

static bool has_sign(const dg_base *base)
{
    return !base->negative && base->notation != DG_BALANCED;
}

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

static layout layout_of(dg_work *w, const dg_base *base, dg_expansion e, size_t width)
{
    const size_t after = e.places + e.period;
    const dg_value x = e.digits;
    if (after >= base->max_digits || width > base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    const dg_nat top = dg_nat_shift_up(w, x.top, after - x.places);
    const dg_numeral numeral = base->notation == DG_BALANCED ? dg_balanced_numeral(w, x, width)
                               : base->notation == DG_BIJECTIVE
                                   ? dg_bijective_numeral(w, top, width)
                                   : dg_numeral_of(w, base, top, x.negative != (after % 2 == 1));
    const size_t whole = dg_max(dg_max(numeral.digits, after + 1) - after, width);
    return (layout){numeral, x.negative && has_sign(base), whole, e.places, e.period};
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

static dg_spelling spelling_of(const dg_style *style)
{
    return (dg_spelling){style->base, style->colon, style->pad ? digit_width(style->base) : 0};
}

static char *spell_whole(const dg_style *style, char *p, const layout *l)
{
    const dg_spelling plain = {style->base, style->colon, 0}, padded = spelling_of(style);
    const size_t after = l->places + l->period, high = after + l->whole, first = style->pad ? 1 : 0;
    if (l->minus)
        *p++ = '-';
    if (style->prefix) {
        *p++ = '0';
        *p++ = dg_base_prefix(style->base);
    }
    if (first)
        p = dg_unpack(&plain, p, l->numeral, high, high - 1);
    p = dg_unpack(&padded, p, l->numeral, high - first, after) -
        (style->base->notation == DG_COLONS);
    return style->group ? insert_groups(style, p, l->whole) : p;
}

static char *spell_fraction(const dg_style *style, char *p, const layout *l)
{
    const bool colons = style->base->notation == DG_COLONS;
    const dg_spelling padded = spelling_of(style);
    if (l->places || l->period)
        *p++ = (char)(colons ? ';' : style->point);
    if (l->places)
        p = dg_unpack(&padded, p, l->numeral, l->places + l->period, l->period) - colons;
    if (l->period) {
        *p++ = '(';
        p = dg_unpack(&padded, p, l->numeral, l->period, 0) - colons;
        *p++ = ')';
    }
    return p;
}

/* Room for the text of a layout; NULL, and a failure, if it cannot be written. */
static char *room_for(dg_work *w, dg_buffer *out, const dg_style *style, const layout *l)
{
    const dg_base *const base = style->base;
    const size_t digits = l->whole + l->places + l->period;
    if (l->whole > base->max_digits || digits > base->max_digits)
        dg_fail(w, DG_TOO_LARGE);
    if (l->minus && dg_is_digit(base, '-'))
        dg_fail_because(w, DG_UNWRITABLE,
                        "a negative number cannot be written where '-' is a digit");
    if (style->group && *style->group_mark == style->point && digits > l->whole)
        dg_fail_because(w, DG_UNWRITABLE, "a point cannot be written where it parts the groups");
    if (style->group && *style->group_mark == style->colon && base->notation == DG_MIXED)
        dg_fail_because(w, DG_UNWRITABLE, "the colon cannot also part the groups");
    if (!dg_ok(w))
        return NULL;
    const size_t each = digit_width(base) + (base->notation == DG_COLONS);
    const size_t groups = style->group ? l->whole / style->group * strlen(style->group_mark) : 0;
    char *const room = dg_buffer_reserve(out, digits * each + groups + base->mixed.length + MARKS +
                                                  DG_SPELL_SLACK);
    if (!room)
        dg_fail(w, DG_NO_MEMORY);
    return room;
}

/* The layout of the first place of a decimal one. Stores the later places. */
static layout first_place(dg_work *w, const dg_style *style, const layout *l, uint32_t *later)
{
    const dg_nat all = dg_nat_of(l->numeral.limbs, l->numeral.length, &style->base->radix);
    const dg_nat whole = dg_nat_shift_down(w, all, l->places + l->period, NULL);
    const dg_value first = dg_value_of(dg_mixed_split(w, style->base, whole, later), false);
    layout head = layout_of(w, style->base, (dg_expansion){first, 0, 0}, style->width);
    head.minus = l->minus;
    return head;
}

static void write_layout(dg_work *w, dg_buffer *out, const dg_style *style, const layout *l)
{
    char *p = room_for(w, out, style, l);
    if (!p)
        return;
    if (style->base->notation == DG_MIXED) {
        uint32_t later[DG_MOST_SIZES];
        const layout head = first_place(w, style, l, later);
        if (!dg_ok(w))
            return;
        p = dg_mixed_spell(style, spell_whole(style, p, &head), later);
    } else {
        p = spell_whole(style, p, l);
    }
    out->length = (size_t)(spell_fraction(style, p, l) - out->data);
}

static void write_finite(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x,
                         size_t places)
{
    const layout l =
        layout_of(w, style->base, (dg_expansion){x, dg_max(x.places, places), 0}, style->width);
    write_layout(w, out, style, &l);
}

/* A term of a ratio is a plain decimal integer in a mixed base. */
static void write_term(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const layout l = layout_of(w, style->base, (dg_expansion){x, 0, 0}, style->width);
    char *const p = room_for(w, out, style, &l);
    if (p)
        out->length = (size_t)(spell_whole(style, p, &l) - out->data);
}

/* x is in lowest terms, and no integer. */
static void write_ratio(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    write_term(w, out, style, dg_value_of(x.top, x.negative));
    if (dg_is_digit(style->base, '/'))
        dg_fail_because(w, DG_UNWRITABLE, "a ratio cannot be written where '/' is a digit");
    if (dg_ok(w) && !dg_buffer_append(out, "/", 1))
        dg_fail(w, DG_NO_MEMORY);
    write_term(w, out, style, dg_value_of(x.bottom, false));
}

/* x is in lowest terms. Writes nothing, and returns false, if its period is too long. */
static bool write_expansion(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const dg_base *const base = style->base;
    const bool has_brackets = !dg_is_digit(base, '(') && !dg_is_digit(base, ')');
    dg_expansion e;
    if (!dg_expand(w, x, base, has_brackets ? style->max_period : 0, &e))
        return false;
    if (!e.period) {
        write_finite(w, out, style, e.digits, style->places);
    } else {
        layout l = layout_of(w, base, e, style->width);
        l.minus = x.negative && has_sign(base); /* even if the digits so far are all 0 */
        write_layout(w, out, style, &l);
    }
    return true;
}

static void write_plain(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const bool expands = !style->ratio && !lack_of_point(style);
    if (x.bottom.length || (x.places && !expands))
        x = dg_value_reduce(w, x);
    if (!x.bottom.length)
        write_finite(w, out, style, x, expands ? style->places : 0);
    else if (!expands || !write_expansion(w, out, style, x))
        write_ratio(w, out, style, x);
}

static void write_scientific(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    int64_t exponent;
    const dg_value m = dg_significand(w, x, &exponent);
    if (!m.bottom.length) {
        write_finite(w, out, style, m, style->places);
    } else if (!write_expansion(w, out, style, dg_value_reduce(w, m))) {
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
    (sci ? write_scientific : write_plain)(w, out, style, rebased(w, style->base, x));
    if (!dg_ok(w))
        out->length = start;
    dg_release(w, mark);
}

size_t dg_text_length(dg_work *w, const dg_base *base, dg_value x)
{
    dg_value whole = rebased(w, base, dg_value_round(w, x, dg_base_grid(base, 0, DG_CHOP)));
    uint32_t later[DG_MOST_SIZES];
    if (base->notation == DG_BIJECTIVE)
        return dg_bijective_length(w, whole.top);
    if (base->notation == DG_MIXED)
        whole = dg_value_of(dg_mixed_split(w, base, whole.top, later), false);
    return layout_of(w, base, (dg_expansion){whole, 0, 0}, 0).whole;
}
