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
    uint64_t inverse; /* -1/m modulo 2^64 */
} dg_montgomery;

/* r = a b / K modulo m, with R = 2^60 and with R = 2^52. r may be a or b. */
void dg_montgomery_portable(dg_limb *r, const dg_limb *a, const dg_limb *b, const dg_montgomery *m);
void dg_montgomery_ifma(dg_limb *r, const dg_limb *a, const dg_limb *b, const dg_montgomery *m);

#endif
