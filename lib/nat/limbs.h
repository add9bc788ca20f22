/* Linear and quadratic loops over raw limbs. A result may be the same array as an operand, except
 * in dg_limbs_mul(). */
#ifndef DG_LIMBS_H
#define DG_LIMBS_H

#include "limb/radix.h"

/* r[0..an) = a + b or a - b, for an >= bn. They return the carry or the borrow. */
dg_limb dg_limbs_add(dg_limb *r, const dg_limb *a, size_t an, const dg_limb *b, size_t bn,
                     const dg_radix *radix);
dg_limb dg_limbs_sub(dg_limb *r, const dg_limb *a, size_t an, const dg_limb *b, size_t bn,
                     const dg_radix *radix);

/* r[0..n) = a m, for m < R. Returns the limb that is left. */
dg_limb dg_limbs_mul_word(dg_limb *r, const dg_limb *a, size_t n, dg_limb m, const dg_radix *radix);

/* q[0..n) = a / d, for 0 < d <= 2^60. Returns the remainder. */
uint64_t dg_limbs_div_word(dg_limb *q, const dg_limb *a, size_t n, uint64_t d,
                           const dg_radix *radix);

/* r = a b modulo R^length by the schoolbook method. One factor has at most DG_WIDE_TERMS limbs, and
 * `length` is at most one more than they have together. */
void dg_limbs_mul(dg_limb *r, size_t length, const dg_limb *a, size_t an, const dg_limb *b,
                  size_t bn, const dg_radix *radix);

/* a[0] b[0] + a[1] b[-1] + ..., n terms: one column of a product. */
DG_INLINE dg_wide dg_limbs_column(const dg_limb *a, const dg_limb *b, size_t n)
{
    dg_wide sum = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++)
        sum += (dg_wide)a[i] * *(b - i);
    return sum;
}

/* Column k of a b: `terms` terms from a[first] on. A square's column is symmetric. */
DG_INLINE dg_wide dg_limbs_product_column(const dg_limb *a, const dg_limb *b, size_t first,
                                          size_t terms, size_t k, bool square)
{
    const dg_wide sum = dg_limbs_column(a + first, b + k - first, square ? terms / 2 : terms);
    return square ? 2 * sum + (terms % 2 ? (dg_wide)a[k / 2] * a[k / 2] : 0) : sum;
}

#endif
