/* A change of base from text to text, for lines such as hashes: too long for a word, and yet so
 * short that the general path would spend more on its layers than on the digits. */
#ifndef DG_RECODE_H
#define DG_RECODE_H

#include "limb/memory.h"
#include "text/lines.h"

bool dg_can_recode(const dg_base *from, const dg_base *to);

/* Converts a batch of lines from the front of `text`, which is padded as for
 * dg_lines_read(), while they hold nothing but a few limbs' worth of digits. Appends the results to
 * `out`, adds their number to `*lines` and returns the size of what it took. */
size_t dg_lines_recode(const dg_base *from, const dg_base *to, dg_span text, dg_buffer *out,
                       uint64_t *lines);

#endif
