/* libdigits: exact rational arithmetic, from text to text, in any base. See libdigits(3).
 *
 * Results come first and may be the same objects as operands, but not as each other. A call that
 * fails leaves its results as they were. Threads may share any object that none of them changes. */
#ifndef DIGITS_H
#define DIGITS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DG_VERSION "1.1.0"

#ifdef __GNUC__
#pragma GCC visibility push(default)
#define DG_CHECKED __attribute__((warn_unused_result))
#else
#define DG_CHECKED
#endif

typedef enum dg_status {
    DG_OK = 0,
    DG_NO_MEMORY = 1,
    DG_BAD_ARGUMENT = 2,
    DG_BAD_BASE = 3,
    DG_BAD_NUMBER = 4,
    DG_TOO_LARGE = 5,
    DG_ZERO_DIVISOR = 6,
    DG_NEGATIVE_ROOT = 7,
    DG_NOT_INTEGER = 8,
    DG_NO_INVERSE = 9,
    DG_UNWRITABLE = 10,
    DG_IRRATIONAL = 11
} dg_status;

typedef enum dg_rounding {
    DG_NEAREST = 0, /* ties away from zero */
    DG_EVEN = 1,    /* ties to the even multiple of the last place */
    DG_FLOOR = 2,
    DG_CEIL = 3,
    DG_TRUNC = 4,
    DG_CHOP = 5,   /* the leading digits of the exact expansion */
    DG_EUCLID = 6, /* the remainder is never negative */
    DG_AWAY = 7    /* from zero */
} dg_rounding;

typedef struct dg_base dg_base; /* a base, its digits, and a bound on the length of numbers */
typedef struct dg_num dg_num;   /* a rational number */

const char *dg_status_text(dg_status status);

/* How many threads the process's long operations may use. The default is 1. */
void dg_set_threads(uint32_t count);

/* `name` is "16", "-2", "60", "base58", "digits=ACGT" or the like. A `max_digits` of 0 means
 * 250,000,000. */
DG_CHECKED dg_status dg_base_new(dg_base **base, const char *name, size_t max_digits);
void dg_base_free(dg_base *base);

DG_CHECKED dg_status dg_num_new(dg_num **x); /* zero */
void dg_num_free(dg_num *x);

DG_CHECKED dg_status dg_copy(dg_num *r, const dg_num *x);
DG_CHECKED dg_status dg_from_int64(dg_num *r, int64_t value);
DG_CHECKED dg_status dg_to_int64(int64_t *value, const dg_num *x);
DG_CHECKED dg_status dg_from_double(dg_num *r, double value); /* exact */
DG_CHECKED dg_status dg_to_double(double *value, const dg_num *x, dg_rounding mode);
/* The magnitude of an integer, most significant byte first. Release the bytes with free(). */
DG_CHECKED dg_status dg_from_bytes(dg_num *r, const uint8_t *bytes, size_t count);
DG_CHECKED dg_status dg_to_bytes(uint8_t **bytes, size_t *count, const dg_num *x);
/* In lowest terms, with a positive denominator. Either may be NULL. */
DG_CHECKED dg_status dg_to_ratio(dg_num *numerator, dg_num *denominator, const dg_num *x);

DG_CHECKED dg_status dg_read(dg_num *x, const char *text, size_t length, const dg_base *base);
/* Writes the exact value: an expansion that ends, padded to `places` digits after the point, or one
 * with a period, or a ratio. Release the text with free(). */
DG_CHECKED dg_status dg_write(char **text, const dg_num *x, const dg_base *base, size_t places);

DG_CHECKED dg_status dg_cmp(int *order, const dg_num *a, const dg_num *b); /* -1, 0 or 1 */
DG_CHECKED dg_status dg_neg(dg_num *r, const dg_num *x);
DG_CHECKED dg_status dg_add(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_sub(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_mul(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_div(dg_num *r, const dg_num *a, const dg_num *b);
/* Refuses, before computing it, a power that is far too long to write in `base`. */
DG_CHECKED dg_status dg_pow(dg_num *r, const dg_num *x, const dg_num *n, const dg_base *base);
DG_CHECKED dg_status dg_exact_root(dg_num *r, const dg_num *x, uint64_t degree);

/* These round the exact result once, to `places` digits after the point in `base`. The remainder
 * is exact, and `rem` may be NULL. */
DG_CHECKED dg_status dg_round(dg_num *r, const dg_num *x, const dg_base *base, size_t places,
                              dg_rounding mode);
DG_CHECKED dg_status dg_divrem(dg_num *q, dg_num *rem, const dg_num *a, const dg_num *b,
                               const dg_base *base, size_t places, dg_rounding mode);
DG_CHECKED dg_status dg_sqrtrem(dg_num *root, dg_num *rem, const dg_num *x, const dg_base *base,
                                size_t places, dg_rounding mode);
DG_CHECKED dg_status dg_root(dg_num *r, const dg_num *x, uint64_t degree, const dg_base *base,
                             size_t places, dg_rounding mode);

/* Integers only. `s` and `t` may be NULL. A modulus m is positive, and results lie in [0, m). */
DG_CHECKED dg_status dg_gcd(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_lcm(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_bezout(dg_num *g, dg_num *s, dg_num *t, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_mod(dg_num *r, const dg_num *x, const dg_num *m);
DG_CHECKED dg_status dg_powmod(dg_num *r, const dg_num *x, const dg_num *n, const dg_num *m);
/* A negative number has endless leading ones. */
DG_CHECKED dg_status dg_and(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_or(dg_num *r, const dg_num *a, const dg_num *b);
DG_CHECKED dg_status dg_xor(dg_num *r, const dg_num *a, const dg_num *b);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
