/* The order of a base modulo d, which is the period of 1/d. */
#ifndef DG_ORDER_H
#define DG_ORDER_H

#include "text/base.h"

/* The least L with b^L = 1 modulo d, or 0 if it is over `limit`. d > 1 is prime to the base. */
size_t dg_order_of_base(dg_work *w, dg_nat d, const dg_base *base, size_t limit);

#endif
