/* Amounts of money: a number with a currency's mark on either side, and a sign in any of the places
 * where accounts put one. */
#ifndef MONEY_H
#define MONEY_H

#include "batch/batch.h"

typedef struct {
    dg_span number; /* what is left; it may be anything */
    bool is_negative;
    currency currency;
} amount;

/* Takes at most one mark and one sign, or pair of brackets, off a text without blanks around it.
 * Returns false if a bracket is not closed, another sign follows, or a dash stands for the cents.
 */
bool money_split(dg_span text, amount *a);

/* The same, quicker, for digits with just a mark that was met before and perhaps a minus in front.
 * Returns false for any other text. 8 bytes are readable after the text and the mark. */
DG_INLINE bool money_split_like(dg_span text, const currency *known, amount *a)
{
    const size_t length = known->text.length, minus = *text.start == '-';
    if (length - 1 >= 8 || text.length <= length + minus)
        return false;
    const dg_span number = {text.start + minus + (known->is_before ? length : 0),
                            text.length - minus - length};
    const char *const mark = known->is_before ? text.start + minus : span_end(number);
    *a = (amount){.number = number, .currency = *known, .is_negative = minus};
    return !((dg_load64(mark) ^ dg_load64(known->text.start)) << (64 - 8 * length)) &&
           is_decimal_digit(*number.start) && is_decimal_digit(span_end(number)[-1]) &&
           (number.start[1] | ('a' - 'A')) != 'x';
}

bool is_currency_sign(uint32_t code);

#endif
