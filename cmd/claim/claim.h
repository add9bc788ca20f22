/* The claims that rcheck reads: "A sign B = C" for + - * ^, and "A / B = Q R". */
#ifndef CLAIM_H
#define CLAIM_H

#include "compute/context.h"

typedef struct {
    char sign;
    dg_value term[4]; /* integers, in the order written; the last is 0 but in a division */
} claim;

claim claim_read(context *c, dg_span text);

#endif
