/* The loop over the input, and the threads that share it.
 *
 * A worker reads a block, computes, waits for its turn and writes, so that results keep their order
 * and none is held back during a read. */
#ifndef CREW_H
#define CREW_H

#include "filter/worker.h"

void crew_read_input(job *j);

#endif
