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

/* A column is summed whole and divided by R once. */
void dg_limbs_mul(dg_limb *r, size_t length, const dg_limb *a, size_t an, const dg_limb *b,
                  size_t bn, const dg_radix *radix)
{
    const dg_divisor limit = radix->limb;
    const bool square = a == b && an == bn;
    dg_wide carry = 0;
    size_t k = 0;
    for (; k < dg_min(length, an + bn - 1); k++) {
        const size_t first = k < bn ? 0 : k - bn + 1, terms = dg_min(k + 1, an) - first;
        const dg_wide column = dg_limbs_product_column(a, b, first, terms, k, square);
        carry = dg_divide_wide(column + carry, limit, &r[k]);
    }
    for (; k < length; k++, carry = 0)
        r[k] = (dg_limb)carry;
}
