#include "steps/wording.h"

static const wording WORDINGS[DG_STEP_KINDS] = {
    [DG_STEP_BREAK] = {.text = ""},
    [DG_STEP_GAP] = {.text = "... (the working is too long to show in full)"},
    [DG_STEP_BASE] = {.text = "working in %b"},
    [DG_STEP_EQUALS] = {.text = "%x = %y"},
    [DG_STEP_RESULT] = {.text = "%0 %c $1 = %2"},
    [DG_STEP_INSTEAD] = {.text = "for %0 %c $1, work out %2 %c $3"},

    [DG_STEP_CARRIES] = {AS_TALLY, .text = "carries\t of %0 * %1"},
    [DG_STEP_CARRIES_BELOW] = {AS_TALLY, .text = "carries of the sum"},
    [DG_STEP_BORROWS] = {AS_TALLY, .text = "borrows"},
    [DG_STEP_BORROWS_ADDED] = {AS_TALLY, .text = "borrows, added to their columns"},
    [DG_STEP_OPERAND] = {AS_NUMBER, .label = "%c "},
    [DG_STEP_RULE] = {.layout = AS_RULE},
    [DG_STEP_PARTIAL] = {AS_PART, .text = "%1 * %2"},
    [DG_STEP_SHIFTED] = {AS_PART, .text = "%1 * %2"},

    [DG_STEP_AS_SUM] = {.text = "for %0 %c $1, add the magnitudes"},
    [DG_STEP_AS_DIFFERENCE] = {.text = "for %0 %c $1, take the smaller magnitude from the larger"},
    [DG_STEP_SIGNS_APART] = {.text = "add the positive terms, and then the negative ones"},
    [DG_STEP_NEGATED] = {.text = "only the sign changes: -(%0) = %1"},
    [DG_STEP_BY_NEGATED_SUM] = {.text = "%0 + %1 = -(-%0 - %1)"},
    [DG_STEP_BY_NEGATED] = {.text = "%0 - %1 = -(-%0) - %1"},
    [DG_STEP_BY_NEGATING] = {.text = "%0 - %1 = %0 + (-%1)"},
    [DG_STEP_BY_SHIFT] = {.text = "%0 - %1 = %0 + %1 + %2"},
    [DG_STEP_NEGATE_SHIFT] = {.text = "-%0 = %0 + %1"},

    [DG_STEP_COLUMN] = {.text = "%*\t?2 + \t%2\t = \t%3\t   write \t%4\t, carry %5"},
    [DG_STEP_ACCUMULATING] = {.text = "each line adds two digits' product, the digit that is "
                                      "already in its place, and the carry"},
    [DG_STEP_ACCUMULATE] = {.text = "  \t%0\t?0 * %1 + \t%2\t + \t%3\t = \t%4\t   write \t%5\t"
                                    "?6, carry \t%6\t"},
    [DG_STEP_SO_FAR] = {.text = "%0 * %1 = %2"},
    [DG_STEP_FRENCH] = {AS_HEADING, .text = "halve\t   \tdouble\t   \tsum, if odd\t"},
    [DG_STEP_DOUBLE] = {.text = "%0\t\t%1\t\t%2\t"},
    [DG_STEP_UNCUT] = {.text = "a factor of one digit cannot be cut, so multiply as usual"},
    [DG_STEP_SPLIT] = {.text = "%0\t = \t%1\t * %2 + \t%3\t"},
    [DG_STEP_HIGHS] = {.text = "high:    %0 * %1 = %2"},
    [DG_STEP_LOWS] = {.text = "low:     %0 * %1 = %2"},
    [DG_STEP_SUMS] = {.text = "sums:    (%0 + %1) * (%2 + %3) = %4"},
    [DG_STEP_MIDDLE] = {.text = "middle:  %0 - %1 - %2 = %3"},

    [DG_STEP_QUOTIENT] = {.layout = AS_NUMBER},
    [DG_STEP_DIVIDEND] = {AS_NUMBER, .label = "%1 ) ", .rule_above = true},
    [DG_STEP_ROOT] = {.layout = AS_ROOT},
    [DG_STEP_RADICAND] = {AS_NUMBER, .label = "sqrt ", .rule_above = true},
    [DG_STEP_REST] = {.layout = AS_PART},
    [DG_STEP_TAKE] = {AS_PART, .text = "%1 * %2", .mark = '-', .rule_below = true},
    [DG_STEP_ROOT_ROW] = {AS_PART, .text = "%1 * %2\t, where %2 = %3 * %4 + %1", .mark = '-',
                          .rule_below = true},
    [DG_STEP_TRIAL] = {AS_PART,
                       .text = "%1 * %2, as %3 / %4 gives %5\t, capped at %6\t, but %7 * %8 > %9",
                       .mark = '-', .rule_below = true},
    [DG_STEP_ADD_BACK] = {AS_PART, .text = "too much: add back, and the digit is %1", .mark = '+',
                          .rule_below = true},
    [DG_STEP_FULL_ROW] = {AS_NUMBER, .label = "%c ", .text = "%1 * %2", .rule_below = true},
    [DG_STEP_FULL_REST] = {.layout = AS_NUMBER},
    [DG_STEP_WITHIN] = {AS_NUMBER, .text = "%x <= %0 <= %y"},
    [DG_STEP_SIGN_CHANGE] = {AS_NUMBER, .text = "count %2, so the quotient is %1 %c %2 * %3 = %4"},

    [DG_STEP_NORMALISE] = {.text = "normalise: %1 * %0 = %2 and %3 * %0 = %4"},
    [DG_STEP_UNNORMALISE] = {.text = "undo the factor: %0 / %1 = %2"},
    [DG_STEP_BOUNDS] = {.text = "a remainder lies between %0 / %2 = %x and %1 / %2 = %y, "
                                "shifted to the digit's place"},
    [DG_STEP_NONRESTORING] = {.text = "in each place, go towards zero until the sign changes or "
                                      "nothing is left, and count"},
    [DG_STEP_HALVING] = {.text = "halve down to zero"},
    [DG_STEP_HALVE] = {.text = "%0\t = %1 * \t%2\t + %3"},
    [DG_STEP_DOUBLING] = {.text = "double the quotient and the remainder on the way back up"},
    [DG_STEP_HALF] = {.text = "%0\t = \t%1\t * %2 + \t%3\t   double\t   add %4\t   take %5 away"},
    [DG_STEP_DIVIDED] = {.text = "%0 = %1 * $2 + $3"},
    [DG_STEP_CORRECTED] = {.text = "with the last place put right, %0 = %1 * $2 + $3"},
    [DG_STEP_REPEATS] = {.text = "what is left has come round again, so the digits repeat"},
    [DG_STEP_GOES_ON] = {.text = "the digits go on in the same way"},
    [DG_STEP_UNENDING] = {.text = "the digits go on, with a period of over a thousand places"},
    [DG_STEP_RATIO] = {.text = "%0 / $1 = %x"},
    [DG_STEP_ITERATING] = {.text = "round down to multiples of %0, and stop when x is not above "
                                   "its quotient"},
    [DG_STEP_NEWTON] = {AS_HEADING, .text = "x\t   \t%0 / x\t   \tmean\t"},
    [DG_STEP_ITERATE] = {.text = "%0\t\t%1\t\t%2\t"},
    [DG_STEP_ROOTED] = {.text = "%0 = %1^%2 + $3"},

    [DG_STEP_SCALE] = {.text = "for the places wanted, scale the result by %0^%1 = %2 and work on "
                               "%3 * %2\t^%4\t = %5"},
    [DG_STEP_UNSCALE] = {.text = "undo the scale: %0 / %1 = %x"},
    [DG_STEP_UNSCALE_REST] = {.text = "and in the remainder: %0 / %1 = %x"},
    [DG_STEP_VALUE_BETWEEN] = {.text = "%x < %z < %y"},
    [DG_STEP_VALUE_HALFWAY] = {.text = "halfway is %x, and %y %c %x"},
    [DG_STEP_QUOTIENT_BETWEEN] = {.text = "%x < %0 / $1 < %y"},
    [DG_STEP_QUOTIENT_HALFWAY] = {.text = "halfway is %x, and %x * $1 = %y %c %0"},
    [DG_STEP_ROOT_BETWEEN] = {.text = "%x^%1 < %0 < %y^%1"},
    [DG_STEP_ROOT_HALFWAY] = {.text = "halfway is %x, and $x^%1 = %y %c %0"},
    [DG_STEP_ROUNDED] = {.text = "rounding %m takes %x"},

    [DG_STEP_MAGNITUDE] = {.text = "%0 has the same divisors as %1"},
    [DG_STEP_EUCLID] = {.text = "%0\t = \t%1\t * \t%2\t + \t%3\t?4, and \t?4%3\t?4 = \t%4\t"
                                "?4 * %5 + \t$6\t?4 * %7"},
    [DG_STEP_GCD] = {.text = "the gcd is %0"},
    [DG_STEP_LCM] = {.text = "the lcm is %0 * %1\t / %2\t = %3"},
    [DG_STEP_BEZOUT] = {.text = "%0 = %1 * $2 + $3 * $4"},
    [DG_STEP_REDUCE] = {.text = "%0 = %1 * %2 + %3, so %0 = %3 (mod %2)"},
    [DG_STEP_INVERSE] = {.text = "the inverse of %0 is %2, as %0 * %2 = %3 (mod %1)"},
    [DG_STEP_BY_INVERSE] =
        {.text = "the method is not used for Euclid's divisions\t, only to divide %0 by %1"
                 "\t!0, and this product is too long for it"},
    [DG_STEP_BITS] = {.text = "square for each bit of %0 = %1, and multiply too where it is set"},
    [DG_STEP_POWER] = {.text = "bit %n   \t$0^%1\t?2 = \t$2\t?2 * \t$2\t * $3\t = \t%4\t?5 = \t"
                               "%5\t (mod %6)"},
    [DG_STEP_POWER_IS] = {.text = "$0^$1 = %2\t (mod %3)"},
    [DG_STEP_RECIPROCAL] = {.text = "$0^$1 = %2 / $0^%3"},

    [DG_STEP_SAME_BASE] = {.text = "the base does not change, so the digits are still %x"},
    [DG_STEP_SIGN_ASIDE] = {.text = "for %0, convert %1 and then change the sign"},
    [DG_STEP_PARTS] = {.text = "%0 = %1 + $2"},
    [DG_STEP_DIVIDE] = {.text = "%0\t = \t%1\t * $2 + \t%3\t   digit \t#4\t"},
    [DG_STEP_MULTIPLY] = {.text = "%0\t * $1 = \t%2\t + \t$3\t   digit \t#4\t"},
    [DG_STEP_TAKE_POWER] = {.text = "$0^%1\t = \t%2\t, and \t%3\t = \t%4\t * \t$2\t + \t$5\t"
                                    "   digit \t#6\t"},
    [DG_STEP_OLD_BASE] = {.text = "the old base is %1, as %0 = %1"},
    [DG_STEP_HORNER] = {.text = "digit \t#4\t gives \t%0\t * $1 + \t%2\t = \t%3\t"},
    [DG_STEP_ADD_POWER] = {.text =
                               "digit \t#6\t gives \t%0\t * \t$1^$2\t = \t%0\t * \t$3\t = \t%4\t"
                               "   total \t%5\t"},
    [DG_STEP_FRACTION] = {.text = "%0 = %1 / $2"},
    [DG_STEP_JOINED] = {.text = "%0 + $x = %y"},
    [DG_STEP_CUT_OFF] =
        {.text = "%x begins %y: three blocks, each of whole periods and of even length"},
    [DG_STEP_EVEN_AND_ODD] = {.text = "its even and its odd places: %0 = %1 + $2"},
    [DG_STEP_ODD_NEGATED] = {.text = "here the odd places have the other sign, so subtract"},
    [DG_STEP_FIRST_PERIOD] = {.text = "the cut does not reach the first block, which repeats: %x"},
    [DG_STEP_AS_INTEGER] = {.text = "%x = %0 / $1, so convert %0 and move the point"},
    [DG_STEP_AS_RATIO] = {.text = "%x = %0 / %1, so convert both and divide again"},
    [DG_STEP_FROM_TWOS] = {.text = "the top bit is set, so the pattern stands for %0 - %1 = %2"},
    [DG_STEP_TO_TWOS] = {.text = "in two's complement, %0 is written as %1 - %2"},
    [DG_STEP_LOWEST_TERMS] = {.text = "in lowest terms, %x = %y"},
    [DG_STEP_SCIENTIFIC] = {.text = "with one digit before the point, %x = %y * %0^$1"},
    [DG_STEP_BYTES] = {.text =
                           "any zero bytes in front are kept, and written with the lowest digit"},
    [DG_STEP_LENGTH] = {.text = "counting the digits before the point makes %0"},

    [DG_STEP_CASTING] = {.text = "casting out %0\t, which is %1"},
    [DG_STEP_ALTERNATING] = {.text = "casting out %0\t, which is %1\t, by alternating sums"},
    [DG_STEP_PRIME] = {.text = "modulo the prime %0"},
    [DG_STEP_DIGIT_SUM] = {.text = "%0\t has  \t%+\t = \t%1\t, which leaves %2"},
    [DG_STEP_RESIDUE] = {.text = "%0\t leaves \t%1\t"},
    [DG_STEP_RESIDUES] = {.text = "%0 %c %1\t + %2\t leaves %3"},
    [DG_STEP_AS_PRODUCT] =
        {.text = "the exponent is negative, so this power times the result must leave %0"},
    [DG_STEP_AGREE] = {.text = "%0 and %1 agree"},
    [DG_STEP_DIFFER] = {.text = "%0 and %1 differ"},
    [DG_STEP_REST_FITS] = {.text = "the remainder is smaller than the divisor: %0 < %1"},
    [DG_STEP_REST_EXCESS] = {.text = "the remainder is not smaller than the divisor: %0 >= %1"},
};

const wording *wording_of(const dg_step *step)
{
    return &WORDINGS[step->kind];
}

const char *wording_of_mode(dg_rounding mode)
{
    static const char *const words[] = {
        [DG_NEAREST] = "to the nearest, ties away from zero,",
        [DG_EVEN] = "to the nearest, ties to even,",
        [DG_FLOOR] = "down",
        [DG_CEIL] = "up",
        [DG_TRUNC] = "towards zero",
        [DG_CHOP] = "by keeping the leading digits",
        [DG_EUCLID] = "so that the remainder is not negative",
        [DG_AWAY] = "away from zero",
    };
    return words[mode];
}
