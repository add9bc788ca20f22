#include "compute/statistics.h"

#include "compute/arithmetic.h"
#include "compute/median.h"
#include "compute/total.h"
#include "num/root.h"
#include "num/word_power.h"

const char *const statistic_names[STATISTICS] = {"count", "sum",    "min",      "max",
                                                 "mean",  "median", "variance", "stdev"};

static dg_value lesser(context *c, dg_value a, dg_value b)
{
    return dg_value_cmp(c->work, b, a) < 0 ? b : a;
}

static dg_value greater(context *c, dg_value a, dg_value b)
{
    return dg_value_cmp(c->work, b, a) > 0 ? b : a;
}

/* What the statistics are made from. */
enum { SUM, SQUARES, LEAST, GREATEST, TOTALS, SAMPLE = TOTALS };

static const combiner adding = ADDING;
static const combiner least = {.values = lesser, .words = dg_word_min};
static const combiner greatest = {.values = greater, .words = dg_word_max};
static const combiner *const combiners[TOTALS] = {&adding, &adding, &least, &greatest};

static const uint32_t parts_for[STATISTICS] = {[STAT_SUM] = 1 << SUM,
                                               [STAT_MIN] = 1 << LEAST,
                                               [STAT_MAX] = 1 << GREATEST,
                                               [STAT_MEAN] = 1 << SUM,
                                               [STAT_MEDIAN] = 1 << SAMPLE,
                                               [STAT_VARIANCE] = 1 << SUM | 1 << SQUARES,
                                               [STAT_STDEV] = 1 << SUM | 1 << SQUARES};

/* There is room only up to the last part that is needed. */
typedef struct {
    uint64_t count;
    total totals[TOTALS];
    sample numbers;
} summary;

static struct {
    statistic wanted[STATISTICS];
    size_t count;
    uint32_t parts;
    bool of_population;
} asked;

static bool needs(size_t part)
{
    return asked.parts >> part & 1;
}

static void add_square(context *c, total *squares, dg_value x)
{
    const dg_mark mark = c->work->top;
    total_add(c, &adding, squares, multiply(c, x, x));
    dg_release(c->work, mark);
}

static void add_word_squares(context *c, total *squares, const dg_word *words, size_t count)
{
    enum { ROUND = 64 };
    const dg_mark mark = c->work->top;
    dg_word round[ROUND];
    size_t waiting = 0;
    for (size_t i = 0; i < count; i++) {
        round[waiting] = (dg_word){words[i].units, words[i].places};
        if (dg_word_mul(&round[waiting], &words[i], NULL)) {
            waiting++;
        } else {
            add_square(c, squares, context_value(c, &words[i]));
            dg_release(c->work, mark);
        }
        if (waiting == ROUND || i == count - 1) {
            total_add_words(c, &adding, squares, round, waiting);
            waiting = 0;
        }
    }
}

static size_t add_words(context *c, void *state, const dg_word *words, size_t count)
{
    summary *const s = state;
    for (size_t part = 0; part < TOTALS; part++) {
        if (needs(part) && part == SQUARES)
            add_word_squares(c, &s->totals[part], words, count);
        else if (needs(part))
            total_add_words(c, combiners[part], &s->totals[part], words, count);
    }
    if (needs(SAMPLE))
        sample_add_words(c, &s->numbers, words, count);
    s->count += count;
    return context_ok(c) ? count : 0;
}

static void add_value(context *c, void *state, dg_value x)
{
    summary *const s = state;
    for (size_t part = 0; part < TOTALS; part++) {
        if (needs(part) && part == SQUARES)
            add_square(c, &s->totals[part], x);
        else if (needs(part))
            total_add(c, combiners[part], &s->totals[part], x);
    }
    if (needs(SAMPLE))
        sample_add(c, &s->numbers, x);
    s->count++;
}

static void merge(context *c, void *state, void *later_share)
{
    summary *const s = state, *const share = later_share;
    for (size_t part = 0; part < TOTALS; part++)
        if (needs(part))
            total_merge(c, combiners[part], &s->totals[part], &share->totals[part]);
    if (needs(SAMPLE))
        sample_merge(c, &s->numbers, &share->numbers);
    s->count += share->count;
}

static dg_value part_of(context *c, const summary *s, size_t part)
{
    return context_copy(c, total_value(c, combiners[part], &s->totals[part]));
}

static uint64_t least_count(statistic which)
{
    if (which == STAT_VARIANCE || which == STAT_STDEV)
        return asked.of_population ? 1 : 2;
    return which == STAT_COUNT || which == STAT_SUM ? 0 : 1;
}

/* (n sum(x^2) - sum(x)^2) / (n (n - 1)), which loses nothing where all is exact. */
static dg_value variance(context *c, const summary *s, dg_value n)
{
    const dg_value sum = part_of(c, s, SUM);
    const dg_value top = subtract(c, multiply(c, part_of(c, s, SQUARES), n), multiply(c, sum, sum));
    const dg_value degrees =
        asked.of_population ? n : subtract(c, n, dg_value_one(dg_value_radix(n)));
    return dg_value_div(c->work, top, dg_value_mul(c->work, n, degrees));
}

static dg_value deviation(context *c, dg_value square)
{
    const dg_base *const out = c->settings->out;
    const dg_radix *const radix = dg_value_radix(square);
    if (c->settings->rounds)
        return dg_value_sqrtrem(c->work, square, *grid_of(c), NULL);
    const dg_value half =
        dg_value_div(c->work, dg_value_one(radix), dg_value_from(c->work, 2, radix));
    const dg_value root =
        dg_value_pow_ratio(c->work, square, half, NULL, &out->radix, out->max_digits);
    if (c->work->status == DG_IRRATIONAL)
        c->work->cause = "the standard deviation is irrational; round it with -s or --sig";
    return root;
}

static dg_value value_of(context *c, summary *s, statistic which)
{
    const dg_value n = dg_value_from(c->work, s->count, &c->settings->in->radix);
    switch (which) {
    case STAT_COUNT:
        return n;
    case STAT_MEAN:
        return rounded(c, dg_value_div(c->work, part_of(c, s, SUM), n));
    case STAT_MEDIAN:
        return rounded(c, sample_median(c, &s->numbers));
    case STAT_VARIANCE:
        return rounded(c, variance(c, s, n));
    case STAT_STDEV:
        return deviation(c, variance(c, s, n));
    default:
        return rounded(c, part_of(c, s,
                                  which == STAT_SUM   ? SUM
                                  : which == STAT_MIN ? LEAST
                                                      : GREATEST));
    }
}

static void finish(context *c, void *state, dg_value *results)
{
    summary *const s = state;
    for (size_t i = 0; i < asked.count && context_ok(c); i++) {
        const statistic which = asked.wanted[i];
        if (s->count >= least_count(which))
            results[i] = value_of(c, s, which);
        else if (c->settings->has_keys)
            c->absent |= 1U << i;
        else
            refuse(&c->ws, "--%s needs %s", statistic_names[which],
                   least_count(which) > 1 ? "two numbers" : "a number");
    }
}

static void release(const context *c, void *state)
{
    (void)c;
    summary *const s = state;
    for (size_t part = 0; part < TOTALS; part++)
        if (needs(part))
            total_free(&s->totals[part]);
    if (needs(SAMPLE))
        sample_free(&s->numbers);
}

static void list(context *c, const dg_value *values, size_t count, dg_value *results)
{
    summary s = {0};
    for (size_t i = 0; i < count; i++)
        add_value(c, &s, values[i]);
    finish(c, &s, results);
    release(c, &s);
}

static bool word_total(const context *c, dg_word_operation *combine, const dg_word *words,
                       size_t count, dg_word *x)
{
    *x = (dg_word){words->units, words->places};
    for (size_t i = 1; i < count; i++)
        if (!combine(x, &words[i], c->settings->words.from))
            return false;
    return true;
}

/* The variance as a ratio. */
static bool word_variance(const context *c, const dg_word *words, size_t count, dg_word *top,
                          dg_word *bottom)
{
    const dg_powers *const powers = c->settings->words.from;
    dg_word sum;
    *top = (dg_word){0, 0};
    *bottom = (dg_word){(dg_signed_wide)count * (count - !asked.of_population), 0};
    for (size_t i = 0; i < count; i++) {
        dg_word square = {words[i].units, words[i].places};
        if (!dg_word_mul(&square, &words[i], powers) || !dg_word_add(top, &square, powers))
            return false;
    }
    return bottom->units && word_total(c, dg_word_add, words, count, &sum) &&
           dg_word_mul(&sum, &sum, powers) && dg_word_mul(top, &(dg_word){count, 0}, powers) &&
           dg_word_sub(top, &sum, powers);
}

static bool word_deviation(const context *c, const dg_word *words, size_t count, dg_word *x)
{
    const dg_word_grid *const grid = &c->settings->words;
    dg_word top, bottom;
    if (!c->settings->rounds || !word_variance(c, words, count, &top, &bottom))
        return false;
    return top.units ? dg_word_power(x, &top, &bottom, 1, 2, grid) : dg_word_round(x, &top, grid);
}

static bool word_value_of(const context *c, statistic which, const dg_word *words, size_t count,
                          dg_word *x)
{
    const dg_word n = {count, 0};
    dg_word bottom;
    *x = n;
    switch (which) {
    case STAT_COUNT:
        return true;
    case STAT_SUM:
    case STAT_MIN:
    case STAT_MAX:
        return word_total(c,
                          which == STAT_SUM   ? dg_word_add
                          : which == STAT_MIN ? dg_word_min
                                              : dg_word_max,
                          words, count, x) &&
               word_result(c, x, x);
    case STAT_MEAN:
        return word_total(c, dg_word_add, words, count, x) && word_quotient(c, x, &n, x);
    case STAT_MEDIAN:
        return word_median(c, words, count, x);
    case STAT_VARIANCE:
        return word_variance(c, words, count, x, &bottom) && word_quotient(c, x, &bottom, x);
    default:
        return word_deviation(c, words, count, x);
    }
}

static bool word_list(const context *c, const dg_word *words, size_t count, dg_word *results)
{
    dg_word own[STATISTICS];
    for (size_t i = 0; i < asked.count; i++)
        if (!word_value_of(c, asked.wanted[i], words, count, &own[i]))
            return false;
    for (size_t i = 0; i < asked.count; i++)
        results[i] = (dg_word){own[i].units, own[i].places};
    return true;
}

static bool sum(context *c, void *state, dg_value *result)
{
    const summary *const s = state;
    *result = total_value(c, &adding, &s->totals[SUM]);
    return s->count >= 2;
}

reducer statistics_reducer(const statistic *wanted, size_t count, bool of_population)
{
    asked.count = count;
    asked.of_population = of_population;
    for (size_t i = 0; i < count; i++)
        asked.parts |= parts_for[asked.wanted[i] = wanted[i]];
    const size_t totals = offsetof(summary, totals) + dg_bit_length(asked.parts) * sizeof(total);
    return (reducer){.size = needs(SAMPLE) ? sizeof(summary) : totals,
                     .add_words = add_words,
                     .add = add_value,
                     .merge = merge,
                     .finish = finish,
                     .release = release,
                     .list = list,
                     .word_list = word_list,
                     .sum = needs(SUM) ? sum : NULL};
}
