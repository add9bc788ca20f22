/* Whether a claim holds, judged in linear time from residues. A true claim always passes. */
#ifndef VERDICT_H
#define VERDICT_H

#include "claim/claim.h"

/* A false claim passes only if the difference of its sides is a multiple of each prime. With up to
 * 2^36 bits, that has under 2^31 of the more than 2^53 primes of 60 bits as factors. So three such
 * primes, drawn at random, all miss it with probability under 2^-66. */
enum { VERDICT_PRIMES = 3 };

/* Returns false, with errno set, if the system has no randomness to give. */
bool verdict_draw_prime(uint64_t *prime);

bool verdict_modulo(const claim *c, uint64_t modulus);

/* Whether a remainder is less than its divisor in magnitude; true for other claims. */
bool verdict_on_remainder(dg_work *w, const claim *c);

/* Whether a power has about the size that is claimed; true for other claims. This keeps the
 * difference of the sides within the bound above. */
bool verdict_on_size(const claim *c);

#endif
