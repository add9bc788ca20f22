/* The settings of the tools' stages, for tests that call a stage. */
#ifndef COMMAND_H
#define COMMAND_H

#include "options/options.h"

typedef struct {
    settings settings;
    char text[128], *words[16];
} command;

/* As a tool that adds would read these options, which '|' parts. They are noted for the report of a
 * failure. */
void command_read(command *c, const char *options);

#endif
