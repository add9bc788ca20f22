/* Two's complement, on each side whose base is a positive power of two. */
#ifndef TWOS_H
#define TWOS_H

#include "filter/calc.h"

/* The digits that so many bits take, or 0 if the base is not such a one. */
size_t twos_width(const dg_base *base, size_t bits);

/* From a pattern of bits that was read to its value, and from a value to the pattern to write. */
dg_value twos_decode(calc *c, dg_value x, size_t bits);
dg_value twos_encode(calc *c, dg_value x, size_t bits);

#endif
