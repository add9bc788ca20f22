/* Estimates of size, which settle an order or refuse a hopeless result before it is computed. */
#ifndef DG_SIZE_H
#define DG_SIZE_H

#include "num/value.h"

enum { DG_SLACK_BITS = 4096 }; /* more than the error of any estimate */

/* The limbs that x would take with its places written out. */
static inline size_t dg_value_limbs(dg_value x)
{
    return x.top.length + x.bottom.length + x.places / dg_value_radix(x)->digits;
}

double dg_value_log2(dg_value x);       /* of the magnitude, if that is not 0 */
double dg_value_log2_error(dg_value x); /* the most by which that is wrong */
double dg_value_bits(dg_value x);       /* log2 of the larger of top and denominator */
double dg_value_bits_bound(dg_value x); /* no less than that, and quicker */

/* Whether a number of `bits` bits, or a b, is past `max_digits` digits by more than the slack. */
bool dg_far_too_long(double bits, const dg_radix *radix, size_t max_digits);
bool dg_product_too_long(dg_value a, dg_value b, const dg_radix *radix, size_t max_digits);

#endif
