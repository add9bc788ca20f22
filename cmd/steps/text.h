/* What the parts of the layout share: the wording of a step, and the writing of text. */
#ifndef STEPS_TEXT_H
#define STEPS_TEXT_H

#include "hand/step.h"
#include "limb/memory.h"

typedef enum {
    AS_LINE,    /* text, aligned with the lines of its kind around it */
    AS_HEADING, /* text, aligned with the lines below it */
    AS_NUMBER,  /* the first term in columns, with its units and its point */
    AS_PART,    /* the same, with only the digits down to the step's place */
    AS_ROOT,    /* the same, with a digit over each pair of columns */
    AS_TALLY,   /* small numbers in decimal, one to a column */
    AS_RULE
} layout;

/* The texts are patterns. %0 to %6 stand for the terms, and $0 to $6 too, but in parentheses if
 * they have a minus sign. %c is the step's sign, %n its count and %p its place; %+ is the sum of
 * the first term's digits, and %* the products of digits of the first two that fall into the place.
 * A tab ends a cell, which in a line is aligned on the right. A cell is left empty if it names a
 * term that is absent; ?0 to ?6 name one without writing it. */
typedef struct {
    layout layout;
    char mark; /* just before the digits, unless the step has a sign of its own */
    bool rule_above, rule_below;
    const char *text;  /* the line, or a note to the right of the columns */
    const char *label; /* to the left of the columns */
} wording;

const wording *wording_of(const dg_step *step);

/* Once memory has run out, nothing more is written. */
typedef struct {
    dg_buffer *out;
    bool ok;
} writer;

void text_fill(writer *c, char filler, size_t count);
void text_decimal(writer *c, int64_t value);
void text_digit(writer *c, const dg_base *base, uint32_t digit);
/* What stands after the digit in a place when another follows, or 0. */
char text_joint(const dg_base *base, ptrdiff_t place);
/* Writes one cell of a pattern, and returns where it ends: at a tab, or at the end. */
const char *text_cell(writer *c, const char *pattern, const dg_step *step);
void text_pattern(writer *c, const char *pattern, const dg_step *step); /* NULL writes nothing */
void text_end_line(writer *c);

static inline size_t text_here(const writer *c)
{
    return c->out->length;
}

/* Erases what was written since `start`, and returns its length. */
size_t text_erase(writer *c, size_t start);
/* Moves what was written since `start` to the right end of `width` characters. */
void text_align(writer *c, size_t start, size_t width);

/* columns.c: the geometry of one figure, which runs up to the next break */
typedef struct {
    const dg_base *base;
    ptrdiff_t top, last;  /* the places of its first and last column */
    size_t margin, width; /* of its labels, and of a column */
    bool pairs;
} figure;

figure figure_of(writer *c, const dg_step *first);
void figure_row(writer *c, const figure *f, const dg_step *step);

#endif
