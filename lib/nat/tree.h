/* Change of radix for long numbers. */
#ifndef DG_TREE_H
#define DG_TREE_H

#include "nat/nat.h"

/* x has more than dg_tuning.rebase limbs. */
dg_nat dg_tree_rebase(dg_work *w, dg_nat x, const dg_radix *to);

#endif
