/* Positive numbers of which only the leading limbs are kept.
 *
 * A cut to n limbs lowers a number by less than R^(1-n) of itself, and nothing here raises one. So
 * counting the cuts bounds the error of a formula. */
#ifndef DG_FLOAT_H
#define DG_FLOAT_H

#include "nat/nat.h"

/* mantissa R^exponent */
typedef struct {
    dg_nat mantissa;
    dg_signed_wide exponent;
} dg_float;

static inline dg_float dg_float_of(dg_nat x)
{
    return (dg_float){x, 0};
}

/* The s with R^(s-1) <= x < R^s. */
static inline dg_signed_wide dg_float_size(dg_float x)
{
    return x.exponent + (dg_signed_wide)x.mantissa.length;
}

static inline dg_float dg_float_cut(dg_float x, size_t limbs)
{
    const size_t excess = x.mantissa.length - dg_min(x.mantissa.length, limbs);
    return (dg_float){dg_nat_high(x.mantissa, excess), x.exponent + (dg_signed_wide)excess};
}

/* x / R^exponent, rounded down. */
dg_nat dg_float_units(dg_work *w, dg_float x, dg_signed_wide exponent);

/* Results have at most `limbs` limbs. A product adds 1 cut to those of its factors, and the power
 * of a number with c cuts has fewer than (c + 2) n. A quotient is within 3 of a / b. */
dg_float dg_float_mul(dg_work *w, dg_float a, dg_float b, size_t limbs);
dg_float dg_float_pow(dg_work *w, dg_float x, uint64_t n, size_t limbs);
dg_float dg_float_div(dg_work *w, dg_float a, dg_float b, size_t limbs);

#endif
