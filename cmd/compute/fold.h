/* The usual reducer: it combines all numbers, or all but the first, with the operation's combiner.
 */
#ifndef FOLD_H
#define FOLD_H

#include "compute/context.h"

reducer fold_reducer(const operation *op);

/* Fails unless the operation takes this many numbers. */
void fold_check_count(context *c, uint64_t count);

#endif
