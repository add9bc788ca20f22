/* The changes of base, from that of x to `to`. Each returns the value of x, in the new radix. A
 * fraction is worked out to `*places` if that is given, and otherwise as far as it is telling. */
#ifndef DG_CONVERT_H
#define DG_CONVERT_H

#include "hand/algorithms.h"

/* expand.c: DG_BY_DIVIDE and DG_BY_TOPDOWN, which work in the old base */
dg_value dg_convert_by_expanding(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                 const dg_base *to, const ptrdiff_t *places);
/* evaluate.c: DG_BY_HORNER and DG_BY_POWERS, which work in the new one */
dg_value dg_convert_by_evaluating(dg_work *w, dg_trace *trace, dg_method method, dg_digits x,
                                  const dg_base *to, const ptrdiff_t *places);
/* opposite.c: DG_BY_NEGATE, for an expansion that may repeat */
dg_value dg_convert_by_negating(dg_work *w, dg_trace *trace, dg_exact x, const dg_base *to);

#endif
