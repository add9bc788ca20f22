/* Standard input, block by block, on as many threads as its amount repays. */
#ifndef RUN_THREADS_H
#define RUN_THREADS_H

#include "run/pipeline.h"

/* Returns when all of it has been taken. `p` is the calling thread's pipeline. */
void threads_take_input(pipeline *p);

#endif
