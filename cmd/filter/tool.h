/* The main program of every tool, and all that a tool needs to declare itself. */
#ifndef TOOL_H
#define TOOL_H

#include "filter/calc.h"

/* Returns the exit status. */
int tool_main(const tool *t, int argc, char **argv);

#endif
