/* A product is the convolution of two lists of limbs, and then a carry pass. The convolution is
 * found modulo three primes. A coefficient is a sum of at most 2^25 products of limbs, so its
 * magnitude is below 2^145 and the three residues fix it, whatever the digits are.
 *
 * This file divides each stage into pieces that can run side by side; the kernels do the pieces. */
#include "ntt/ntt.h"

#include "limb/cpu.h"
#include "limb/threads.h"
#include "ntt/carry.h"
#include "ntt/kernel.h"
#include "ntt/rounding.h"

static const dg_ntt_kernel *best_kernel(void)
{
#ifdef __x86_64__
    const dg_cpu level = dg_cpu_level();
    if (level >= DG_CPU_AVX2)
        return level >= DG_CPU_AVX512 ? &dg_ntt_avx512 : &dg_ntt_avx2;
#elif defined DG_HAS_NEON
    if (dg_cpu_level() >= DG_CPU_NEON)
        return &dg_ntt_neon;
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

size_t dg_ntt_room(const dg_ntt_plan *plan)
{
    return DG_PRIMES * plan->length;
}

static double *next_line(void *p)
{
    return (double *)p + (0 - (uintptr_t)p / sizeof(double)) % DG_NTT_SPARE;
}

double *dg_ntt_take(dg_work *w, size_t room)
{
    void *const start = dg_take(w, room + DG_NTT_SPARE, sizeof(double));
    return start ? next_line(start) : NULL;
}

typedef struct stage stage;
typedef void piece(const stage *s, const dg_field *field, double *x, size_t at);

/* Works on `primes` parts of a spectrum, the first of which is at x and belongs to `field`. */
struct stage {
    const dg_ntt_plan *plan;
    const dg_field *field;
    size_t primes;
    double *x;
    const dg_limb *limbs; /* to go forward */
    size_t length;
    dg_ntt_sum sum; /* to go backward */
    double *other;  /* to go both ways: a part like x, or x */
    piece *run;
    size_t pieces, runs, step; /* for each prime */
};

static void forward_columns(const stage *s, const dg_field *field, double *x, size_t at)
{
    s->plan->kernel->forward_columns(s->plan, field, x, at, s->limbs, s->length);
}

static void forward_rows(const stage *s, const dg_field *field, double *x, size_t at)
{
    s->plan->kernel->forward_rows(s->plan, field, x, at);
}

static void backward_rows(const stage *s, const dg_field *field, double *x, size_t at)
{
    s->plan->kernel->backward_rows(s->plan, field, x, at, &s->sum, (size_t)(x - s->x));
}

/* There and back while the rows are in the cache. */
static void multiply_rows(const stage *s, const dg_field *field, double *x, size_t at)
{
    forward_rows(s, field, x, at);
    if (s->other != x)
        forward_rows(s, field, s->other, at);
    backward_rows(s, field, x, at);
}

static void backward_columns(const stage *s, const dg_field *field, double *x, size_t at)
{
    s->plan->kernel->backward_columns(s->plan, field, x, at);
}

/* Each task is a run of neighbouring pieces, so that a thread streams through its own memory. */
static void run_pieces(void *context, size_t task)
{
    const stage *const s = context;
    const size_t prime = task / s->runs, run = task % s->runs;
    const uint64_t rounding = dg_round_to_nearest();
    for (size_t i = run * s->pieces / s->runs; i < (run + 1) * s->pieces / s->runs; i++)
        s->run(s, s->field + prime, s->x + prime * s->plan->length, i * s->step);
    dg_restore_rounding(rounding);
}

static void run_stage(stage *s, piece *run, size_t extent, size_t step)
{
    enum { MOST_TASKS = 32 };
    s->run = run;
    s->step = step;
    s->pieces = dg_ceil_div(extent, step);
    s->runs = dg_min(s->pieces, MOST_TASKS / s->primes);
    dg_parallel(s->plan->length, s->primes * s->runs, run_pieces, s);
}

static void run_columns(stage *s, piece *run)
{
    run_stage(s, run, s->plan->row, dg_ntt_tile_width(s->plan));
}

static void run_rows(stage *s, piece *run)
{
    run_stage(s, run, s->plan->length, dg_max(s->plan->row, DG_NTT_LEAF));
}

static void load_limbs(stage *s, double *x, const dg_limb *limbs, size_t length)
{
    s->x = x;
    s->limbs = limbs;
    s->length = length;
    run_columns(s, forward_columns);
}

void dg_ntt_forward(const dg_ntt_plan *plan, double *spectrum, const dg_limb *x, size_t length)
{
    stage s = {.plan = plan, .field = dg_fields(), .primes = DG_PRIMES};
    load_limbs(&s, spectrum, x, length);
    run_rows(&s, forward_rows);
}

void dg_ntt_add(const dg_ntt_plan *plan, dg_ntt_total total, dg_ntt_sum sum, double *scratch)
{
    stage s = {.plan = plan, .field = dg_fields(), .primes = DG_PRIMES, .sum = sum};
    s.x = scratch;
    run_rows(&s, backward_rows);
    run_columns(&s, backward_columns);
    dg_ntt_carry(plan, total, scratch);
}

/* One prime at a time, so that b needs only one part of a spectrum. */
void dg_ntt_multiply(const dg_ntt_plan *plan, dg_limb *r, const dg_limb *a, size_t an,
                     const dg_limb *b, size_t bn, const dg_radix *radix, double *scratch)
{
    for (size_t prime = 0; prime < DG_PRIMES; prime++) {
        double *const x = scratch + prime * plan->length;
        stage s = {.plan = plan, .field = dg_fields() + prime, .primes = 1};
        s.other = a == b && an == bn ? x : next_line(r);
        s.sum = (dg_ntt_sum){&(dg_ntt_term){x, s.other, false}, 1};
        if (s.other != x)
            load_limbs(&s, s.other, b, bn);
        load_limbs(&s, x, a, an);
        run_rows(&s, multiply_rows);
        run_columns(&s, backward_columns);
    }
    dg_ntt_carry(plan, (dg_ntt_total){r, 0, an + bn, radix, false, 0}, scratch);
}
