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

void text_put(writer *c, const char *text)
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

/* The digits of x, each with the joint that follows it. */
static void write_above_units(writer *c, const dg_base *base, int64_t x)
{
    uint32_t digit[64];
    size_t count = 0;
    while (x)
        digit[count++] = dg_column(base, x, &x);
    while (count) {
        text_digit(c, base, digit[--count]);
        text_put(c, base->notation == DG_COLONS ? ":" : "");
    }
}

void text_carry(writer *c, const dg_base *base, int64_t carry)
{
    const int64_t size = dg_base_size(base);
    if (carry < 0 && (!base->negative || carry > -size)) {
        text_put(c, "-");
        carry = -carry;
    }
    int64_t higher;
    const uint32_t digit = dg_column(base, carry, &higher);
    write_above_units(c, base, higher);
    text_digit(c, base, digit);
}

/* As the tools write it: a period is in parentheses, with no colon before them. */
static void write_expansion(writer *c, dg_digits x, ptrdiff_t places, ptrdiff_t period)
{
    text_put(c, x.minus ? "-" : "");
    for (ptrdiff_t place = dg_higher(dg_digits_end(x), 1); place-- > -places;) {
        const char joint = text_joint(x.base, place);
        const bool opens = period && place == period - places;
        text_digit(c, x.base, dg_digits_at(x, place));
        text_fill(c, joint, joint && place > -places && (!opens || !place));
        text_put(c, opens ? "(" : "");
    }
    text_put(c, period ? ")" : "");
}

void text_number(writer *c, dg_exact x)
{
    write_expansion(c, x.digits, x.places, x.period);
    if (x.over.base) {
        text_put(c, "/");
        write_expansion(c, x.over, 0, 0);
    }
}

void text_base(writer *c, const dg_base *base)
{
    text_put(c, "base ");
    text_decimal(c, dg_base_value(base));
    if (base->notation != DG_ALPHABET)
        return;
    text_put(c, " (digits ");
    text_digit(c, base, 0);
    text_put(c, " to ");
    text_digit(c, base, (uint32_t)(base->radix.base - 1));
    text_put(c, ")");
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
