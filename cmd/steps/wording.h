/* The words and the layout of each kind of step. */
#ifndef STEPS_WORDING_H
#define STEPS_WORDING_H

#include "hand/step.h"

typedef enum {
    AS_LINE,    /* text, aligned with the lines of its kind around it */
    AS_HEADING, /* text, aligned with the lines below it */
    AS_NUMBER,  /* the first term in columns, with its units and its point */
    AS_PART,    /* the same, with only the digits down to the step's place */
    AS_ROOT,    /* the same, with a digit over each pair of columns */
    AS_TALLY,   /* small numbers, one to a column */
    AS_RULE
} step_layout;

/* The texts are patterns, in which these stand for parts of the step:
 *
 *   %0 to %9   a term, followed by the name of its base if the work is in another
 *   %x %y %z   an exact value, likewise
 *   $          in place of %: in parentheses if it has a minus sign, or is a ratio
 *   #          in place of %: a digit, whose base goes without saying
 *   ?  !       in place of %: nothing, if the term is there (?) or is not (!)
 *   %c %n      the sign, and the count in decimal
 *   %b %m      the base that the work is in, and the count as a rounding mode
 *   %+ %*      the sum of the first term's digits, and the products of digits of the first two
 *              terms that fall into the place
 *
 * A tab ends a cell, which in a line is aligned on the right. A cell is left empty if it names a
 * term that is absent. Every equation must be true as it is written, which tests/unit/steps.c
 * checks by reading it. */
typedef struct {
    step_layout layout;
    char mark; /* just before the digits */
    bool rule_above, rule_below;
    const char *text;  /* the line, or a note to the right of the columns */
    const char *label; /* to the left of the columns */
} wording;

const wording *wording_of(const dg_step *step);

/* How a rounding mode is spoken of, after "rounding". */
const char *wording_of_mode(dg_rounding mode);

#endif
