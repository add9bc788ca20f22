/* Lehmer's method: run Euclid's algorithm on the leading bits, and apply the resulting matrix to
 * the long numbers once for every limb or so of progress.
 *
 * Why a matrix found for approximations A and B holds for the numbers: if steps leave both
 * approximations at least T, the matrix's entries are at most max(A, B) / T. Errors below 2 in A
 * and B so move the results by less than 2 max(A, B) / T, which is at most T/2 if T^2 >= 4 max(A,
 * B). The true results are then above T/2, and any steps that leave them positive are valid. */
#include "nat/euclid.h"

typedef struct {
    uint64_t m[2][2];
} matrix;

/* Steps on words while both stay at least `least`. */
static matrix word_steps(uint64_t a, uint64_t b, uint64_t least)
{
    uint64_t m00 = 1, m01 = 0, m10 = 0, m11 = 1;
    while (a >= least && b >= least) {
        uint64_t q = a / b;
        a %= b;
        if (a < least)
            break;
        m01 += q * m00;
        m11 += q * m10;
        q = b / a;
        b %= a;
        if (b < least)
            break;
        m00 += q * m01;
        m10 += q * m11;
    }
    return (matrix){{{m00, m01}, {m10, m11}}};
}

/* Steps on double words that leave both at least `least`, in two rounds on their top words. */
static matrix wide_steps(dg_wide a, dg_wide b, dg_wide least)
{
    matrix total = {{{1, 0}, {0, 1}}};
    for (uint32_t round = 0; round < 2; round++) {
        const uint32_t shift = dg_bit_length((uint64_t)((a | b) >> 64));
        const dg_wide scaled = 2 * (least >> shift) + 2;
        if (scaled >> 64)
            break;
        const matrix step = word_steps((uint64_t)(a >> shift), (uint64_t)(b >> shift),
                                       dg_max((uint64_t)scaled, (uint64_t)1 << 33));
        const dg_wide next = step.m[1][1] * a - step.m[0][1] * b;
        b = step.m[0][0] * b - step.m[1][0] * a;
        a = next;
        for (size_t i = 0; i < 2; i++) {
            const uint64_t left = total.m[i][0], right = total.m[i][1];
            total.m[i][0] = left * step.m[0][0] + right * step.m[1][0];
            total.m[i][1] = left * step.m[0][1] + right * step.m[1][1];
        }
    }
    return total;
}

/* Two numbers that change in place, padded to one length. */
typedef struct {
    dg_limb *x[2];
    size_t length;
} pair;

/* The steps that the top three limbs can tell; their entries are below R. The approximations are
 * the numbers times 2^shift / R^(length-2), with 2^shift <= R. */
static matrix leading_steps(const pair *p, size_t floor, dg_divisor radix)
{
    const size_t n = p->length;
    dg_wide top[2];
    for (size_t i = 0; i < 2; i++)
        top[i] = (dg_wide)p->x[i][n - 1] * radix.value + (n > 1 ? p->x[i][n - 2] : 0);
    const uint32_t used = dg_wide_bit_length(top[0] | top[1]);
    const uint32_t shift = (uint32_t)dg_min(126 - used, radix.shift + 1), bits = used + shift;
    for (size_t i = 0; i < 2; i++) {
        uint64_t rem;
        top[i] = (top[i] << shift) +
                 dg_divide((dg_wide)(n > 2 ? p->x[i][n - 3] : 0) << shift, radix, &rem);
    }
    const dg_wide safe = (dg_wide)1 << dg_max((bits + 3) / 2, bits - radix.shift - 1);
    const dg_wide bound =
        n > floor + 2 ? 0 : (dg_wide)(n == floor + 2 ? 2 : 2 * radix.value) << shift;
    return wide_steps(top[0], top[1], safe > bound ? safe : bound);
}

/* The carries of a sum of products, with the division by R kept off their chain. */
typedef struct {
    uint64_t quotient, carry;
} chain;

DG_INLINE dg_limb next_limb(chain *c, dg_wide column, dg_divisor radix)
{
    uint64_t rem;
    const uint64_t quotient = dg_divide(column, radix, &rem);
    const dg_limb limb = dg_settle(rem + c->quotient + c->carry, radix.value, &c->carry);
    c->quotient = quotient;
    return limb;
}

/* (a, b) = M^-1 (a, b). Modulo R^length, -x is the complement of x's limbs, plus 1. */
static void reduce_pair(pair *p, matrix step, dg_divisor radix)
{
    const uint64_t m00 = step.m[0][0], m01 = step.m[0][1], m10 = step.m[1][0], m11 = step.m[1][1];
    const dg_limb top = radix.value - 1;
    dg_limb *const a = p->x[0], *const b = p->x[1];
    chain ca = {m01, 0}, cb = {m10, 0};
    size_t n = p->length;
    for (size_t i = 0; i < n; i++) {
        const dg_limb x = a[i], y = b[i];
        a[i] = next_limb(&ca, (dg_wide)m11 * x + (dg_wide)m01 * (top - y), radix);
        b[i] = next_limb(&cb, (dg_wide)m00 * y + (dg_wide)m10 * (top - x), radix);
    }
    while (!(a[n - 1] | b[n - 1]))
        n--;
    p->length = n;
}

/* (u, v) = (u, v) M */
static void extend_row(pair *p, matrix step, dg_divisor radix)
{
    dg_limb *const u = p->x[0], *const v = p->x[1];
    chain cu = {0, 0}, cv = {0, 0};
    size_t i = 0;
    for (const size_t n = p->length; i < n || (cu.quotient | cu.carry | cv.quotient | cv.carry);
         i++) {
        const dg_limb x = i < n ? u[i] : 0, y = i < n ? v[i] : 0;
        u[i] = next_limb(&cu, (dg_wide)step.m[0][0] * x + (dg_wide)step.m[1][0] * y, radix);
        v[i] = next_limb(&cv, (dg_wide)step.m[0][1] * x + (dg_wide)step.m[1][1] * y, radix);
    }
    p->length = i;
}

static pair pair_of(dg_work *w, const dg_nat x[2], size_t growth)
{
    pair p = {.length = dg_max(x[0].length, x[1].length)};
    for (size_t i = 0; i < 2; i++) {
        p.x[i] = dg_take(w, p.length + growth, sizeof(dg_limb));
        if (p.x[i])
            dg_nat_store(p.x[i], p.length, x[i]);
    }
    return p;
}

static void store_pair(dg_nat x[2], const pair *p)
{
    for (size_t i = 0; i < 2; i++)
        x[i] = dg_nat_of(p->x[i], p->length, x[i].radix);
}

bool dg_lehmer(dg_work *w, dg_euclid *e, size_t floor)
{
    const dg_divisor radix = e->x[0].radix->limb;
    pair numbers = pair_of(w, e->x, 0), rows[2];
    for (size_t i = e->first_row; i < 2; i++)
        rows[i] = pair_of(w, e->m[i], numbers.length - floor + 1);
    if (!dg_ok(w))
        return false;
    bool stepped = false;
    for (;; stepped = true) {
        const matrix step = leading_steps(&numbers, floor, radix);
        if (!(step.m[0][1] | step.m[1][0]))
            break;
        reduce_pair(&numbers, step, radix);
        for (size_t i = e->first_row; i < 2; i++)
            extend_row(&rows[i], step, radix);
    }
    store_pair(e->x, &numbers);
    for (size_t i = e->first_row; i < 2; i++)
        store_pair(e->m[i], &rows[i]);
    return stepped;
}
