/* A quotient or a root, as division finds it before it has a remainder. Most of the time that is
 * enough to round by, and the remainder, which costs as much again, is never computed. */
#ifndef DG_ESTIMATE_H
#define DG_ESTIMATE_H

#include "nat/nat.h"

enum { DG_ESTIMATE_ERROR = 4 };

/* The true value is at least `below`, and less than 3 over it. It is over it by `excess`, in units
 * of 1 / DG_FRACTIONS, give or take less than DG_ESTIMATE_ERROR. */
typedef struct {
    dg_nat below;
    uint32_t excess;
} dg_estimate;

/* Succeeds if there is no multiple of 1 / parts within the estimate's error. */
static inline bool dg_estimate_decides(dg_work *w, dg_estimate e, uint64_t parts, dg_floor *result)
{
    if (!parts || parts > DG_FRACTIONS || e.excess < DG_ESTIMATE_ERROR ||
        (e.excess - DG_ESTIMATE_ERROR) * parts / DG_FRACTIONS !=
            (e.excess + DG_ESTIMATE_ERROR) * parts / DG_FRACTIONS)
        return false;
    const dg_nat more = dg_nat_from(w, e.excess / DG_FRACTIONS, e.below.radix);
    *result =
        (dg_floor){dg_nat_add(w, e.below, more), dg_nat_zero(more.radix), e.excess % DG_FRACTIONS};
    return true;
}

#endif
