/* A product is the convolution of two lists of limbs, and then a carry pass. The convolution is
 * found modulo three primes. A coefficient of a b + c d is a sum of at most 2^25 products of limbs,
 * so it is below 2^145 and the three residues fix it, whatever the digits are.
 *
 * This file divides each stage into pieces that can run side by side; the kernels do the pieces. */
#include "ntt/ntt.h"

#include "limb/cpu.h"
#include "limb/threads.h"
#include "ntt/kernel.h"

#include <string.h>

enum { MOST_RUNS = 64, LEAST_RUN = 16 * DG_NTT_BATCH };

static const dg_ntt_kernel *best_kernel(void)
{
#ifdef __x86_64__
    const dg_cpu level = dg_cpu_level();
    if (level >= DG_CPU_AVX2)
        return level >= DG_CPU_AVX512 ? &dg_ntt_avx512 : &dg_ntt_avx2;
#endif
    return &dg_ntt_portable;
}

dg_ntt_plan dg_ntt_plan_for(size_t limbs)
{
    const size_t coefficients = dg_max(limbs - 1, DG_NTT_MIN_ROW);
    const size_t size = (size_t)1 << dg_bit_length(coefficients - 1);
    const size_t row = dg_max(size / (size > 1 << 16 ? 32 : 16), DG_NTT_MIN_ROW);
    return (dg_ntt_plan){best_kernel(), size, row, dg_ceil_div(coefficients, row) * row};
}

double *dg_ntt_take(dg_work *w, const dg_ntt_plan *plan)
{
    enum { LINE = 64 / sizeof(double) };
    double *const room = dg_take(w, DG_PRIMES * plan->length + LINE, sizeof *room);
    return room ? room + (0 - (uintptr_t)room / sizeof *room) % LINE : NULL;
}

typedef struct stage stage;
typedef void piece(const stage *s, size_t prime, size_t at);

struct stage {
    const dg_ntt_plan *plan;
    const dg_field *fields;
    double *spectrum;
    const dg_limb *limbs; /* forward */
    size_t length;
    dg_ntt_terms terms; /* backward */
    piece *run;
    size_t pieces, step; /* for each prime */
};

static double *part(const stage *s, size_t prime)
{
    return s->spectrum + prime * s->plan->length;
}

static void forward_columns(const stage *s, size_t prime, size_t at)
{
    s->plan->kernel->forward_columns(s->plan, &s->fields[prime], part(s, prime), at, s->limbs,
                                     s->length);
}

static void forward_rows(const stage *s, size_t prime, size_t at)
{
    s->plan->kernel->forward_rows(s->plan, &s->fields[prime], part(s, prime), at);
}

static void backward_rows(const stage *s, size_t prime, size_t at)
{
    const size_t skip = prime * s->plan->length;
    const dg_ntt_terms t = s->terms;
    const dg_ntt_terms terms = {t.a + skip, t.b + skip, t.c ? t.c + skip : NULL,
                                t.c ? t.d + skip : NULL};
    s->plan->kernel->backward_rows(s->plan, &s->fields[prime], part(s, prime), at, &terms);
}

static void backward_columns(const stage *s, size_t prime, size_t at)
{
    s->plan->kernel->backward_columns(s->plan, &s->fields[prime], part(s, prime), at);
}

/* Each task is a run of neighbouring pieces, so that a thread streams through its own memory. */
enum { RUNS_PER_PRIME = 8 };

static void run_pieces(void *context, size_t task)
{
    const stage *const s = context;
    const size_t runs = dg_min(s->pieces, RUNS_PER_PRIME), run = task / DG_PRIMES;
    for (size_t i = run * s->pieces / runs; i < (run + 1) * s->pieces / runs; i++)
        s->run(s, task % DG_PRIMES, i * s->step);
}

static void run_stage(stage *s, piece *run, size_t extent, size_t step)
{
    s->run = run;
    s->step = step;
    s->pieces = dg_ceil_div(extent, step);
    dg_parallel(s->plan->length, DG_PRIMES * dg_min(s->pieces, RUNS_PER_PRIME), run_pieces, s);
}

static void run_columns(stage *s, piece *run)
{
    run_stage(s, run, s->plan->row, dg_ntt_tile_width(s->plan));
}

static void run_rows(stage *s, piece *run)
{
    run_stage(s, run, s->plan->length, dg_max(s->plan->row, DG_NTT_LEAF));
}

void dg_ntt_forward(const dg_ntt_plan *plan, double *spectrum, const dg_limb *x, size_t length)
{
    stage s = {.plan = plan, .fields = dg_fields(), .limbs = x, .length = length};
    s.spectrum = spectrum;
    run_columns(&s, forward_columns);
    run_rows(&s, forward_rows);
}

typedef struct {
    const stage *stage;
    dg_limb *r;
    size_t count, run; /* coefficients in all, and in each run */
    dg_divisor radix;
    dg_wide carries[MOST_RUNS]; /* out of each run */
} carrying;

/* A coefficient is x0 + x1 p0 + x2 p0 p1. With p0 p1 = c1 R + c0, the term x2 c1 moves to the next
 * column, and what stays is below both 2^98 + 2^50 R and 2^25 R^2, hence below 2^62 R. When R is so
 * small that c1 does not fit a word, x2 is 0. */
static void carry_run(void *context, size_t index)
{
    carrying *const c = context;
    const stage *const s = c->stage;
    const dg_divisor radix = c->radix;
    const uint64_t p0 = s->fields[0].prime;
    const size_t end = dg_min(c->count, (index + 1) * c->run);
    uint64_t c0, quotient = 0, carry = 0;
    const uint64_t c1 = (uint64_t)dg_divide_wide((dg_wide)p0 * s->fields[1].prime, radix, &c0);
    dg_wide moved = 0;
    for (size_t at = index * c->run; at < end; at += DG_NTT_BATCH) {
        _Alignas(64) uint64_t x[DG_PRIMES][DG_NTT_BATCH];
        dg_limb *const r = c->r + at;
        s->plan->kernel->recover(s->plan, s->fields, s->spectrum, at, x);
        for (size_t i = 0, count = dg_min(DG_NTT_BATCH, end - at); i < count; i++) {
            const dg_wide column = moved + x[0][i] + (dg_wide)x[1][i] * p0 + (dg_wide)x[2][i] * c0;
            uint64_t rem;
            const uint64_t next = dg_divide(column, radix, &rem);
            r[i] = dg_settle(rem + quotient + carry, radix.value, &carry);
            quotient = next;
            moved = (dg_wide)x[2][i] * c1;
        }
    }
    c->carries[index] = moved + quotient + carry;
}

void dg_ntt_product(const dg_ntt_plan *plan, dg_limb *r, size_t length, const dg_radix *radix,
                    dg_ntt_terms terms, double *scratch)
{
    stage s = {.plan = plan, .fields = dg_fields(), .terms = terms};
    s.spectrum = scratch;
    run_rows(&s, backward_rows);
    run_columns(&s, backward_columns);

    carrying c;
    c.stage = &s;
    c.r = r;
    c.count = dg_min(length, plan->length);
    c.run = dg_ceil_div(c.count, (size_t)MOST_RUNS * LEAST_RUN) * LEAST_RUN;
    c.radix = radix->limb;
    const size_t runs = dg_ceil_div(c.count, c.run);
    dg_parallel(c.count, runs, carry_run, &c);
    memset(r + c.count, 0, (length - c.count) * sizeof *r);
    for (size_t run = 0; run < runs; run++) {
        dg_wide carry = c.carries[run];
        for (size_t i = dg_min(c.count, (run + 1) * c.run); carry && i < length; i++)
            carry = dg_divide_wide(carry + r[i], radix->limb, &r[i]);
    }
}
