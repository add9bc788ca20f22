/* Reads the working of --steps as a pupil would, from its text alone, and checks it with the
 * engine. Digits above 9 must be capitals, which tells numerals from words. */
#ifndef EQUATIONS_H
#define EQUATIONS_H

#include "limb/memory.h"
#include "text/base.h"

/* Every =, <, >, <= and >= must stand between expressions, and hold; so must "A / B gives Q" and
 * "A leaves R". Numerals are in `base` until a line names another, unless they are labelled.
 * Returns how many relations there were. */
size_t check_equations(dg_work *w, const dg_base *base, dg_span working);

/* Whether the last line that is not one of carries has x, written in the base `out`. */
bool ends_in(dg_work *w, const dg_base *base, dg_span working, dg_value x, const dg_base *out);

#endif
