/* Lines of text, and numerals in them. */
#ifndef STEPS_TEXT_H
#define STEPS_TEXT_H

#include "hand/step.h"
#include "limb/memory.h"

/* Once memory has run out, nothing more is written. */
typedef struct {
    dg_buffer *out;
    bool ok;
} writer;

void text_fill(writer *c, char filler, size_t count);
void text_put(writer *c, const char *text);
void text_decimal(writer *c, int64_t value);
void text_digit(writer *c, const dg_base *base, uint32_t digit);
/* What stands after the digit in a place when another follows, or 0. */
char text_joint(const dg_base *base, ptrdiff_t place);
/* A carry: one digit, with a minus sign if need be, or else the numeral that the base has for it.
 */
void text_carry(writer *c, const dg_base *base, int64_t carry);
void text_number(writer *c, dg_exact x);
void text_base(writer *c, const dg_base *base); /* such as "base 16" */
void text_end_line(writer *c);

static inline size_t text_here(const writer *c)
{
    return c->out->length;
}

/* Erases what was written since `start`, and returns its length. */
size_t text_erase(writer *c, size_t start);
/* Moves what was written since `start` to the right end of `width` characters. */
void text_align(writer *c, size_t start, size_t width);

#endif
