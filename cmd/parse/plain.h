/* The short loop of the parse stage. The library reads plain numbers many at a time: digits, a
 * minus sign and a point. A cell with more than that (blanks, a prefix, groups, an exponent, a
 * currency) is first cut down to its plain part, and what was cut is applied to the word
 * afterwards. */
#ifndef PLAIN_H
#define PLAIN_H

#include "batch/batch.h"
#include "parse/settings.h"

/* Makes cells `first` to `last` - 1 short or empty, or leaves them unread. They are BATCH_CELLS at
 * most. */
void plain_read(const parse_settings *s, batch *b, size_t first, size_t last);

#endif
