/* Bitwise operations on integers; any other operand is DG_NOT_INTEGER. A negative number has
 * endless leading ones. */
#ifndef DG_BITWISE_H
#define DG_BITWISE_H

#include "num/value.h"

dg_value dg_value_and(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_or(dg_work *w, dg_value a, dg_value b);
dg_value dg_value_xor(dg_work *w, dg_value a, dg_value b);

#endif
