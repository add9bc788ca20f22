/* Integers such as hashes and keys: too long for a word, and yet so short that read.h and write.h
 * would spend more on their layers than on the digits. These twins of theirs return false for any
 * other number, and for want of memory. */
#ifndef DG_TEXT_INTEGER_H
#define DG_TEXT_INTEGER_H

#include "limb/memory.h"
#include "text/base.h"

/* Reads a text that is nothing but digits. */
bool dg_integer_read(dg_work *w, const dg_base *base, dg_span text, dg_value *x);

/* Appends x in the canonical style, and has then reserved room for a byte more. */
bool dg_integer_write(dg_buffer *out, const dg_base *base, const dg_value *x);

#endif
