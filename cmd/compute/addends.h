/* A sum as it is done by hand: the terms are gathered, and added as one column. */
#ifndef ADDENDS_H
#define ADDENDS_H

#include "compute/operation.h"

/* For a context with a hand, which has no words and no shares. */
extern const reducer addends_reducer;

#endif
