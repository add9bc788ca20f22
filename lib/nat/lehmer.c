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

/* Two numbers that change in place, padded to one length. Their limbs have either sign and are
 * below SLACK R in magnitude, so that applying a matrix needs no carries. */
enum { SLACK = 6 };
typedef struct {
    int64_t *x[2];
    size_t length;
} pair;

/* Number i over R^(length-2), within SLACK + 1. */
static dg_signed_wide top_of(const pair *p, size_t i, dg_divisor radix)
{
    const size_t n = p->length;
    return (dg_signed_wide)p->x[i][n - 1] * (int64_t)radix.value + (n > 1 ? p->x[i][n - 2] : 0);
}

/* The steps that the top three limbs can tell; their entries are below R/4. The approximations are
 * the numbers times 2^shift / R^(length-2), with 2^shift <= R/8. */
static matrix leading_steps(const pair *p, size_t floor, dg_divisor radix)
{
    const size_t n = p->length;
    const dg_signed_wide first = top_of(p, 0, radix), second = top_of(p, 1, radix);
    if (first <= SLACK || second <= SLACK)
        return (matrix){{{1, 0}, {0, 1}}};
    dg_wide top[] = {(dg_wide)first, (dg_wide)second};
    const uint32_t used = dg_wide_bit_length(top[0] | top[1]);
    const uint32_t shift = (uint32_t)dg_min(126 - used, radix.shift - 2) & 63;
    for (size_t i = 0; i < 2; i++) {
        uint64_t third = (uint64_t)(n > 2 ? p->x[i][n - 3] : 0) + SLACK * radix.value;
        top[i] = ((top[i] - SLACK) << shift) + dg_divide((dg_wide)third << shift, radix, &third);
    }
    const uint32_t bits = dg_wide_bit_length(top[0] | top[1]);
    const dg_wide safe = (dg_wide)1
                         << dg_max((bits + 3) / 2, dg_max(bits + 1, radix.shift) - radix.shift);
    const dg_wide bound =
        n > floor + 2 ? 0 : (dg_wide)(n == floor + 2 ? 2 : 2 * radix.value) << shift;
    return wide_steps(top[0], top[1], safe > bound ? safe : bound);
}

/* An entry m of a matrix, and 2^64 m / R. */
typedef struct {
    int64_t value, fraction;
} weight;

static weight weight_of(uint64_t m, dg_divisor radix)
{
    uint64_t rem;
    return (weight){(int64_t)m, (int64_t)dg_divide((dg_wide)m << 64, radix, &rem)};
}

static weight negated(weight m)
{
    return (weight){-m.value, -m.fraction};
}

/* A limb of x s + y t, given the quotient that the limb below passed on. The two high words miss
 * this limb's quotient by less than 2 + SLACK/8, and that quotient is hardly over SLACK R / 2. So
 * the limb is again below SLACK R, and its low 64 bits are all of it. */
DG_INLINE int64_t next_limb(int64_t *quotient, int64_t x, weight s, int64_t y, weight t,
                            uint64_t radix)
{
    const uint64_t low =
        (uint64_t)x * (uint64_t)s.value + (uint64_t)y * (uint64_t)t.value + (uint64_t)*quotient;
    *quotient = dg_signed_high_word(x, s.fraction) + dg_signed_high_word(y, t.fraction);
    return (int64_t)(low - (uint64_t)*quotient * radix);
}

/* (x, y) = (x m[0] + y m[1], x m[2] + y m[3]), which must not be negative. */
DG_OWN_FRAME void combine(pair *p, const weight m[4], dg_divisor radix)
{
    const weight m0 = m[0], m1 = m[1], m2 = m[2], m3 = m[3];
    int64_t *const x = p->x[0], *const y = p->x[1], qx = 0, qy = 0;
    const size_t n = p->length;
    for (size_t i = 0; i < n; i++) {
        const int64_t xi = x[i], yi = y[i];
        x[i] = next_limb(&qx, xi, m0, yi, m1, radix.value);
        y[i] = next_limb(&qy, xi, m2, yi, m3, radix.value);
    }
    x[n] = qx;
    y[n] = qy;
    for (p->length = n + 1; p->length > 1; p->length--) {
        const dg_signed_wide first = top_of(p, 0, radix), second = top_of(p, 1, radix);
        if (first >= radix.value || second >= radix.value)
            break;
        x[p->length - 2] = (int64_t)first;
        y[p->length - 2] = (int64_t)second;
    }
}

/* The numbers may grow by `growth` limbs, and their loose form takes up to two more. */
static pair pair_of(dg_work *w, const dg_nat x[2], size_t growth)
{
    pair p = {.length = dg_max(x[0].length, x[1].length)};
    for (size_t i = 0; i < 2; i++) {
        p.x[i] = dg_take(w, p.length + growth + 2, sizeof(dg_limb));
        if (p.x[i])
            dg_nat_store((dg_limb *)p.x[i], p.length, x[i]);
    }
    return p;
}

/* Each limb borrows SLACK + 1 from the next, to be positive. */
static void store_pair(dg_nat x[2], const pair *p)
{
    const dg_divisor radix = x->radix->limb;
    dg_limb *const limbs[] = {(dg_limb *)p->x[0], (dg_limb *)p->x[1]};
    uint64_t carry[] = {0, 0};
    for (size_t k = 0; k < p->length; k++) {
        for (size_t i = 0; i < 2; i++) {
            const uint64_t sum = limbs[i][k] + carry[i] + (SLACK + 1) * radix.value;
            carry[i] = dg_divide(sum, radix, &limbs[i][k]) - (SLACK + 1);
        }
    }
    for (size_t i = 0; i < 2; i++) {
        limbs[i][p->length] = carry[i];
        x[i] = dg_nat_of(limbs[i], p->length + 1, x[i].radix);
    }
}

/* The numbers are multiplied by the inverse of a matrix, and the rows by the matrix. */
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
        const weight m00 = weight_of(step.m[0][0], radix), m01 = weight_of(step.m[0][1], radix);
        const weight m10 = weight_of(step.m[1][0], radix), m11 = weight_of(step.m[1][1], radix);
        combine(&numbers, (const weight[]){m11, negated(m01), negated(m10), m00}, radix);
        for (size_t i = e->first_row; i < 2; i++)
            combine(&rows[i], (const weight[]){m00, m10, m01, m11}, radix);
    }
    if (!stepped)
        return false;
    store_pair(e->x, &numbers);
    for (size_t i = e->first_row; i < 2; i++)
        store_pair(e->m[i], &rows[i]);
    return true;
}
