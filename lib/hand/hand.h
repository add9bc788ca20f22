/* Arithmetic as it is done on paper: the textbook methods, on single digits of a positive or a
 * negative base. Each function gives the value and the status of its namesake in num/, or fails
 * with DG_TOO_LARGE and a cause when the work is past one of the bounds below. */
#ifndef DG_HAND_H
#define DG_HAND_H

#include "text/style.h"

enum {
    DG_HAND_OPERAND = 2000,     /* digits of a number that dg_hand_admit() lets in */
    DG_HAND_LONGEST = 20000,    /* digits of a result so far, of a power, and of a scale */
    DG_HAND_EFFORT = 1000000000 /* operations on single digits in one call, estimated beforehand */
};

typedef enum {
    DG_HAND_CONVERT,
    DG_HAND_ADD,
    DG_HAND_SUB,
    DG_HAND_NEGATE,
    DG_HAND_MUL,
    DG_HAND_DIV,
    DG_HAND_SQRT,
    DG_HAND_GCD,
    DG_HAND_POW,
    DG_HAND_CAST
} dg_operation;

typedef enum {
    DG_BY_DEFAULT, /* the first that suits the bases */
    DG_BY_CLASSICAL,
    DG_BY_DIVIDE,
    DG_BY_HORNER,
    DG_BY_NEGATE, /* the base */
    DG_BY_POWERS,
    DG_BY_TOPDOWN,
    DG_BY_NEGATIVE,
    DG_BY_NEGATING, /* the subtrahend */
    DG_BY_SHIFT,
    DG_BY_COLUMNS,
    DG_BY_FRENCH,
    DG_BY_KARATSUBA,
    DG_BY_ACCUMULATING,
    DG_BY_SCHOOL,
    DG_BY_HALVING,
    DG_BY_NONRESTORING,
    DG_BY_NEWTON,
    DG_BY_LONGHAND,
    DG_BY_EUCLID,
    DG_BY_SQUARING,
    DG_BY_CASTING
} dg_method;

typedef struct dg_step dg_step; /* see hand/step.h */

typedef struct {
    dg_method method;        /* where it has no meaning, the default is used */
    const dg_base *base;     /* whose digits are worked on */
    const dg_value *modulus; /* or NULL */
    /* Gets the steps of each call that succeeds, as a list that lasts until it returns. It returns
     * false for lack of memory. May be NULL. */
    bool (*show)(void *context, const dg_step *steps);
    void *context;
} dg_hand;

/* Finds a method of the operation by name, or DG_BY_DEFAULT for NULL. */
bool dg_method_find(dg_operation operation, const char *name, dg_method *method);
const char *dg_method_names(dg_operation operation); /* such as "classical, negative" */
/* Returns NULL, or a static text that says why the method has no meaning for these bases. */
const char *dg_method_unfit(dg_method method, const dg_base *in, const dg_base *out);

/* Fails the work, with a cause, if x has more than DG_HAND_OPERAND digits in the hand's base
 * (DG_TOO_LARGE) or has no finite expansion there (DG_BAD_NUMBER). DG_BY_NEGATE lets in a
 * repeating one too. */
void dg_hand_admit(dg_work *w, const dg_hand *hand, dg_value x);

/* With a modulus these take integers and reduce the result; a quotient or a negative power then
 * uses the inverse. */
dg_value dg_hand_reduce(dg_work *w, const dg_hand *hand, dg_value x); /* any x, if there is none */
dg_value dg_hand_add(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_sum(dg_work *w, const dg_hand *hand, const dg_value *terms,
                     size_t count); /* > 0 */
dg_value dg_hand_sub(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_neg(dg_work *w, const dg_hand *hand, dg_value x);
dg_value dg_hand_mul(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_div(dg_work *w, const dg_hand *hand, dg_value a, dg_value b); /* exact */
dg_value dg_hand_pow(dg_work *w, const dg_hand *hand, dg_value x, dg_value n, const dg_radix *to,
                     size_t max_digits);
/* x in the radix of `to`, rounded if there is a grid, which must be one of that base. A number in
 * the radix of a prefix, such as 0x, is converted from that base. */
dg_value dg_hand_convert(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                         const dg_grid *grid);

/* These ignore the modulus. `rem` may be NULL. */
dg_value dg_hand_divrem(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_grid grid,
                        dg_value *rem);
dg_value dg_hand_sqrtrem(dg_work *w, const dg_hand *hand, dg_value x, dg_grid grid, dg_value *rem);
dg_value dg_hand_magnitude(dg_work *w, const dg_hand *hand, dg_value x); /* the gcd of x alone */
dg_value dg_hand_gcd(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_lcm(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_bezout(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_value *s,
                        dg_value *t);

/* Leads from the result of another call to the number that is written: rounds x if there is a grid,
 * and shows that and the change to base `to`. It takes any x, and has no bounds to fail on. */
dg_value dg_hand_output(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                        const dg_grid *grid);

/* These only show how a negative integer x is read from a pattern of two's complement, in the radix
 * that x has, or is written as one in base `to`. The bases are powers of two, and x is in range. */
void dg_hand_from_twos(dg_work *w, const dg_hand *hand, dg_value x, size_t bits);
void dg_hand_to_twos(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to, size_t bits);
/* Likewise for an x that a style writes as a ratio or with an exponent, and for a length that is
 * written in its place. */
void dg_hand_to_style(dg_work *w, const dg_hand *hand, dg_value x, const dg_style *style);
void dg_hand_to_bytes(dg_work *w, const dg_hand *hand);
void dg_hand_to_length(dg_work *w, const dg_hand *hand, size_t length);

/* Whether sums of digits, plain or alternating, give residues modulo m > 1. */
bool dg_can_cast_out(const dg_base *base, uint64_t m);
/* Whether a claim passes: the residues agree modulo each of the moduli, which can be cast out or
 * are primes under 2^60, and a remainder is smaller than its divisor. For + - * ^ the terms are the
 * integers of "A sign B = C", and for / those of "A / B = Q R". */
bool dg_hand_check(dg_work *w, const dg_hand *hand, char sign, const dg_value *terms,
                   const uint64_t *moduli, size_t count);

#endif
