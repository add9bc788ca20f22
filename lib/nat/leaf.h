/* Change of radix for a few limbs. */
#ifndef DG_LEAF_H
#define DG_LEAF_H

#include "limb/tuning.h"
#include "nat/nat.h"

/* Stores x, of at most DG_LEAF_LIMBS limbs, in the radix `to`, and returns how many limbs it
 * wrote: no more than the largest number of that length needs, and so at most twice as many. */
size_t dg_leaf_rebase(dg_limb *r, dg_nat x, const dg_radix *to);

#endif
