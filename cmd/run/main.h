/* What a tool's file needs: the declaration of a tool, the arithmetic for its operation, and the
 * main program. */
#ifndef MAIN_H
#define MAIN_H

#include "compute/arithmetic.h"
#include "options/settings.h"

int tool_main(const tool *t, int argc, char **argv);

#endif
