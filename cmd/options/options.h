/* From the command line to the settings. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "options/settings.h"

/* Reads the words after the tool's name, or ends the process. */
void options_read(settings *s, const tool *t, char **words);
void options_free(settings *s);

#endif
