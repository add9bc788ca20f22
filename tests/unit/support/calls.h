/* Every operation of digits.h in one shape, so that a test can be written once for all. */
#ifndef CALLS_H
#define CALLS_H

#include "text/base.h"

enum { SLOTS = 3, CALLS = 25 };

/* A call uses the first few results and operands. */
typedef struct {
    dg_num *r[SLOTS], *x[SLOTS];
    const dg_base *base;
    size_t places;
    dg_rounding mode;
} arguments;

typedef struct {
    const char *name;
    dg_status (*run)(const arguments *a);
    size_t results;
    const char
        *operands; /* a letter each: Rational, sixth Power, Integer, Modulus, short Exponent */
} call;

extern const call ALL_CALLS[CALLS];

/* Operands have up to that many digits. Most suit the call, but some make it fail. */
arguments random_arguments(dg_work *w, const call *c, const dg_base *base, size_t digits);

/* The same operands with new results, which hold a value that is no call's answer. */
arguments with_new_results(arguments a);
bool results_are_untouched(const arguments *a);
bool results_are_equal(const call *c, const arguments *a, const arguments *b);

dg_num *num_of(dg_value x);
dg_value value_of(const dg_num *x);
bool nums_are_equal(const dg_num *a, const dg_num *b);
void free_nums(dg_num *const nums[SLOTS]);

#endif
