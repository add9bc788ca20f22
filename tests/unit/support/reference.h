/* A second opinion that shares no arithmetic with the library.
 *
 * Short numbers are split into single digits and worked as at school. That is too slow for long
 * ones, so numbers of every length are also compared modulo two primes of 63 and 64 bits. */
#ifndef REFERENCE_H
#define REFERENCE_H

#include "num/value.h"

#define REFERENCE_PRIME (UINT64_MAX - 58)

/* Whether x keeps the promises of its type. */
bool is_sound_nat(dg_nat x);
bool is_sound_value(dg_value x);

/* Whether x is sound and equal to a b + c. All four have one radix. */
bool is_product_plus(dg_work *w, dg_nat x, dg_nat a, dg_nat b, dg_nat c);
bool is_product(dg_work *w, dg_nat x, dg_nat a, dg_nat b);

/* Whether x is sound and equal to y, in any two radices. */
bool is_same_nat(dg_work *w, dg_nat x, dg_nat y);

uint64_t slow_mod(dg_nat x, uint64_t m);
uint64_t slow_mulmod(uint64_t a, uint64_t b, uint64_t m);
uint64_t slow_powmod(uint64_t x, uint64_t n, uint64_t m);

/* x in the field of REFERENCE_PRIME, where sums, products and quotients carry over. */
uint64_t image_of(dg_value x);

/* Whether x is sound and equal to y. Unlike the rest, this relies on the library. */
bool is_same_value(dg_work *w, dg_value x, dg_value y);

#endif
