/* Column by column: a column of a b and of the multiple of m has at most 240 terms. */
#include "nat/montgomery.h"

#include "nat/limbs.h"

void dg_montgomery_portable(dg_limb *r, const dg_limb *a, const dg_limb *b, const dg_montgomery *m)
{
    const dg_limb mask = ((dg_limb)1 << DG_LIMB_BITS) - 1;
    const size_t n = m->length;
    dg_limb multiple[DG_MONTGOMERY_LIMBS];
    dg_wide sum = 0;
    for (size_t k = 0; k < n; k++) {
        sum += dg_limbs_product_column(a, b, 0, k + 1, k, a == b);
        sum += dg_limbs_column(multiple, m->limbs + k, k);
        multiple[k] = (uint64_t)sum * (uint64_t)m->inverse & mask;
        sum = (sum + (dg_wide)multiple[k] * m->limbs[0]) >> DG_LIMB_BITS;
    }
    for (size_t first = 1; first <= n; first++) {
        sum += dg_limbs_product_column(a, b, first, n - first, first + n - 1, a == b);
        sum += dg_limbs_column(multiple + first, m->limbs + n - 1, n - first);
        r[first - 1] = (uint64_t)sum & mask;
        sum >>= DG_LIMB_BITS;
    }
}
