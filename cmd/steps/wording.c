/* The wording and the layout of every kind of step. text.h explains the patterns. */
#include "steps/text.h"

static const wording WORDINGS[DG_STEP_KINDS] = {
    [DG_STEP_BREAK] = {.text = ""},
    [DG_STEP_GAP] = {.text = "... (the working is too long to show in full)"},
    [DG_STEP_RESULT] = {.text = "%0 %c $1 = %2"},
    [DG_STEP_INSTEAD] = {.text = "for %0 %c $1, work out %2 %c $3"},
    [DG_STEP_REDUCE] = {.text = "%0 = %1 * %2 + %3, so it is %3 (mod %2)"},

    [DG_STEP_CARRIES] = {AS_TALLY, .text = "carries"},
    [DG_STEP_BORROWS] = {AS_TALLY, .text = "borrows"},
    [DG_STEP_OPERAND] = {AS_NUMBER, .label = "%c "},
    [DG_STEP_RULE] = {.layout = AS_RULE},
    [DG_STEP_PARTIAL] = {AS_PART, .text = "%2 * %1"},
    [DG_STEP_BY_NEGATED_SUM] = {.text = "%0 + %1 = -(-%0 - %1)"},
    [DG_STEP_BY_NEGATED] = {.text = "%0 - %1 = -(-%0) - %1"},
    [DG_STEP_BY_SHIFT] = {.text = "%0 - %1 = %0 + %1 + %2"},

    [DG_STEP_COLUMN] = {.text = "%*\t?2 + \t%2\t = \t%3\t   write \t%4\t, carry %5"},
    [DG_STEP_FRENCH] = {AS_HEADING, .text = "halve\t   \tdouble\t   \tsum, if odd\t"},
    [DG_STEP_DOUBLE] = {.text = "%0\t\t%1\t\t%2\t"},
    [DG_STEP_SPLIT] = {.text = "%0\t = \t%1\t * %2 + \t%3\t"},
    [DG_STEP_SUMS] = {.text = "(%0 + %1) * (%2 + %3) = %4"},
    [DG_STEP_MIDDLE] = {.text = "%0 - %1 - %2 = %3"},

    [DG_STEP_QUOTIENT] = {.layout = AS_NUMBER},
    [DG_STEP_COUNTS] = {AS_TALLY, .text = "counts, before carrying"},
    [DG_STEP_DIVIDEND] = {AS_NUMBER, .label = "%1 ) ", .rule_above = true},
    [DG_STEP_ROOT] = {.layout = AS_ROOT},
    [DG_STEP_RADICAND] = {AS_NUMBER, .label = "sqrt ", .rule_above = true},
    [DG_STEP_REST] = {.layout = AS_PART},
    [DG_STEP_TAKE] = {AS_PART, .text = "%1 * %2", .mark = '-', .rule_below = true},
    [DG_STEP_TRIAL] = {AS_PART, .text = "trial digit %3 from %1 / %2\t; the next digits make it %4",
                       .mark = '-', .rule_below = true},
    [DG_STEP_ADD_BACK] = {AS_PART, .text = "too much: add back, and the digit is %1", .mark = '+',
                          .rule_below = true},
    [DG_STEP_REPEAT] = {AS_PART, .text = "%c%1, times %n", .mark = '-', .rule_below = true},

    [DG_STEP_NORMALISE] = {.text = "normalise: multiply both by %0, to get %1 / %2"},
    [DG_STEP_UNNORMALISE] = {.text = "undo the factor: %0 / %1 = %2"},
    [DG_STEP_BOUNDS] = {.text = "keep remainders between %0/%2 and %1/%2, in the digit's place"},
    [DG_STEP_HALVING] = {.text = "halve %0 down to 0, then double back up"},
    [DG_STEP_HALF] = {.text = "%0\t = \t%1\t * %2 + \t%3\t   double\t   add %4\t   take %5 away"},
    [DG_STEP_SCALE] = {.text = "for a scale of %n in the output base: %0 * %1 = %2"},
    [DG_STEP_ANSWER] = {.text = "%0, remainder %1"},
    [DG_STEP_ROUNDED] = {.text = "rounded: %0, remainder %1"},
    [DG_STEP_PERIOD] = {.text = "the digits go on with a period of %n"},
    [DG_STEP_UNENDING] = {.text = "the digits go on; the rest is kept as a ratio"},
    [DG_STEP_NEWTON] = {AS_HEADING, .text = "x\t   \t%0 / x\t   \tmean\t"},
    [DG_STEP_ITERATE] = {.text = "%0\t\t%1\t\t%2\t"},
    [DG_STEP_COFACTORS] = {.text = "each remainder is s * %0 + t * %1"},
    [DG_STEP_EUCLID] = {.text = "%0\t = \t%1\t * \t%2\t + \t%3\t?4   s = \t%4\t?5   t = \t%5\t"},
    [DG_STEP_GCD] = {.text = "the gcd is %0"},
    [DG_STEP_INVERSE] = {.text = "the inverse of %0 is %2 (mod %1)"},
    [DG_STEP_POWER] = {.text = "$0^\t%1\t?2 = \t$2\t?2 * \t$2\t * $3\t = \t%4\t?5 = \t%5\t"
                               "?5 (mod %6)"},
    [DG_STEP_PARTS] = {.text = "%0 = %1 + $2"},
    [DG_STEP_DIVIDE] = {.text = "%0\t = \t%1\t * $2 + \t%3\t   digit \t%4\t"},
    [DG_STEP_MULTIPLY] = {.text = "%0\t * $1 = \t%2\t + \t$3\t   digit \t%4\t"},
    [DG_STEP_HORNER] = {.text = "%0\t * $1 + \t%2\t = \t%3\t"},
    [DG_STEP_FRACTION] = {.text = "the fraction %0 is %1 / $2"},
    [DG_STEP_EVEN_AND_ODD] = {.text =
                                  "%0 has even places %1 and odd places %2; subtract in base %n"},
    [DG_STEP_DIGITS] = {.text = "%0 in base %n"},
    [DG_STEP_CASTING] = {.text = "casting out %0"},
    [DG_STEP_DIGIT_SUM] = {.text = "%0\t:  \t%+\t = \t%1\t, which leaves %2"},
    [DG_STEP_RESIDUES] = {.text = "%0 %c %1\t + %2\t leaves %3"},
    [DG_STEP_AGREE] = {.text = "%0 and %1 agree"},
    [DG_STEP_DIFFER] = {.text = "%0 and %1 differ"},
};

const wording *wording_of(const dg_step *step)
{
    return &WORDINGS[step->kind];
}
