/* Seeded operands. Uniform digits almost never make a long carry or a wrong trial digit, so most of
 * these have runs of extreme ones. Each thread has its own sequence.
 *
 * C leaves the order of a call's arguments open. Draw at most once in a statement, and a seed means
 * the same case with every compiler. */
#ifndef RANDOM_H
#define RANDOM_H

#include "num/word.h"
#include "text/base.h"

void seed_random(uint64_t seed);
uint64_t below(uint64_t bound);
bool one_in(uint64_t n);

#define PICK(array) ((array)[below(DG_COUNT(array))])

/* A length within 2 of half, once, twice or four times a threshold, and at least 1. */
size_t around(size_t threshold);

/* Bases and operands live in the work. Bases and lengths are noted for the report of a failure. */
const dg_base *base_named(dg_work *w, const char *name);
const dg_base *random_base(dg_work *w);         /* of any sign, with plain digits */
const dg_base *random_numeric_base(dg_work *w); /* no marks such as '-' among its digits */
const dg_base *random_notation(dg_work *w);     /* mixed, balanced or bijective */
const dg_radix *random_radix(dg_work *w);

uint64_t random_digit(uint64_t base);

/* These have exactly that many limbs. */
dg_nat random_nat(dg_work *w, const dg_radix *radix, size_t limbs);
dg_nat maximal_nat(dg_work *w, const dg_radix *radix, size_t limbs);

/* These have either sign and up to that many digits in each term, and may be zero. An integer may
 * be disguised as a ratio, and now and then any of them is in the decimal radix instead. */
dg_value random_integer(dg_work *w, const dg_base *base, size_t digits);
dg_value random_finite(dg_work *w, const dg_base *base, size_t digits);
dg_value random_rational(dg_work *w, const dg_base *base, size_t digits);

/* Usually a few digits, and sometimes enough to pass the low thresholds. */
size_t random_digit_count(const dg_base *base);

/* Of any size, and often next to a power of two or of the base. */
dg_word random_word(uint64_t base, bool with_places);

#endif
