/* Threads never change a result: neither the library's own, nor callers that share objects. */
#include "limb/threads.h"
#include "support/calls.h"
#include "support/support.h"
#include "support/text.h"

#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

enum { THREADS = 4 };

typedef struct {
    pthread_t caller;
    atomic_size_t turns[50], elsewhere;
} tally;

/* The caller's turns wait for a helper's, which proves that there is one. */
static void count_turn(void *context, size_t i)
{
    tally *const t = context;
    t->turns[i]++;
    if (!pthread_equal(pthread_self(), t->caller))
        t->elsewhere++;
    while (!t->elsewhere)
        sched_yield();
}

static void check_that_loops_are_shared(void)
{
    tally t = {.caller = pthread_self()};
    dg_set_threads(THREADS);
    alarm(300); /* without a helper the wait would never end */
    dg_parallel(THREADS * dg_tuning.parallel, DG_COUNT(t.turns), count_turn, &t);
    alarm(0);
    for (size_t i = 0; i < DG_COUNT(t.turns); i++)
        CHECK(t.turns[i] == 1);
}

/* Long enough for every stage of a transform, and its carry pass, to have several pieces. */
static void long_products(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t length = 2100 + below(6000);
    const dg_nat a = one_in(2) ? maximal_nat(w, radix, length) : random_nat(w, radix, length);
    const dg_nat b = one_in(2) ? a : random_nat(w, radix, length);
    dg_set_threads(2 + (uint32_t)below(THREADS));
    CHECK(is_product(w, dg_nat_mul(w, a, b), a, b));
}

static void long_conversions(dg_work *w)
{
    const dg_radix *const from = random_radix(w), *const to = random_radix(w);
    const dg_nat x = random_nat(w, from, 100 + below(1500));
    dg_set_threads(2 + (uint32_t)below(THREADS));
    CHECK(is_same_nat(w, dg_nat_rebase(w, x, to), x));
}

static void long_quotients_and_roots(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat d = random_nat(w, radix, 300 + below(3000));
    const dg_nat a = random_nat(w, radix, 2 * d.length);
    dg_set_threads(2 + (uint32_t)below(THREADS));
    dg_nat rem;
    const dg_nat q = dg_nat_div(w, a, d, &rem);
    CHECK(is_product_plus(w, a, q, d, rem) && dg_nat_cmp(rem, d) < 0);
    const dg_nat root = dg_nat_sqrt(w, a, &rem);
    CHECK(is_product_plus(w, a, root, root, rem) &&
          dg_nat_cmp(rem, dg_nat_add(w, root, root)) <= 0);
}

/* Long enough to be spelt and read in several pieces, with the point inside one of them. */
static void long_texts(dg_work *w)
{
    static const char *const names[] = {"10", "-10", "16", "-16", "-7", "base58", "60", "1000"};
    const dg_base *const base = base_named(w, PICK(names));
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_style style = dg_style_of(base);
    const dg_value whole = dg_value_of(random_nat(w, &base->radix, 33000 + below(9000)), false);
    const dg_value x = dg_value_shift(w, whole, 0, one_in(2) ? below(100) : 0);
    dg_set_threads(2 + (uint32_t)below(THREADS));
    const char *text;
    dg_value y;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    CHECK(read_text(w, &syntax, span_of(text), &y) == DG_OK && is_same_value(w, y, x));
}

/* Each call, with the results and the status that one thread finds. */
typedef struct {
    arguments shared[CALLS];
    dg_status statuses[CALLS];
} answers;

static void *repeat_all_calls(void *context)
{
    const answers *const known = context;
    for (size_t i = 0; i < CALLS; i++) {
        begin_case(ALL_CALLS[i].name, 0);
        const arguments own = with_new_results(known->shared[i]);
        CHECK(ALL_CALLS[i].run(&own) == known->statuses[i]);
        CHECK(results_are_equal(&ALL_CALLS[i], &own, &known->shared[i]));
        free_nums(own.r);
    }
    return NULL;
}

static void on_all_threads(void *(*run)(void *), void *context)
{
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++)
        CHECK(dg_thread_start(&threads[i], run, context));
    for (size_t i = 0; i < THREADS; i++)
        CHECK(pthread_join(threads[i], NULL) == 0);
}

static void callers_share_operands(dg_work *w)
{
    const dg_base *const base = random_base(w);
    answers known;
    dg_set_threads(1);
    for (size_t i = 0; i < CALLS; i++) {
        known.shared[i] = random_arguments(w, &ALL_CALLS[i], base, 20 * (size_t)base->radix.digits);
        known.statuses[i] = ALL_CALLS[i].run(&known.shared[i]);
    }
    dg_set_threads(THREADS);
    on_all_threads(repeat_all_calls, &known);
    for (size_t i = 0; i < CALLS; i++) {
        free_nums(known.shared[i].r);
        free_nums(known.shared[i].x);
    }
}

/* The processor's level, the common bases and the transform's tables are set up on first use. */
static void *be_the_first_user(void *unused)
{
    dg_work w;
    dg_work_init(&w);
    const dg_nat x = maximal_nat(&w, &dg_base_decimal()->radix, dg_tuning.ntt[dg_cpu_level()]);
    CHECK(is_product(&w, dg_nat_mul(&w, x, x), x, x));
    CHECK(dg_work_finish(&w) == DG_OK);
    return unused;
}

int main(void)
{
    on_all_threads(be_the_first_user, NULL);
    check_that_loops_are_shared();
    use_preset(LOW_ON_HEAP);
    dg_tuning.parallel = 256;
    FOR_EACH_KERNEL(level)
    {
        RUN(long_products, 4);
        RUN(long_conversions, 4);
        RUN(long_quotients_and_roots, 2);
        RUN(long_texts, 2);
    }
    dg_tuning.parallel = 48;
    RUN(callers_share_operands, 6);
    return 0;
}
