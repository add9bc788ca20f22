/* Change of radix for a few limbs. */
#ifndef DG_LEAF_H
#define DG_LEAF_H

#include "nat/nat.h"

enum { DG_LEAF_LIMBS = 16 };

/* Stores x, of at most DG_LEAF_LIMBS limbs, in the radix `to`, and returns its length there. */
size_t dg_leaf_rebase(dg_limb *r, dg_nat x, const dg_radix *to);

#endif
