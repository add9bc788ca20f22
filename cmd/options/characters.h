/* The characters that the command line gives a job: none may have two. */
#ifndef CHARACTERS_H
#define CHARACTERS_H

#include "options/settings.h"

/* Ends the process with a usage error if input could be read in two ways. */
void characters_check(const settings *s);

#endif
