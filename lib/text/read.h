/* From text to a value: every form that digits(7) lists. */
#ifndef DG_READ_H
#define DG_READ_H

#include "text/syntax.h"

/* Reads all of `text`, which has no blanks around it. On DG_BAD_NUMBER, `*stop` is the offset of
 * the first byte that does not fit, and the work has a cause unless that byte says it all. */
dg_value dg_text_read(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop);

#endif
