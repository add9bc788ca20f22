/* Arithmetic as it is done on paper: the textbook methods, on single digits of a positive or a
 * negative base. Each function gives the value and the status of its namesake in num/, or fails
 * with DG_TOO_LARGE and a cause when the work is past one of the bounds below. */
#ifndef DG_HAND_H
#define DG_HAND_H

#include "text/base.h"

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
    DG_BY_CLASSICAL,
    DG_BY_DIVIDE,
    DG_BY_HORNER,
    DG_BY_NEGATE,
    DG_BY_NEGATIVE,
    DG_BY_SHIFT,
    DG_BY_COLUMNS,
    DG_BY_FRENCH,
    DG_BY_KARATSUBA,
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
    dg_method method;        /* an operation that does not have it uses its default */
    const dg_base *base;     /* whose digits are worked on */
    const dg_value *modulus; /* or NULL */
    /* Gets the steps of each call that succeeds, as a list that lasts until it returns. It returns
     * false for lack of memory. May be NULL. */
    bool (*show)(void *context, const dg_step *steps);
    void *context;
} dg_hand;

/* Finds a method of the operation by name, or its default for NULL. */
bool dg_method_find(dg_operation operation, const char *name, dg_method *method);
const char *dg_method_names(dg_operation operation); /* such as "classical, negative" */
/* Returns NULL, or a static text that says why the method has no meaning for these bases. */
const char *dg_method_unfit(dg_method method, const dg_base *in, const dg_base *out);

/* Fails the work, with a cause, if x has more than DG_HAND_OPERAND digits in the hand's base
 * (DG_TOO_LARGE) or has no finite expansion there (DG_BAD_NUMBER). */
void dg_hand_admit(dg_work *w, const dg_hand *hand, dg_value x);

/* With a modulus these take integers and reduce the result; a quotient or a negative power then
 * uses the inverse. */
dg_value dg_hand_add(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_sub(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_neg(dg_work *w, const dg_hand *hand, dg_value x);
dg_value dg_hand_mul(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_div(dg_work *w, const dg_hand *hand, dg_value a, dg_value b); /* exact */
dg_value dg_hand_pow(dg_work *w, const dg_hand *hand, dg_value x, dg_value n, const dg_radix *to,
                     size_t max_digits);
/* x in the radix of `to`, rounded if there is a grid, which must be one of that base. */
dg_value dg_hand_convert(dg_work *w, const dg_hand *hand, dg_value x, const dg_base *to,
                         const dg_grid *grid);

/* These ignore the modulus. `rem` may be NULL. */
dg_value dg_hand_divrem(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_grid grid,
                        dg_value *rem);
dg_value dg_hand_sqrtrem(dg_work *w, const dg_hand *hand, dg_value x, dg_grid grid, dg_value *rem);
dg_value dg_hand_gcd(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_lcm(dg_work *w, const dg_hand *hand, dg_value a, dg_value b);
dg_value dg_hand_bezout(dg_work *w, const dg_hand *hand, dg_value a, dg_value b, dg_value *s,
                        dg_value *t);

/* Whether residues modulo |base - 1| bear out a claim. For + - * ^ the terms are the integers of
 * "A sign B = C", and for / those of "A / B = Q R". The size of R is not looked at. */
bool dg_hand_check(dg_work *w, const dg_hand *hand, char sign, const dg_value *terms);

#endif
