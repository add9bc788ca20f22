#include "nat/limbs.h"

#include <string.h>

static void copy_rest(dg_limb *r, const dg_limb *a, size_t from, size_t to)
{
    if (r != a)
        memcpy(r + from, a + from, (to - from) * sizeof *r);
}

dg_limb dg_limbs_add(dg_limb *r, const dg_limb *a, size_t an, const dg_limb *b, size_t bn,
                     const dg_radix *radix)
{
    const uint64_t limit = radix->limb.value;
    uint64_t carry = 0;
    size_t i = 0;
    for (; i < bn || (carry && i < an); i++) {
        const uint64_t sum = a[i] + (i < bn ? b[i] : 0) + carry, less = sum - limit;
        carry = sum >= limit;
        r[i] = less < sum ? less : sum;
    }
    copy_rest(r, a, i, an);
    return carry;
}

dg_limb dg_limbs_sub(dg_limb *r, const dg_limb *a, size_t an, const dg_limb *b, size_t bn,
                     const dg_radix *radix)
{
    const uint64_t limit = radix->limb.value;
    uint64_t borrow = 0;
    size_t i = 0;
    for (; i < bn || (borrow && i < an); i++) {
        const uint64_t difference = a[i] - (i < bn ? b[i] : 0) - borrow;
        borrow = difference >> 63;
        r[i] = difference + (limit & (0 - borrow));
    }
    copy_rest(r, a, i, an);
    return borrow;
}

/* Each product is taken apart on its own, so that only a carry of 0 or 1 links the limbs. */
dg_limb dg_limbs_mul_word(dg_limb *r, const dg_limb *a, size_t n, dg_limb m, const dg_radix *radix)
{
    if (m == 1) {
        copy_rest(r, a, 0, n);
        return 0;
    }
    const dg_multiplier by = dg_multiplier_of(m, radix->limb);
    uint64_t quotient = 0, carry = 0;
    for (size_t i = 0; i < n; i++) {
        uint64_t rem;
        const uint64_t next = dg_multiply_divide(a[i], by, &rem);
        r[i] = dg_settle(rem + quotient + carry, by.divisor, &carry);
        quotient = next;
    }
    return quotient + carry;
}

uint64_t dg_limbs_div_word(dg_limb *q, const dg_limb *a, size_t n, uint64_t d,
                           const dg_radix *radix)
{
    if (d == 1) {
        copy_rest(q, a, 0, n);
        return 0;
    }
    const dg_divisor divisor = dg_divisor_of(d);
    const uint64_t limit = radix->limb.value;
    uint64_t rem = 0;
    while (n--)
        q[n] = dg_divide((dg_wide)rem * limit + a[n], divisor, &rem);
    return rem;
}

/* Turns the columns of a product into limbs. With 2^96 = c1 R + c0, a column's bits from 96 up
 * count c0 times here and c1 times in the next, which leaves little enough for one division. If R
 * is so small that c1 overflows, there are no such bits. No division waits for another. */
typedef struct {
    dg_divisor radix;
    uint64_t c0, c1, quotient, carry;
    dg_wide moved;
} carrier;

DG_INLINE dg_limb next_limb(carrier *c, dg_wide column, bool binary)
{
    if (binary) {
        column += c->moved;
        c->moved = column >> DG_LIMB_BITS;
        return (dg_limb)column & (DG_BINARY_RADIX - 1);
    }
    const uint64_t high = (uint64_t)(column >> 96);
    const dg_wide low = (column & (((dg_wide)1 << 96) - 1)) + (dg_wide)high * c->c0 + c->moved;
    uint64_t rem;
    const uint64_t quotient = dg_divide(low, c->radix, &rem);
    const dg_limb limb = dg_settle(rem + c->quotient + c->carry, c->radix.value, &c->carry);
    c->moved = (dg_wide)high * c->c1;
    c->quotient = quotient;
    return limb;
}

/* Columns k and k + 1, which share their loads. */
DG_INLINE void two_columns(dg_wide sums[2], const dg_limb *a, size_t an, const dg_limb *b,
                           size_t bn, size_t k)
{
    const size_t first = k < bn ? 0 : k - bn + 1, end = dg_min(k + 1, an);
    dg_limb above = k + 1 - first < bn ? b[k + 1 - first] : 0;
    dg_wide low = 0, high = 0;
#pragma GCC unroll 2
    for (size_t i = first; i < end; i++) {
        high += (dg_wide)a[i] * above;
        above = b[k - i];
        low += (dg_wide)a[i] * above;
    }
    sums[0] = low;
    sums[1] = end < an ? high + (dg_wide)a[end] * above : high;
}

DG_INLINE void multiply(dg_limb *r, size_t length, const dg_limb *a, size_t an, const dg_limb *b,
                        size_t bn, dg_divisor radix, bool binary)
{
    const bool square = a == b && an == bn;
    carrier c = {.radix = radix};
    if (!binary)
        c.c1 = (uint64_t)dg_divide_wide((dg_wide)1 << 96, radix, &c.c0);
    size_t k = 0;
    for (; !square && k + 1 < length; k += 2) {
        dg_wide sums[2];
        two_columns(sums, a, an, b, bn, k);
        r[k] = next_limb(&c, sums[0], binary);
        r[k + 1] = next_limb(&c, sums[1], binary);
    }
    for (; k < length; k++) {
        const size_t first = dg_min(k < bn ? 0 : k - bn + 1, an), terms = dg_min(k + 1, an) - first;
        r[k] = next_limb(&c, dg_limbs_product_column(a, b, first, terms, k, square), binary);
    }
}

void dg_limbs_mul(dg_limb *r, size_t length, const dg_limb *a, size_t an, const dg_limb *b,
                  size_t bn, const dg_radix *radix)
{
    if (radix->limb.value == DG_BINARY_RADIX)
        multiply(r, length, a, an, b, bn, radix->limb, true);
    else
        multiply(r, length, a, an, b, bn, radix->limb, false);
}
