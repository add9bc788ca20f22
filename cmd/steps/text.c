/* Numerals and patterns as text. */
#include "steps/text.h"

#include <inttypes.h>
#include <stdio.h>

void text_fill(writer *c, char filler, size_t count)
{
    char *const room = c->ok ? dg_buffer_reserve(c->out, count) : NULL;
    c->ok = room != NULL;
    if (room) {
        memset(room, filler, count);
        c->out->length += count;
    }
}

static void text_put(writer *c, const char *text)
{
    c->ok = c->ok && dg_buffer_append(c->out, text, strlen(text));
}

void text_decimal(writer *c, int64_t value)
{
    char text[24];
    snprintf(text, sizeof text, "%" PRId64, value);
    text_put(c, text);
}

void text_digit(writer *c, const dg_base *base, uint32_t digit)
{
    if (base->notation == DG_COLONS)
        text_decimal(c, digit);
    else
        text_fill(c, base->glyph[digit], 1);
}

char text_joint(const dg_base *base, ptrdiff_t place)
{
    if (base->notation == DG_COLONS)
        return place ? ':' : ';';
    return place ? '\0' : '.';
}

/* Down to the place `last` at least. */
static void text_numeral(writer *c, dg_digits x, ptrdiff_t last, bool enclosed)
{
    last = dg_lower(last, -dg_digits_places(x));
    if (x.minus)
        text_put(c, enclosed ? "(-" : "-");
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), 1); place-- > last;) {
        const char joint = text_joint(x.base, place);
        text_digit(c, x.base, dg_digits_at(x, place));
        if (joint && place > last)
            text_fill(c, joint, 1);
    }
    if (x.minus && enclosed)
        text_put(c, ")");
}

static void text_digit_sum(writer *c, dg_digits x)
{
    text_put(c, x.minus ? "-(" : "");
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), 1); place-- > 0;) {
        text_digit(c, x.base, dg_digits_at(x, place));
        text_put(c, place ? " + " : "");
    }
    text_put(c, x.minus ? ")" : "");
}

static void text_products(writer *c, dg_digits x, dg_digits y, ptrdiff_t place)
{
    const ptrdiff_t last = dg_higher(place - dg_digits_end(y) + 1, 0);
    for (ptrdiff_t i = dg_lower(dg_digits_end(x), place + 1); i-- > last;) {
        text_digit(c, x.base, dg_digits_at(x, i));
        text_put(c, "*");
        text_digit(c, y.base, dg_digits_at(y, place - i));
        text_put(c, i > last ? " + " : "");
    }
}

static bool is_escape(char first)
{
    return first == '%' || first == '$' || first == '?';
}

static const dg_digits *term_named(char name, const dg_step *step)
{
    return name >= '0' && name < '0' + DG_STEP_TERMS ? &step->term[name - '0'] : NULL;
}

static void text_escape(writer *c, const char *escape, const dg_step *step)
{
    const dg_digits *const term = term_named(escape[1], step);
    if (term && escape[0] != '?')
        text_numeral(c, *term, step->kind == DG_STEP_DIGITS ? step->place : 0, escape[0] == '$');
    else if (escape[1] == 'c')
        text_fill(c, step->sign, step->sign != 0);
    else if (escape[1] == 'n')
        text_decimal(c, step->count);
    else if (escape[1] == 'p')
        text_decimal(c, step->place);
    else if (escape[1] == '+')
        text_digit_sum(c, step->term[0]);
    else if (escape[1] == '*')
        text_products(c, step->term[0], step->term[1], step->place);
}

const char *text_cell(writer *c, const char *pattern, const dg_step *step)
{
    const char *const end = pattern + strcspn(pattern, "\t");
    for (const char *p = pattern; p < end; p++) {
        const dg_digits *const term = is_escape(*p) ? term_named(p[1], step) : NULL;
        if (term && !term->base)
            return end;
    }
    for (const char *p = pattern; p < end; p++) {
        if (is_escape(*p))
            text_escape(c, p++, step);
        else
            text_fill(c, *p, 1);
    }
    return end;
}

void text_pattern(writer *c, const char *pattern, const dg_step *step)
{
    while (pattern && *pattern) {
        pattern = text_cell(c, pattern, step);
        pattern += *pattern == '\t';
    }
}

void text_end_line(writer *c)
{
    while (c->ok && c->out->length && c->out->data[c->out->length - 1] == ' ')
        c->out->length--;
    text_fill(c, '\n', 1);
}

size_t text_erase(writer *c, size_t start)
{
    const size_t length = text_here(c) - start;
    c->out->length = start;
    return length;
}

void text_align(writer *c, size_t start, size_t width)
{
    const size_t length = text_here(c) - start, blanks = dg_max(width, length) - length;
    text_fill(c, ' ', blanks);
    if (c->ok && blanks) {
        memmove(c->out->data + start + blanks, c->out->data + start, length);
        memset(c->out->data + start, ' ', blanks);
    }
}
