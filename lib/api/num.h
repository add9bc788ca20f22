/* What is behind the public number. */
#ifndef DG_API_NUM_H
#define DG_API_NUM_H

#include "num/held.h"

struct dg_num {
    dg_held held;
};

static inline bool dg_is_rounding(dg_rounding mode)
{
    return (uint32_t)mode <= DG_AWAY;
}

/* Gives each of up to three results that is not NULL its value, all or none, and finishes w. */
dg_status dg_deliver(dg_work *w, dg_num *const *results, const dg_value *values, size_t count);

#endif
