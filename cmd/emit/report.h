/* The messages for the marks that the stages leave. Each takes the turn, and first writes the
 * results that are pending. */
#ifndef REPORT_H
#define REPORT_H

#include "emit/output.h"
#include "emit/settings.h"

/* Reports the failure of a row, which is an argument unless the output has a block. Ends the
 * process unless --invalid lets the run go on. */
void report_row(const emit_settings *s, output *o, const failure *f, dg_span row, bool is_first);

/* Ends the process, writing nothing that is pending, for a failure of the total of so many lines (0
 * for arguments). `key` may be NULL. */
_Noreturn void report_total(const emit_settings *s, const failure *f, uint64_t lines,
                            const dg_span *key);

void report_doubt(output *o, doubt_kind kind, const doubt *d, dg_span row);
void report_total_row(uint64_t line, const shown *row);

#endif
