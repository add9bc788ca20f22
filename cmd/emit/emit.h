/* The last stage: the texts of the results and the other bytes of the rows go out in order, and the
 * marks of the earlier stages become messages. */
#ifndef EMIT_H
#define EMIT_H

#include "emit/output.h"
#include "emit/settings.h"

/* Writes rows `first` to `last` - 1. A failure that --invalid does not pass over ends the process.
 */
void emit(const emit_settings *s, output *o, batch *b, size_t first, size_t last);

#endif
