/* Numerals and patterns as text. */
#include "board/chalk.h"

#include <inttypes.h>
#include <stdio.h>

void chalk_fill(chalk *c, char filler, size_t count)
{
    char *const room = c->ok ? dg_buffer_reserve(c->out, count) : NULL;
    c->ok = room != NULL;
    if (room) {
        memset(room, filler, count);
        c->out->length += count;
    }
}

static void chalk_text(chalk *c, const char *text)
{
    c->ok = c->ok && dg_buffer_append(c->out, text, strlen(text));
}

void chalk_decimal(chalk *c, int64_t value)
{
    char text[24];
    snprintf(text, sizeof text, "%" PRId64, value);
    chalk_text(c, text);
}

void chalk_digit(chalk *c, const dg_base *base, uint32_t digit)
{
    if (base->notation == DG_COLONS)
        chalk_decimal(c, digit);
    else
        chalk_fill(c, base->glyph[digit], 1);
}

char chalk_joint(const dg_base *base, ptrdiff_t place)
{
    if (base->notation == DG_COLONS)
        return place ? ':' : ';';
    return place ? '\0' : '.';
}

/* Down to the place `last` at least. */
static void chalk_numeral(chalk *c, dg_digits x, ptrdiff_t last, bool enclosed)
{
    last = dg_lower(last, -dg_digits_places(x));
    if (x.minus)
        chalk_text(c, enclosed ? "(-" : "-");
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), 1); place-- > last;) {
        const char joint = chalk_joint(x.base, place);
        chalk_digit(c, x.base, dg_digits_at(x, place));
        if (joint && place > last)
            chalk_fill(c, joint, 1);
    }
    if (x.minus && enclosed)
        chalk_text(c, ")");
}

static void chalk_digit_sum(chalk *c, dg_digits x)
{
    chalk_text(c, x.minus ? "-(" : "");
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), 1); place-- > 0;) {
        chalk_digit(c, x.base, dg_digits_at(x, place));
        chalk_text(c, place ? " + " : "");
    }
    chalk_text(c, x.minus ? ")" : "");
}

static void chalk_products(chalk *c, dg_digits x, dg_digits y, ptrdiff_t place)
{
    const ptrdiff_t last = dg_higher(place - dg_digits_end(y) + 1, 0);
    for (ptrdiff_t i = dg_lower(dg_digits_end(x), place + 1); i-- > last;) {
        chalk_digit(c, x.base, dg_digits_at(x, i));
        chalk_text(c, "*");
        chalk_digit(c, y.base, dg_digits_at(y, place - i));
        chalk_text(c, i > last ? " + " : "");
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

static void chalk_escape(chalk *c, const char *escape, const dg_step *step)
{
    const dg_digits *const term = term_named(escape[1], step);
    if (term && escape[0] != '?')
        chalk_numeral(c, *term, step->kind == DG_STEP_DIGITS ? step->place : 0, escape[0] == '$');
    else if (escape[1] == 'c')
        chalk_fill(c, step->sign, step->sign != 0);
    else if (escape[1] == 'n')
        chalk_decimal(c, step->count);
    else if (escape[1] == 'p')
        chalk_decimal(c, step->place);
    else if (escape[1] == '+')
        chalk_digit_sum(c, step->term[0]);
    else if (escape[1] == '*')
        chalk_products(c, step->term[0], step->term[1], step->place);
}

const char *chalk_cell(chalk *c, const char *pattern, const dg_step *step)
{
    const char *const end = pattern + strcspn(pattern, "\t");
    for (const char *p = pattern; p < end; p++) {
        const dg_digits *const term = is_escape(*p) ? term_named(p[1], step) : NULL;
        if (term && !term->base)
            return end;
    }
    for (const char *p = pattern; p < end; p++) {
        if (is_escape(*p))
            chalk_escape(c, p++, step);
        else
            chalk_fill(c, *p, 1);
    }
    return end;
}

void chalk_pattern(chalk *c, const char *pattern, const dg_step *step)
{
    while (pattern && *pattern) {
        pattern = chalk_cell(c, pattern, step);
        pattern += *pattern == '\t';
    }
}

void chalk_end_line(chalk *c)
{
    while (c->ok && c->out->length && c->out->data[c->out->length - 1] == ' ')
        c->out->length--;
    chalk_fill(c, '\n', 1);
}

size_t chalk_erase(chalk *c, size_t start)
{
    const size_t length = chalk_here(c) - start;
    c->out->length = start;
    return length;
}

void chalk_align(chalk *c, size_t start, size_t width)
{
    const size_t length = chalk_here(c) - start, blanks = dg_max(width, length) - length;
    chalk_fill(c, ' ', blanks);
    if (c->ok && blanks) {
        memmove(c->out->data + start + blanks, c->out->data + start, length);
        memset(c->out->data + start, ' ', blanks);
    }
}
