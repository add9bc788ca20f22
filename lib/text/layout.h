/* From an expansion to its characters: sign, prefix, digits, groups, point and brackets. Values are
 * in the base's radix. */
#ifndef DG_LAYOUT_H
#define DG_LAYOUT_H

#include "limb/memory.h"
#include "text/period.h"
#include "text/style.h"

/* Appends an expansion to `out`. The sign is given apart, as the digits of a negative number may be
 * all 0 up to the end of its first period. */
void dg_write_expansion(dg_work *w, dg_buffer *out, const dg_style *style, dg_expansion e,
                        bool negative);

/* Appends an integer as a term of a ratio, which in a mixed base has no colons. */
void dg_write_term(dg_work *w, dg_buffer *out, const dg_style *style, dg_value x);

/* dg_text_length() of an integer. */
size_t dg_whole_length(dg_work *w, const dg_base *base, dg_value x);

#endif
