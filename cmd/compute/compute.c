#include "compute/compute.h"

#include "compute/map.h"

size_t compute(context *c, collection *into, batch *b, size_t first, size_t last)
{
    dg_work_finish(c->work);
    if (c->hand)
        last = first + 1;
    switch (c->settings->mode) {
    case MODE_TOTAL:
        return totals_add(c, &into->totals, b, first, last);
    case MODE_SORT:
        return sort_add(c, &into->sorter, b, first, last);
    case MODE_ROWS:
        return map_rows(c, b, first, last);
    default:
        return map_cells(c, b, first, last);
    }
}

/* A total that keeps its first number apart must have that. A product stays with one thread:
 * whether a part of it passes the limit would depend on how it is shared, and its large steps use
 * the threads anyway. Rows to sort have no place to note whose currency came first. */
bool compute_may_share(const compute_settings *s, const collection *so_far)
{
    if (s->mode == MODE_SORT)
        return !s->reads_money;
    return !s->in_order &&
           (s->mode != MODE_TOTAL ||
            (!s->op.reduce.is_ordered && (!s->op.finish || so_far->totals.groups.count) &&
             (!s->op.combine.multiplies || s->has_modulus)));
}

void collection_merge(context *c, collection *into, collection *later_share)
{
    if (c->settings->mode == MODE_TOTAL)
        totals_merge(c, &into->totals, &later_share->totals);
    else if (c->settings->mode == MODE_SORT)
        sort_merge(c, &into->sorter, &later_share->sorter);
}

void collection_free(const context *c, collection *all)
{
    totals_free(c, &all->totals);
    sort_free(&all->sorter);
}
