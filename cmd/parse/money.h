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

bool is_currency_sign(uint32_t code);

#endif
