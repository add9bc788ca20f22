/* Each allocation of each operation fails in its turn. The operation must say so, free what it took
 * and leave its results alone. Only that one allocation fails, so a failure that is overlooked is
 * not covered up by the next. The linker sends the calls here: see the Makefile. */
#include "limb/memory.h"
#include "steps/steps.h"
#include "support/calls.h"
#include "support/methods.h"
#include "support/support.h"

void *__real_malloc(size_t bytes);
void *__real_aligned_alloc(size_t alignment, size_t bytes);
void __real_free(void *block);
void *__wrap_malloc(size_t bytes);
void *__wrap_aligned_alloc(size_t alignment, size_t bytes);
void __wrap_free(void *block);

static size_t live_blocks;
static size_t countdown; /* to the allocation that fails; 0 if none will */

static bool fails_now(void)
{
    return countdown && !--countdown;
}

static void *counted(void *block)
{
    live_blocks += block != NULL;
    return block;
}

void *__wrap_malloc(size_t bytes)
{
    return fails_now() ? NULL : counted(__real_malloc(bytes));
}

void *__wrap_aligned_alloc(size_t alignment, size_t bytes)
{
    return fails_now() ? NULL : counted(__real_aligned_alloc(alignment, bytes));
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}

typedef struct {
    dg_status (*run)(const void *context);
    bool (*changed_nothing)(const void *context); /* may be NULL */
    const void *context;
} attempt;

typedef struct {
    dg_status status;
    size_t allocations;
} outcome;

static outcome with_enough_memory(attempt a)
{
    countdown = SIZE_MAX;
    const dg_status status = a.run(a.context);
    const outcome usual = {status, SIZE_MAX - countdown};
    countdown = 0;
    return usual;
}

/* An operation that is bound to fail may give its usual status instead. */
static void fail_allocations(attempt a, outcome usual, size_t stride)
{
    const size_t before = live_blocks;
    for (size_t turn = 1 + below(stride); turn <= usual.allocations; turn += stride) {
        countdown = turn;
        const dg_status status = a.run(a.context);
        CHECK(countdown == 0);
        const bool told = status == DG_NO_MEMORY || (status == usual.status && status != DG_OK);
        if (!told || live_blocks != before)
            note("allocation %zu failed: %s", turn, dg_status_text(status));
        CHECK(told);
        CHECK(live_blocks == before);
        CHECK(!a.changed_nothing || a.changed_nothing(a.context));
    }
}

static void check_success(attempt a)
{
    const outcome usual = with_enough_memory(a);
    CHECK(usual.status == DG_OK && usual.allocations > 0);
    fail_allocations(a, usual, 1);
}

static dg_status make_objects(const void *unused)
{
    (void)unused;
    dg_base *base = NULL;
    dg_num *x = NULL;
    dg_status status = dg_base_new(&base, "base58", 0);
    CHECK((status == DG_OK) == (base != NULL));
    if (status == DG_OK)
        status = dg_num_new(&x);
    CHECK((status == DG_OK) == (x != NULL));
    dg_num_free(x);
    dg_base_free(base);
    return status;
}

typedef struct {
    const char *base, *text;
} reading;

/* The forms that are never written, and so are not read back below. The last needs huge pages. */
static const reading READINGS[] = {
    {"dhms", "1-04:18:35.5"}, {"10", "\u0661\u066b\u0665"},   {"16", "0x1.8p-3"},
    {"crockford", "1-6J"},    {"10", "-1_000.000_1(2_3)e-7"}, {"16", "0xf_f/-0x3"},
    {"-10", "-19/12"},        {"60", "1:05:09.2(3)"},         {"-60", "1;24,51.5"},
    {"10", "1e3000000"},
};

static dg_status read_number(const void *context)
{
    const reading *const r = context;
    dg_base base;
    dg_num *x = NULL;
    CHECK(!dg_base_parse(&base, r->base, DG_DEFAULT_MAX_DIGITS));
    dg_status status = dg_num_new(&x);
    if (status == DG_OK)
        status = dg_read(x, r->text, strlen(r->text), &base);
    CHECK(!x || dg_value_is_zero(value_of(x)) == (status != DG_OK));
    dg_num_free(x);
    return status;
}

typedef struct {
    const call *call;
    arguments arguments;
} public_call;

static dg_status run_call(const void *context)
{
    const public_call *const c = context;
    return c->call->run(&c->arguments);
}

static bool call_changed_nothing(const void *context)
{
    const public_call *const c = context;
    return results_are_untouched(&c->arguments);
}

static void check_call(dg_work *w, const call *c, const dg_base *base, size_t digits)
{
    const public_call fed = {c, random_arguments(w, c, base, digits)};
    const public_call starved = {c, with_new_results(fed.arguments)};
    const outcome usual = with_enough_memory((attempt){run_call, NULL, &fed});
    fail_allocations((attempt){run_call, call_changed_nothing, &starved}, usual, 1);
    CHECK(run_call(&starved) == usual.status);
    CHECK(results_are_equal(c, &starved.arguments, &fed.arguments));
    free_nums(starved.arguments.r);
    free_nums(fed.arguments.r);
    free_nums(fed.arguments.x);
}

/* The calls take turns, so that none is left out. */
static const call *next_call(void)
{
    static size_t turn;
    return &ALL_CALLS[turn++ % CALLS];
}

static void calls_on_short_operands(dg_work *w)
{
    check_call(w, next_call(), random_base(w), 4);
}

static void calls_in_other_notations(dg_work *w)
{
    check_call(w, next_call(), random_notation(w), 30);
}

static void calls_on_long_operands(dg_work *w)
{
    const dg_base *const base = random_base(w);
    check_call(w, next_call(), base, (2 * dg_tuning.half_gcd + 2) * base->radix.digits);
}

typedef struct {
    const exercise *exercise;
    trial trial;
} hand_call;

static dg_status run_by_hand(const void *context)
{
    const hand_call *const c = context;
    dg_buffer text = {0};
    dg_value results[MOST_RESULTS];
    trial t = c->trial;
    t.hand.context = &text;
    dg_work w;
    dg_work_init(&w);
    dg_hand_admit(&w, &t.hand, t.a);
    c->exercise->run(&w, &t, true, results);
    if (t.variant)
        (void)dg_hand_output(&w, &t.hand, results[0], t.out, &t.grid);
    dg_buffer_free(&text);
    return dg_work_finish(&w);
}

/* A quotient to a thousand places makes the same few allocations for each place. Failing them all
 * would take quadratic time, so a method that makes very many has only a sample of them fail. */
static void check_method(dg_work *w, size_t digits)
{
    enum { ALL_OF_THEM = 400 };
    static size_t turn;
    hand_call c = {.exercise = &ALL_EXERCISES[turn++ % EXERCISES]};
    random_trial(w, &c.trial, c.exercise, random_base, digits);
    c.trial.hand.show = one_in(3) ? NULL : steps_show;
    const attempt a = {run_by_hand, NULL, &c};
    const outcome usual = with_enough_memory(a);
    const size_t excess = usual.allocations / ALL_OF_THEM;
    fail_allocations(a, usual, dg_min(1 + 3 * excess * excess, 1 + usual.allocations / 2));
}

static void methods_on_short_operands(dg_work *w)
{
    check_method(w, 2);
}

static void methods_on_long_operands(dg_work *w)
{
    check_method(w, 12);
}

int main(void)
{
    check_success((attempt){make_objects, NULL, NULL});
    RUN(calls_on_short_operands, 5 * CALLS);
    use_preset(LOWEST);
    RUN(calls_on_long_operands, 3 * CALLS);
    use_preset(LOW_ON_HEAP);
    for (size_t i = 0; i < DG_COUNT(READINGS); i++) {
        begin_case(READINGS[i].text, 0);
        check_success((attempt){read_number, NULL, &READINGS[i]});
    }
    RUN(calls_on_short_operands, 20 * CALLS);
    RUN(calls_in_other_notations, 10 * CALLS);
    RUN(calls_on_long_operands, 3 * CALLS);
    RUN(methods_on_short_operands, 30 * EXERCISES);
    RUN(methods_on_long_operands, 10 * EXERCISES);
    CHECK(live_blocks == 0);
    return 0;
}
