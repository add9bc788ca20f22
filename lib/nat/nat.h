/* Natural numbers. A dg_nat is a view of limbs that never change, so results may share limbs with
 * operands. The operands of one call have one radix. */
#ifndef DG_NAT_H
#define DG_NAT_H

#include "limb/radix.h"
#include "limb/work.h"

typedef struct {
    const dg_limb *limbs; /* lowest first; the highest is not 0 */
    size_t length;        /* 0 for zero */
    const dg_radix *radix;
} dg_nat;

/* The number held by `length` limbs, of which the highest may be 0. */
static inline dg_nat dg_nat_of(const dg_limb *limbs, size_t length, const dg_radix *radix)
{
    while (length && !limbs[length - 1])
        length--;
    return (dg_nat){limbs, length, radix};
}

static inline dg_nat dg_nat_zero(const dg_radix *radix)
{
    static const dg_limb zero = 0;
    return (dg_nat){&zero, 0, radix};
}

static inline dg_nat dg_nat_one(const dg_radix *radix)
{
    static const dg_limb one = 1;
    return (dg_nat){&one, 1, radix};
}

static inline bool dg_nat_is_one(dg_nat x)
{
    return x.length == 1 && x.limbs[0] == 1;
}

static inline dg_limb dg_nat_limb(dg_nat x, size_t i)
{
    return i < x.length ? x.limbs[i] : 0;
}

/* x mod R^n */
static inline dg_nat dg_nat_low(dg_nat x, size_t n)
{
    return dg_nat_of(x.limbs, dg_min(x.length, n), x.radix);
}

/* x / R^n */
static inline dg_nat dg_nat_high(dg_nat x, size_t n)
{
    return n < x.length ? (dg_nat){x.limbs + n, x.length - n, x.radix} : dg_nat_zero(x.radix);
}

/* How many of the lowest limbs are 0. */
static inline size_t dg_nat_zero_limbs(dg_nat x)
{
    size_t count = 0;
    while (count < x.length && !x.limbs[count])
        count++;
    return count;
}

/* Releases all that was taken since `mark` but x, and returns x. */
static inline dg_nat dg_nat_keep(dg_work *w, dg_mark mark, dg_nat x)
{
    DG_KEEP(w, mark, x.limbs);
    return x;
}

/* nat.c */
dg_nat dg_nat_from(dg_work *w, dg_wide value, const dg_radix *radix);
bool dg_nat_fits(dg_nat x, uint64_t *value); /* stores x if it is below 2^64 */
bool dg_nat_is_odd(dg_nat x);
double dg_nat_log2(dg_nat x); /* 0 for zero */
int dg_nat_cmp(dg_nat a, dg_nat b);
dg_nat dg_nat_add(dg_work *w, dg_nat a, dg_nat b);
dg_nat dg_nat_sub(dg_work *w, dg_nat a, dg_nat b);                 /* a >= b */
dg_nat dg_nat_join(dg_work *w, dg_nat high, size_t n, dg_nat low); /* high R^n + low */
void dg_nat_store(dg_limb *limbs, size_t length, dg_nat x);        /* padded with zeros */

/* shift.c: single digits of the base B */
size_t dg_nat_digits(dg_nat x);         /* 0 for zero */
size_t dg_nat_trailing_zeros(dg_nat x); /* 0 for zero */
dg_nat dg_nat_shift_up(dg_work *w, dg_nat x, size_t digits);
dg_nat dg_nat_shift_down(dg_work *w, dg_nat x, size_t digits, dg_nat *rem); /* rem may be NULL */

/* mul.c */
dg_nat dg_nat_mul(dg_work *w, dg_nat a, dg_nat b);
dg_nat dg_nat_mul_word(dg_work *w, dg_nat a, uint64_t b);
dg_nat dg_nat_pow(dg_work *w, dg_nat x, uint64_t n);

/* A quotient or a root, rounded down, and what is left over. A caller that only compares the
 * fraction with multiples of 1 / `parts` may be spared the remainder. It then gets a stand-in for
 * the fraction, which is between the same two multiples. */
enum { DG_WITH_REMAINDER = 0 /* for `parts` */, DG_FRACTIONS = 1 << 16 };
typedef struct {
    dg_nat whole, rem;
    uint32_t fraction; /* in units of 1 / DG_FRACTIONS; 0 if the remainder was computed */
} dg_floor;

/* div.c: a zero divisor fails the work */
dg_floor dg_nat_quotient(dg_work *w, dg_nat a, dg_nat d, uint64_t parts);
dg_nat dg_nat_div(dg_work *w, dg_nat a, dg_nat d, dg_nat *rem); /* rem may be NULL */
dg_nat dg_nat_mod(dg_work *w, dg_nat a, dg_nat d);
uint64_t dg_nat_mod_word(dg_nat a, dg_divisor d);

/* sqrt.c: rounded down */
dg_floor dg_nat_square_root(dg_work *w, dg_nat x, uint64_t parts);
dg_nat dg_nat_sqrt(dg_work *w, dg_nat x, dg_nat *rem);

/* gcd.c */
dg_nat dg_nat_gcd(dg_work *w, dg_nat a, dg_nat b);
/* For a, b > 0, in linear time: the gcd if it is at most 2 limbs shorter than either, or else 1. */
dg_nat dg_nat_long_gcd(dg_work *w, dg_nat a, dg_nat b);
/* For a, b > 0, also finds the s of least magnitude with s a = gcd modulo b. */
dg_nat dg_nat_gcd_cofactor(dg_work *w, dg_nat a, dg_nat b, dg_nat *s, bool *s_negative);

/* powmod.c: x < m; n may have any radix */
dg_nat dg_nat_powmod(dg_work *w, dg_nat x, dg_nat n, dg_nat m);

/* rebase.c */
dg_nat dg_nat_rebase(dg_work *w, dg_nat x, const dg_radix *to);
/* The largest number of which both bases are powers, or 0. */
uint64_t dg_common_root(uint64_t a, uint64_t b);

#endif
