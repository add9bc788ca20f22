/* --help and --version. */
#ifndef HELP_H
#define HELP_H

#include "options/settings.h"

_Noreturn void help_and_exit(const tool *t);
_Noreturn void version_and_exit(const tool *t);

#endif
