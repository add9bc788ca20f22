/* Change of radix.
 *
 * The source limbs are the coefficients of a polynomial, which is evaluated at the source radix S
 * with the arithmetic of the target radix: products only, no division. Short runs of limbs
 * are summed from a table (leaf.c). Neighbouring runs are then joined as high S^n + low, level by
 * level, S^n being squared and transformed once for each level. Radices that are powers of one
 * number only regroup their digits. */
#include "limb/threads.h"
#include "limb/tuning.h"
#include "nat/factor.h"
#include "nat/leaf.h"
#include "nat/limbs.h"

#include <stdatomic.h>
#include <string.h>

uint64_t dg_common_root(uint64_t a, uint64_t b)
{
    while (a != b) {
        const uint64_t low = dg_min(a, b), high = dg_max(a, b);
        if (high % low)
            return 0;
        a = low;
        b = high / low;
    }
    return a;
}

/* Enough limbs of radix `to` for `length` limbs of radix `from`. */
static size_t room_for(size_t length, const dg_radix *from, const dg_radix *to)
{
    return length * dg_bit_length(from->limb.value) / (dg_bit_length(to->limb.value) - 1) + 1;
}

/* `held` is below `scale`, a power of the common root that is below the target radix. */
static size_t regroup(dg_limb *r, dg_nat x, const dg_radix *to)
{
    size_t length = 0;
    uint64_t held = 0, scale = 1, zero;
    for (size_t i = 0; i < x.length; i++) {
        dg_wide value = (dg_wide)x.limbs[i] * scale + held;
        dg_wide span = (dg_wide)x.radix->limb.value * scale;
        for (; span >= to->limb.value; span = dg_divide(span, to->limb, &zero))
            value = dg_divide(value, to->limb, &r[length++]);
        held = (uint64_t)value;
        scale = (uint64_t)span;
    }
    r[length] = held;
    return length + 1;
}

/* One level of the tree. Its numbers stand side by side in `limbs`, `width` limbs to each. */
typedef struct {
    dg_nat source;
    const dg_radix *to;
    size_t leaf; /* source limbs to a leaf */
    dg_limb *limbs;
    size_t length, width;
    dg_factor power; /* S^n without its low zero limbs, of which there are `zeros` */
    size_t zeros;
    size_t count, tasks;
    atomic_bool failed;
} level;

static void convert_leaves(void *context, size_t task)
{
    const level *const l = context;
    for (size_t i = task * l->count / l->tasks; i < (task + 1) * l->count / l->tasks; i++) {
        dg_limb *const slot = l->limbs + i * l->width;
        const size_t used =
            dg_leaf_rebase(slot, dg_nat_low(dg_nat_high(l->source, i * l->leaf), l->leaf), l->to);
        memset(slot + used, 0, (l->width - used) * sizeof *slot);
    }
}

static void join_pairs(void *context, size_t task)
{
    level *const l = context;
    dg_work w;
    dg_work_init(&w);
    for (size_t i = task * l->count / l->tasks; i < (task + 1) * l->count / l->tasks; i++) {
        dg_limb *const low = l->limbs + 2 * i * l->width, *const high = low + l->width;
        const size_t high_width = dg_min(l->width, l->length - (2 * i + 1) * l->width);
        const dg_nat product = dg_factor_mul(&w, &l->power, dg_nat_of(high, high_width, l->to));
        const size_t shared = l->width - l->zeros;
        /* The product may be `high` itself, so its top is moved only after its bottom is added. */
        const dg_nat bottom = dg_nat_low(product, shared);
        const dg_limb carry = dg_limbs_add(low + l->zeros, low + l->zeros, shared, bottom.limbs,
                                           bottom.length, l->to);
        dg_nat_store(high, high_width, dg_nat_high(product, shared));
        dg_limbs_add(high, high, high_width, &carry, 1, l->to);
        if (dg_work_finish(&w) != DG_OK)
            l->failed = true;
    }
}

/* A lone pair leaves the threads to its product. */
static void run_level(level *l, size_t count, void (*task)(void *, size_t))
{
    enum { MOST_TASKS = 64, COST = 4 /* of a limb here, against one in a stage of a transform */ };
    l->count = count;
    l->tasks = dg_min(count, MOST_TASKS);
    dg_parallel(COST * l->length, l->tasks, task, l);
}

static dg_nat by_tree(dg_work *w, dg_nat x, const dg_radix *to)
{
    const dg_mark mark = w->top;
    size_t count = 2;
    while (count * dg_tuning.rebase < x.length)
        count *= 2;
    level l = {.source = x, .to = to, .leaf = (x.length - 1) / count + 1};
    count = dg_ceil_div(x.length, l.leaf);
    dg_nat power = dg_nat_pow(w, dg_nat_from(w, x.radix->limb.value, to), l.leaf);
    l.width = power.length;
    l.length = count * l.width;
    l.limbs = dg_take(w, l.length, sizeof *l.limbs);
    if (!l.limbs)
        return dg_nat_zero(to);
    run_level(&l, count, convert_leaves);
    for (; count > 1 && dg_ok(w); count = dg_ceil_div(count, 2), l.width *= 2) {
        const size_t zeros = dg_nat_zero_limbs(power);
        power = dg_nat_high(power, zeros);
        l.zeros += zeros;
        l.power = dg_factor_of(w, power, power.length, l.zeros + power.length);
        run_level(&l, count / 2, join_pairs);
        if (l.failed)
            dg_fail(w, DG_NO_MEMORY);
        if (count > 2)
            power = dg_factor_dot(w, &l.power, &l.power, NULL, NULL);
        l.zeros *= 2;
        DG_KEEP(w, mark, l.limbs, power.limbs);
    }
    return dg_nat_keep(w, mark, dg_ok(w) ? dg_nat_of(l.limbs, l.length, to) : dg_nat_zero(to));
}

dg_nat dg_nat_rebase(dg_work *w, dg_nat x, const dg_radix *to)
{
    if (x.radix->limb.value == to->limb.value ||
        (x.length <= 1 && dg_nat_limb(x, 0) < to->limb.value))
        return (dg_nat){x.limbs, x.length, to};
    const bool is_short = x.length <= dg_tuning.rebase;
    if (!is_short && !dg_common_root(x.radix->base, to->base))
        return by_tree(w, x, to);
    dg_limb *const r = dg_take(w, room_for(x.length, x.radix, to), sizeof *r);
    if (!r)
        return dg_nat_zero(to);
    return dg_nat_of(r, is_short ? dg_leaf_rebase(r, x, to) : regroup(r, x, to), to);
}
