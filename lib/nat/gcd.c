/* Greatest common divisors, by the half-gcd in the form that Möller gave to Schönhage's method.
 *
 * Steps that leave the top n limbs of two numbers at least R^s, s = n/2 + 1, have a matrix with
 * entries below R^(s-1). Applied to the whole numbers, p limbs longer, it leaves them above
 * R^(p+s-1), so it is valid for them too. Halving a pair of numbers thus takes two such calls of
 * half the size and a few products. */
#include "limb/threads.h"
#include "limb/tuning.h"
#include "nat/euclid.h"
#include "nat/factor.h"

enum { ALL_ROWS = 0, LAST_ROW = 1, NO_ROWS = 2 };

static dg_euclid euclid_of(dg_nat a, dg_nat b, size_t first_row)
{
    const dg_nat zero = dg_nat_zero(a.radix), one = dg_nat_one(a.radix);
    return (dg_euclid){{a, b}, {{one, zero}, {zero, one}}, first_row};
}

static void keep_state(dg_work *w, dg_mark mark, const dg_euclid *e)
{
    DG_KEEP(w, mark, e->x[0].limbs, e->x[1].limbs, e->m[0][0].limbs, e->m[0][1].limbs,
            e->m[1][0].limbs, e->m[1][1].limbs);
}

static size_t longest_entry(const dg_euclid *e)
{
    size_t length = 0;
    for (size_t i = e->first_row; i < 2; i++)
        length = dg_max(length, dg_max(e->m[i][0].length, e->m[i][1].length));
    return length;
}

/* One step with the largest quotient that leaves at least R^floor, if there is one. */
DG_OWN_FRAME bool divide_once(dg_work *w, dg_euclid *e, size_t floor)
{
    const size_t large = dg_nat_cmp(e->x[0], e->x[1]) < 0, small = 1 - large;
    dg_nat rem, q = dg_nat_div(w, e->x[large], e->x[small], &rem);
    if (rem.length <= floor) {
        q = dg_nat_sub(w, q, dg_nat_one(q.radix));
        rem = dg_nat_add(w, rem, e->x[small]);
    }
    if (!q.length)
        return false;
    e->x[large] = rem;
    for (size_t i = e->first_row; i < 2; i++)
        e->m[i][small] = dg_nat_add(w, e->m[i][small], dg_nat_mul(w, q, e->m[i][large]));
    return true;
}

static void prepare_matrix(dg_work *w, dg_factor m[2][2], const dg_euclid *e, size_t other)
{
    for (size_t i = 0; i < 4; i++)
        m[i / 2][i % 2] = dg_factor_of(w, e->m[i / 2][i % 2], longest_entry(e), other);
}

/* Carries the steps that `top` took over to e's numbers, which have `skipped` limbs more. */
DG_OWN_FRAME void adjust_numbers(dg_work *w, dg_euclid *e, const dg_euclid *top, size_t skipped)
{
    const dg_mark mark = w->top;
    dg_factor m[2][2], low[2];
    prepare_matrix(w, m, top, skipped);
    for (size_t i = 0; i < 2; i++)
        low[i] = dg_factor_of(w, dg_nat_low(e->x[i], skipped), longest_entry(top), skipped);
    for (size_t i = 0, j = 1; i < 2; i++, j--) {
        const dg_term terms[] = {{&m[j][j], &low[i], false}, {&m[i][j], &low[j], true}};
        e->x[i] = dg_factor_sum(w, top->x[i], skipped, terms);
    }
    keep_state(w, mark, e);
}

DG_OWN_FRAME void adjust_rows(dg_work *w, dg_euclid *e, const dg_euclid *top)
{
    const size_t length = longest_entry(e);
    dg_factor m[2][2], row[2];
    prepare_matrix(w, m, top, length);
    for (size_t i = e->first_row; i < 2; i++) {
        for (size_t j = 0; j < 2; j++)
            row[j] = dg_factor_of(w, e->m[i][j], longest_entry(top), length);
        for (size_t j = 0; j < 2; j++) {
            const dg_term terms[] = {{&row[0], &m[0][j], false}, {&row[1], &m[1][j], false}};
            e->m[i][j] = dg_factor_sum(w, dg_nat_zero(e->x->radix), 0, terms);
        }
    }
}

static bool reduce(dg_work *w, dg_euclid *e, size_t floor, size_t most);

/* Halves the numbers without their low `skipped` limbs, and takes the same steps on the whole. */
static bool reduce_top(dg_work *w, dg_euclid *e, size_t skipped)
{
    dg_euclid top =
        euclid_of(dg_nat_high(e->x[0], skipped), dg_nat_high(e->x[1], skipped), ALL_ROWS);
    const size_t length = dg_euclid_length(&top), floor = length / 2 + 1;
    if (dg_min(top.x[0].length, top.x[1].length) <= floor || !reduce(w, &top, floor, length / 2))
        return false;
    adjust_numbers(w, e, &top, skipped);
    adjust_rows(w, e, &top);
    return true;
}

/* Takes steps that leave both numbers at least R^floor; returns whether there were any. With a
 * floor, it gives up the last few limbs, which the caller's next call takes along for nothing.
 * Without one, it goes on until the numbers are equal. It looks at about `most` limbs at a time. */
static bool reduce(dg_work *w, dg_euclid *e, size_t floor, size_t most)
{
    const dg_mark mark = w->top;
    const size_t small = dg_tuning.half_gcd;
    const bool recursive = dg_euclid_length(e) >= small;
    for (bool stepped = false;; stepped = true) {
        const size_t length = dg_euclid_length(e);
        if (!dg_ok(w) || (floor && stepped && length <= floor + (recursive ? small / 4 : 2)))
            return stepped;
        bool progress;
        if (floor ? recursive : length >= 2 * small) {
            const size_t top =
                floor ? dg_min(stepped ? most + most / 4 : most, 2 * (length - floor)) : length / 2;
            progress = reduce_top(w, e, length - top);
        } else {
            progress = dg_lehmer(w, e, floor);
        }
        if (!progress && !divide_once(w, e, floor))
            return stepped;
        keep_state(w, mark, e);
        if (e->first_row == NO_ROWS && dg_euclid_length(e) <= 2)
            return true;
    }
}

static void reduce_fully(dg_work *w, dg_euclid *e)
{
    dg_team team;
    dg_team_open(&team, 2 * dg_min(e->x[0].length, e->x[1].length));
    reduce(w, e, 0, 0);
    dg_team_close(&team);
}

static dg_wide two_limbs(dg_nat x)
{
    return (dg_wide)dg_nat_limb(x, 1) * x.radix->limb.value + dg_nat_limb(x, 0);
}

dg_nat dg_nat_gcd(dg_work *w, dg_nat a, dg_nat b)
{
    if (!a.length || !b.length)
        return a.length ? a : b;
    if (dg_nat_is_one(a) || dg_nat_is_one(b))
        return dg_nat_one(a.radix);
    const dg_mark mark = w->top;
    dg_euclid e = euclid_of(a, b, NO_ROWS);
    if (dg_euclid_length(&e) > 2)
        reduce_fully(w, &e);
    if (dg_euclid_length(&e) <= 2)
        e.x[0] = dg_nat_from(w, dg_wide_gcd(two_limbs(e.x[0]), two_limbs(e.x[1])), a.radix);
    return dg_nat_keep(w, mark, e.x[0]);
}

dg_nat dg_nat_long_gcd(dg_work *w, dg_nat a, dg_nat b)
{
    const dg_mark mark = w->top;
    dg_euclid e = euclid_of(a, b, NO_ROWS);
    if (dg_euclid_length(&e) <= 3)
        return dg_nat_gcd(w, a, b);
    const size_t floor = dg_euclid_length(&e) - 3;
    while (dg_ok(w) && dg_min(a.length, b.length) > floor && dg_nat_cmp(e.x[0], e.x[1]) != 0 &&
           (dg_lehmer(w, &e, floor) || divide_once(w, &e, floor)))
        keep_state(w, mark, &e);
    return dg_nat_keep(w, mark, dg_nat_cmp(e.x[0], e.x[1]) == 0 ? e.x[0] : dg_nat_one(a.radix));
}

/* At the end both numbers are g, so that g = m11 a - m01 b = m00 b - m10 a; and as m10 + m11 is
 * b / g, the smaller of the two is the least cofactor. */
dg_nat dg_nat_gcd_cofactor(dg_work *w, dg_nat a, dg_nat b, dg_nat *s, bool *s_negative)
{
    const dg_mark mark = w->top;
    dg_euclid e = euclid_of(a, b, LAST_ROW);
    reduce_fully(w, &e);
    *s_negative = dg_nat_cmp(e.m[1][0], e.m[1][1]) < 0;
    *s = e.m[1][*s_negative ? 0 : 1];
    DG_KEEP(w, mark, e.x[0].limbs, s->limbs);
    return e.x[0];
}
