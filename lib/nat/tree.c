/* The source limbs are the coefficients of a polynomial, which is evaluated at the source radix S
 * with the arithmetic of the target radix: products only, no division. Short runs of limbs are
 * summed from a table (leaf.c). Neighbouring runs are then joined in place as high S^n + low, level
 * by level, S^n being squared and transformed once for each level. Where the radices share a
 * factor, S^n ends in zeros, which are not multiplied by. */
#include "nat/tree.h"

#include "limb/memory.h"
#include "limb/threads.h"
#include "nat/factor.h"
#include "nat/leaf.h"
#include "nat/limbs.h"

#include <stdlib.h>
#include <string.h>

enum {
    TASKS_PER_THREAD = 4,
    COST = 4 /* of a limb in the tree, against one in a product */
};

/* One level. Its `count` numbers stand side by side in `limbs`, `width` limbs to each. */
typedef struct {
    dg_nat source;
    size_t leaf; /* source limbs to a leaf */
    dg_leaf_table table;
    dg_limb *limbs;
    size_t length, width, count;
    dg_nat power; /* S^n without its low zero limbs, of which there are `zeros` */
    size_t zeros;
    dg_ntt_plan plan;
    double *spectra; /* the power's, and then one for each task; all levels use the same memory */
    size_t room;     /* in doubles */
    size_t items, tasks;
    _Atomic bool failed;
} level;

static size_t first_item(const level *l, size_t task)
{
    return task * l->items / l->tasks;
}

static void convert_leaves(void *context, size_t task)
{
    const level *const l = context;
    for (size_t i = first_item(l, task); i < first_item(l, task + 1); i++) {
        const dg_nat run = dg_nat_low(dg_nat_high(l->source, i * l->leaf), l->leaf);
        dg_limb *const slot = l->limbs + i * l->width;
        const size_t used = dg_table_rebase(slot, run, &l->table);
        memset(slot + used, 0, (l->width - used) * sizeof *slot);
    }
}

static dg_nat high_of(const level *l, size_t pair)
{
    const size_t start = (2 * pair + 1) * l->width;
    return dg_nat_of(l->limbs + start, dg_min(l->width, l->length - start), l->power.radix);
}

/* Where the product of a pair's high number is added. */
static dg_ntt_total total_of(const level *l, size_t pair)
{
    const size_t start = 2 * pair * l->width + l->zeros;
    const size_t length = dg_min(2 * l->width - l->zeros, l->length - start);
    return (dg_ntt_total){l->limbs + start, l->width - l->zeros, length, l->power.radix, false, 0};
}

static void join_by_transform(void *context, size_t task)
{
    const level *const l = context;
    double *const spectrum = l->spectra + (task + 1) * dg_ntt_room(&l->plan);
    const dg_ntt_term product = {spectrum, l->spectra, false};
    for (size_t i = first_item(l, task); i < first_item(l, task + 1); i++) {
        const dg_nat high = high_of(l, i);
        if (!high.length)
            continue;
        dg_ntt_forward(&l->plan, spectrum, high.limbs, high.length);
        dg_ntt_add(&l->plan, total_of(l, i), (dg_ntt_sum){&product, 1}, spectrum);
    }
}

/* The work is on the heap, since the caller's already takes much of a small stack. */
static void join_plainly(void *context, size_t task)
{
    level *const l = context;
    dg_work *const w = dg_allocate(sizeof *w);
    if (!w) {
        l->failed = true;
        return;
    }
    dg_work_init(w);
    const dg_mark mark = w->top;
    for (size_t i = first_item(l, task); i < first_item(l, task + 1); i++) {
        const dg_ntt_total total = total_of(l, i);
        const dg_nat low = dg_nat_of(total.limbs, total.filled, total.radix);
        const dg_nat sum = dg_nat_add(w, dg_nat_mul(w, l->power, high_of(l, i)), low);
        dg_nat_store(total.limbs, total.length, sum);
        dg_release(w, mark);
    }
    if (dg_work_finish(w) != DG_OK)
        l->failed = true;
    free(w);
}

/* A few pairs are joined one by one, which leaves the threads to each product. */
static void run_level(level *l, size_t items, size_t most_tasks, void (*task)(void *, size_t))
{
    const size_t threads = dg_team_size(), tasks = dg_min(most_tasks, TASKS_PER_THREAD * threads);
    l->items = items;
    l->tasks = threads > 1 && items >= tasks && tasks >= threads ? tasks : 1;
    dg_parallel(l->length, l->tasks, task, l);
}

/* Each of these two joins the pairs of a level, and squares the power if it is needed again. */
static void climb_plainly(dg_work *w, level *l)
{
    run_level(l, l->count / 2, SIZE_MAX, join_plainly);
    if (l->failed)
        dg_fail(w, DG_NO_MEMORY);
    if (l->count > 2)
        l->power = dg_nat_mul(w, l->power, l->power);
}

static void climb_by_transform(dg_work *w, level *l, size_t longest)
{
    l->plan = dg_ntt_plan_for(l->power.length + longest);
    const size_t room = dg_ntt_room(&l->plan), length = 2 * l->power.length;
    dg_ntt_forward(&l->plan, l->spectra, l->power.limbs, l->power.length);
    run_level(l, l->count / 2, l->room / room - 1, join_by_transform);
    dg_limb *const square = l->count > 2 ? dg_take(w, length, sizeof *square) : NULL;
    if (!square)
        return;
    const dg_ntt_term product = {l->spectra, l->spectra, false};
    dg_ntt_add(&l->plan, (dg_ntt_total){square, 0, length, l->power.radix, false, 0},
               (dg_ntt_sum){&product, 1}, l->spectra);
    l->power = dg_nat_of(square, length, l->power.radix);
}

/* No level has a plan longer than the top one could be, where the width is below l->length. */
static void take_spectra(dg_work *w, level *l)
{
    size_t width = l->width;
    while (2 * width < l->length)
        width *= 2;
    const dg_ntt_plan plan = dg_ntt_plan_for(dg_min(2 * width, DG_NTT_MAX_PRODUCT));
    l->room = 2 * dg_ntt_room(&plan);
    l->spectra = dg_ntt_take(w, l->room);
}

static void climb(dg_work *w, level *l)
{
    const size_t zeros = dg_nat_zero_limbs(l->power);
    l->power = dg_nat_high(l->power, zeros);
    l->zeros += zeros;
    const size_t longest = l->count > 2 ? l->zeros + l->power.length : high_of(l, 0).length;
    const bool transforms = dg_spectrum_pays(l->power.length, longest);
    if (transforms && !l->spectra)
        take_spectra(w, l);
    if (transforms && l->spectra)
        climb_by_transform(w, l, longest);
    else
        climb_plainly(w, l);
    l->count = dg_ceil_div(l->count, 2);
    l->width *= 2;
    l->zeros *= 2;
}

/* A long leaf is quicker than the levels that it replaces, but its table costs as much as several
 * leaves, where a short one is kept from call to call. */
static size_t leaf_length(size_t length)
{
    enum { LEAST_LEAVES = 32 };
    const size_t most = dg_max(dg_min(2 * length / LEAST_LEAVES, dg_tuning.leaf), dg_tuning.rebase);
    size_t leaves = 2;
    while (leaves * most < length)
        leaves *= 2;
    return dg_ceil_div(length, leaves);
}

dg_nat dg_tree_rebase(dg_work *w, dg_nat x, const dg_radix *to)
{
    const dg_mark mark = w->top;
    level l = {.source = x, .leaf = leaf_length(x.length)};
    l.table = l.leaf <= dg_tuning.rebase ? *dg_kept_leaf_table(x.radix, to, l.leaf)
                                         : dg_leaf_table_of(w, x.radix, to, l.leaf);
    l.count = dg_ceil_div(x.length, l.leaf);
    l.power = dg_nat_pow(w, dg_nat_from(w, x.radix->limb.value, to), l.leaf);
    l.width = l.power.length;
    l.length = l.count * l.width;
    l.limbs = dg_take(w, l.length, sizeof *l.limbs);
    if (!l.limbs)
        return dg_nat_zero(to);
    dg_team team;
    dg_team_open(&team, COST * l.length);
    run_level(&l, l.count, SIZE_MAX, convert_leaves);
    while (l.count > 1 && dg_ok(w)) {
        climb(w, &l);
        DG_KEEP(w, mark, l.limbs, l.power.limbs, l.spectra);
    }
    dg_team_close(&team);
    return dg_nat_keep(w, mark, dg_ok(w) ? dg_nat_of(l.limbs, l.length, to) : dg_nat_zero(to));
}
