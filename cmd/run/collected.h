/* Writing what was collected from all the input: totals, or sorted rows. */
#ifndef COLLECTED_H
#define COLLECTED_H

#include "run/pipeline.h"

/* The input has ended, and `p` has had the last turn. Nothing is written unless all can be. */
void collected_write(pipeline *p);

#endif
