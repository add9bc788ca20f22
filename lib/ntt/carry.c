/* A coefficient is x0 + x1 p0 + x2 p0 p1, with digits of either sign below 2^49. With
 * p0 p1 = c1 R + c0, the term x2 c1 moves to the next column. What stays is below 2^98 + 2^49 R,
 * and so below 2^59 R if R > 2^40. Any other R is a single digit of at most 2^32: coefficients are
 * then below 2^57 R, and x2 is 0, so it does not matter that c1 overflows.
 *
 * Each column is divided by R on its own, and its quotient joins the remainder of the next. For the
 * usual R that quotient is far below R, so that a further carry is rare. Runs of columns are done
 * side by side, and the carries between them afterwards. */
#include "ntt/carry.h"

#include "limb/threads.h"
#include "ntt/kernel.h"
#include "ntt/rounding.h"

#include <string.h>

enum { MOST_RUNS = 32, LEAST_RUN = 8 * DG_NTT_BATCH, USUAL_SHIFT = 47 };

typedef struct {
    int64_t radix, p0, c0, c1;
    int64_t inverse; /* 2^(shift+64) / R */
    uint32_t shift;  /* brings a column down to a word */
} weights;

/* What the columns so far have passed on. */
typedef struct {
    int64_t x2, quotient;
} pending;

typedef struct {
    const dg_ntt_plan *plan;
    const dg_field *fields;
    const double *spectrum;
    dg_ntt_total total;
    weights weights;
    size_t count, run;          /* coefficients in all, and in each run */
    pending pending[MOST_RUNS]; /* out of each run */
} carrying;

static weights weights_of(const dg_field *fields, dg_divisor radix)
{
    const dg_wide both = (dg_wide)fields[0].prime * fields[1].prime;
    const uint32_t shift = (uint32_t)dg_min(radix.shift, USUAL_SHIFT);
    uint64_t c0;
    const uint64_t c1 = (uint64_t)dg_divide_wide(both, radix, &c0);
    return (weights){(int64_t)radix.value,
                     (int64_t)fields[0].prime,
                     (int64_t)c0,
                     (int64_t)c1,
                     (int64_t)(radix.inverse >> (radix.shift + 1 - shift)),
                     shift};
}

/* Returns t mod R, and adds t / R to *quotient. */
static int64_t settle(int64_t t, int64_t radix, int64_t *quotient)
{
    const int64_t rem = t % radix;
    *quotient += t / radix - (rem < 0);
    return rem < 0 ? rem + radix : rem;
}

DG_INLINE pending carry_columns(dg_limb *r, int64_t x[DG_PRIMES][DG_NTT_BATCH], size_t count,
                                pending in, weights k, uint32_t shift, bool binary)
{
    for (size_t i = 0; i < count; i++) {
        const dg_signed_wide column = (dg_signed_wide)in.x2 * k.c1 +
                                      (dg_signed_wide)x[1][i] * k.p0 +
                                      (dg_signed_wide)x[2][i] * k.c0 + x[0][i];
        const int64_t top = (int64_t)(column >> (shift & 63));
        int64_t quotient =
            binary ? (int64_t)(column >> DG_LIMB_BITS) : dg_signed_high_word(top, k.inverse);
        int64_t limb =
            (int64_t)(binary ? (uint64_t)column % DG_BINARY_RADIX
                             : (uint64_t)column - (uint64_t)quotient * (uint64_t)k.radix);
        limb += in.quotient;
        if (__builtin_expect((uint64_t)limb >= (uint64_t)k.radix, 0))
            limb = settle(limb, k.radix, &quotient);
        r[i] = (dg_limb)limb;
        in = (pending){x[2][i], quotient};
    }
    return in;
}

/* A shift by a constant is much the quicker, and in binary it is all of the division. */
DG_OWN_FRAME pending carry_batch(dg_limb *r, int64_t x[DG_PRIMES][DG_NTT_BATCH], size_t count,
                                 pending in, const weights *k)
{
    if (k->radix == DG_BINARY_RADIX)
        return carry_columns(r, x, count, in, *k, 0, true);
    return k->shift == USUAL_SHIFT ? carry_columns(r, x, count, in, *k, USUAL_SHIFT, false)
                                   : carry_columns(r, x, count, in, *k, k->shift, false);
}

static void carry_run(void *context, size_t index)
{
    carrying *const c = context;
    const uint64_t rounding = dg_round_to_nearest();
    const size_t end = dg_min(c->count, (index + 1) * c->run);
    pending out = {0, 0};
    for (size_t at = index * c->run; at < end; at += DG_NTT_BATCH) {
        _Alignas(64) int64_t x[DG_PRIMES][DG_NTT_BATCH];
        const size_t count = dg_min(DG_NTT_BATCH, end - at);
        dg_limb *const r = c->total.limbs + at;
        c->plan->kernel->recover(c->plan, c->fields, c->spectrum, c->total.dropped + at, x);
        for (size_t i = 0, filled = dg_min(at + count, c->total.filled); at + i < filled; i++)
            x[0][i] += (int64_t)r[i];
        out = carry_batch(r, x, count, out, &c->weights);
    }
    c->pending[index] = out;
    dg_restore_rounding(rounding);
}

/* Adds a carry to r[from..to), and returns what is left of it. */
static dg_signed_wide spread(dg_limb *r, size_t from, size_t to, dg_signed_wide carry,
                             dg_divisor radix)
{
    for (size_t i = from; carry && i < to; i++) {
        const dg_signed_wide t = carry + r[i];
        const dg_signed_wide q =
            (dg_signed_wide)dg_divide_wide((dg_wide)(t < 0 ? ~t : t), radix, &r[i]);
        r[i] = t < 0 ? radix.value - 1 - r[i] : r[i];
        carry = t < 0 ? ~q : q;
    }
    return carry;
}

void dg_ntt_carry(const dg_ntt_plan *plan, dg_ntt_total total, const double *spectrum)
{
    carrying c;
    c.plan = plan;
    c.fields = dg_fields();
    c.spectrum = spectrum;
    c.total = total;
    c.weights = weights_of(c.fields, total.radix->limb);
    c.count = dg_min(total.length, plan->length - total.dropped);
    c.run = dg_ceil_div(c.count, (size_t)MOST_RUNS * LEAST_RUN) * LEAST_RUN;
    const size_t runs = dg_ceil_div(c.count, c.run), set = dg_max(c.count, total.filled);
    dg_parallel(c.count, runs, carry_run, &c);
    memset(total.limbs + set, 0, (total.length - set) * sizeof *total.limbs);
    dg_signed_wide carry = 0;
    for (size_t run = 0; run < runs; run++) {
        const size_t from = dg_min(c.count, (run + 1) * c.run);
        carry += (dg_signed_wide)c.pending[run].x2 * c.weights.c1 + c.pending[run].quotient;
        carry =
            spread(total.limbs, from, run + 1 < runs ? dg_min(c.count, from + c.run) : total.length,
                   carry, total.radix->limb);
    }
    while (carry && total.wraps)
        carry = spread(total.limbs, 0, total.length, carry, total.radix->limb);
}
