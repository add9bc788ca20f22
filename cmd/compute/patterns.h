/* Numbers as patterns of bits: two's complement and IEEE 754, on each side whose base is a positive
 * power of two, and the order of their bytes. */
#ifndef PATTERNS_H
#define PATTERNS_H

#include "compute/context.h"

typedef struct {
    enum { NO_PATTERN, TWOS_COMPLEMENT, FLOATING_POINT } kind;
    size_t bits;
    bool is_read, is_written; /* whether the input base and the output base have patterns */
    bool swaps;
    dg_rounding float_mode;
} pattern;

/* The digits that so many bits take, or 0 if the base is not such a one. */
size_t pattern_width(const dg_base *base, size_t bits);

/* From the number in hand to the value that it stands for. */
dg_value pattern_decode(context *c, const pattern *p, dg_value x);
/* From a result to the number that is written. */
dg_value pattern_encode(context *c, const pattern *p, dg_value x);

/* The twin on words of those two, with word_result() between them. */
bool pattern_convert_word(const context *c, const pattern *p, const dg_word *x, dg_word *result);

#endif
