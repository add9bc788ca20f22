/* Lays out the steps of a textbook method as they are written by hand. */
#ifndef STEPS_H
#define STEPS_H

#include "hand/hand.h"

/* The `show` of a dg_hand whose context is a dg_buffer. Appends whole lines, the last one empty.
 * If memory runs out it appends nothing and returns false. */
bool steps_show(void *buffer, const dg_step *steps);

#endif
