/* The reducer of rcmp: whether a relation holds between each number and the next. The result is 1
 * if it does, and else 0. */
#ifndef RELATION_H
#define RELATION_H

#include "compute/context.h"

enum { IF_LESS = 1, IF_EQUAL = 2, IF_GREATER = 4 };

/* One for a process. `orders` is the set of those in which the relation holds. */
reducer relation_reducer(uint32_t orders);

#endif
