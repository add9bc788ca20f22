/* Montgomery's product modulo an odd m, in a binary radix.
 *
 * With K = R^length >= 4m, it adds to a b the multiple of m that makes it divisible by K, and
 * divides. Operands below 2m give a result below 2m, so nothing is ever subtracted. */
#ifndef DG_MONTGOMERY_H
#define DG_MONTGOMERY_H

#include "limb/limb.h"

/* Every number is an array of this many limbs, padded with zeros. */
enum { DG_MONTGOMERY_LIMBS = 120 };

typedef struct {
    const dg_limb *limbs;
    size_t length;
    dg_wide inverse; /* -1/m modulo 2^128 */
} dg_montgomery;

/* r = a b / K modulo m. r may be a or b. */
typedef void dg_montgomery_product(dg_limb *r, const dg_limb *a, const dg_limb *b,
                                   const dg_montgomery *m);

dg_montgomery_product dg_montgomery_portable; /* R = 2^60 */
dg_montgomery_product dg_montgomery_avx2_56;  /* R = 2^56; an even length of at most 62 */
dg_montgomery_product dg_montgomery_avx2_54;  /* R = 2^54; an even length */
dg_montgomery_product dg_montgomery_ifma;     /* R = 2^52 */

#endif
