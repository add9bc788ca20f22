/* --help, which fits 24 lines of 80 columns, and --version. */
#ifndef HELP_H
#define HELP_H

#include "filter/declaration.h"

_Noreturn void help_and_exit(const tool *t);
_Noreturn void version_and_exit(const tool *t);

/* The tool's modes, in the order of dg_rounding. */
const char *rounding_names(const tool *t);

#endif
