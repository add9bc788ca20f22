/* What becomes of a failure: its message, and what --invalid makes of it. */
#ifndef REPORT_H
#define REPORT_H

#include "filter/calc.h"
#include "input/source.h"

/* Whether the run goes on after the calculator's failure. */
bool report_goes_on(const calc *c);

/* Reports the failure on `text`, which is an argument if `line` is 0. Ends the process unless the
 * run goes on, and else clears the calculator. Earlier results must have been written. */
void report_failure(calc *c, uint64_t line, dg_span text);

/* Ends the process for a failure of the total of so many lines (0 for arguments). */
_Noreturn void report_total(calc *c, uint64_t lines);

/* Ends the process for the block's fault. */
_Noreturn void report_input(const settings *s, const block *b, uint64_t line);

#endif
