/* Standard input, block by block, on as many threads as its amount repays. */
#ifndef RUN_THREADS_H
#define RUN_THREADS_H

#include "run/pipeline.h"

/* At most so many, for the input and for long arithmetic; for 0, one for each processor. */
void threads_allow(uint32_t given);

/* Returns when all of it has been taken. `p` is the calling thread's pipeline. */
void threads_take_input(pipeline *p);

#endif
