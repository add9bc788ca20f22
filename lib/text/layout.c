#include "text/layout.h"

#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"
#include "text/negative.h"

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

void dg_write_expansion(dg_work *w, dg_buffer *out, const dg_style *style, dg_expansion e,
                        bool negative)
{
    layout l = layout_of(w, style->base, e, style->width);
    l.minus = negative && has_sign(style->base);
    char *p = room_for(w, out, style, &l);
    if (!p)
        return;
    if (style->base->notation == DG_MIXED) {
        uint32_t later[DG_MOST_SIZES];
        const layout head = first_place(w, style, &l, later);
        if (!dg_ok(w))
            return;
        p = dg_mixed_spell(style, spell_whole(style, p, &head), later);
    } else {
        p = spell_whole(style, p, &l);
    }
    out->length = (size_t)(spell_fraction(style, p, &l) - out->data);
}

void dg_write_term(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x)
{
    const layout l = layout_of(w, style->base, (dg_expansion){x, 0, 0}, style->width);
    char *const p = room_for(w, out, style, &l);
    if (p)
        out->length = (size_t)(spell_whole(style, p, &l) - out->data);
}

size_t dg_whole_length(dg_work *w, const dg_base *base, dg_value x)
{
    uint32_t later[DG_MOST_SIZES];
    if (base->notation == DG_BIJECTIVE)
        return dg_bijective_length(w, x.top);
    if (base->notation == DG_MIXED)
        x = dg_value_of(dg_mixed_split(w, base, x.top, later), false);
    return layout_of(w, base, (dg_expansion){x, 0, 0}, 0).whole;
}
