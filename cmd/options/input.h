/* The options that describe the input: the settings of scan and parse. */
#ifndef OPTIONS_INPUT_H
#define OPTIONS_INPUT_H

#include "options/settings.h"

/* Before the tool has had its say, and after. */
void input_read_options(settings *s);
void input_finish(settings *s, uint32_t features);

#endif
