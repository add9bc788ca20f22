/* A value with memory of its own, for what must outlive the dg_work that computed it. */
#ifndef DG_HELD_H
#define DG_HELD_H

#include "limb/memory.h"
#include "num/value.h"

/* Starts as all zeros, and has a value after the first dg_hold(). It may be moved. */
typedef struct {
    dg_value value;
    dg_buffer store; /* the radix and the limbs */
} dg_held;

/* Copies x, which may be a view of what is held. Changes nothing on failure. */
void dg_hold(dg_work *w, dg_held *held, dg_value x);

#endif
