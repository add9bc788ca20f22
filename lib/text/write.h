/* From a value to text. */
#ifndef DG_WRITE_H
#define DG_WRITE_H

#include "limb/memory.h"
#include "text/style.h"

/* Appends x to `out`; appends nothing if the work fails. */
void dg_text_write(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x);

/* How many digits stand before the point in the expansion of x. Like a width, this counts
 * those of the first place in a mixed base. */
size_t dg_text_length(dg_work *w, const dg_base *base, dg_value x);

#endif
