/* The options that describe the results: rounding, and the settings of format and emit. */
#ifndef OPTIONS_RESULTS_H
#define OPTIONS_RESULTS_H

#include "options/settings.h"

/* Before the tool has had its say, and after. */
void results_read_options(settings *s, const tool *t);
void results_finish(settings *s);

#endif
