/* The number that is written 11...1. Adding it raises every digit of a numeral by one, which is all
 * that parts the balanced and the bijective notation from the ordinary one. */
#ifndef DG_REPUNIT_H
#define DG_REPUNIT_H

#include "num/value.h"

dg_value dg_repunit(dg_work *w, const dg_radix *radix, size_t digits);

#endif
