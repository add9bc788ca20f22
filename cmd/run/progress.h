/* --progress: how much of the input is done, on standard error. */
#ifndef PROGRESS_H
#define PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t size; /* of the input, or 0 */
    uint64_t due;  /* the time of the next report */
    bool on_terminal;
} progress;

void progress_init(progress *p, uint64_t size);

/* Reports now and then; the last report is always made, and stays on a terminal. */
void progress_report(progress *p, uint64_t bytes, uint64_t lines, bool is_last);

#endif
