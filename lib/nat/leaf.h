/* Change of radix by a table of powers, in quadratic time. */
#ifndef DG_LEAF_H
#define DG_LEAF_H

#include "limb/tuning.h"
#include "nat/nat.h"

/* The first `count` powers of a source radix S, in the radix `to`. */
typedef struct {
    uint64_t from;
    dg_divisor to;
    size_t count, most;
    struct dg_extent {
        uint32_t zeros, length; /* only the limbs between these two are set */
    } * extents;
    dg_limb *limbs; /* limb k of S^i is at k most + i */
} dg_leaf_table;

/* For numbers of up to `count` limbs, which is less than DG_WIDE_TERMS. */
dg_leaf_table dg_leaf_table_of(dg_work *w, const dg_radix *from, const dg_radix *to, size_t count);

/* The thread's own table, for up to DG_LEAF_LIMBS limbs. It lasts until the next call. */
const dg_leaf_table *dg_kept_leaf_table(const dg_radix *from, const dg_radix *to, size_t count);

/* Stores x in the table's radix, and returns how many limbs it wrote: no more than the largest
 * number of that length needs, and so at most twice as many. */
size_t dg_table_rebase(dg_limb *r, dg_nat x, const dg_leaf_table *p);

/* The same by the thread's own table. */
size_t dg_leaf_rebase(dg_limb *r, dg_nat x, const dg_radix *to);

#endif
