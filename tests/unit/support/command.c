#include "command.h"

#include "check.h"
#include "compute/arithmetic.h"

#include <stdio.h>

void command_read(command *c, const char *options)
{
    static const tool adding = {.name = "test",
                                .features = CALCULATES | HAS_LISTS | HAS_MODULUS | HAS_GROUPS,
                                .operation = {.combine = ADDING}};
    note("options %s", options);
    CHECK((size_t)snprintf(c->text, sizeof c->text, "%s", options) < sizeof c->text);
    size_t count = 0;
    char *rest;
    for (char *word = strtok_r(c->text, "|", &rest); word; word = strtok_r(NULL, "|", &rest))
        c->words[count++] = word;
    c->words[count] = NULL;
    options_read(&c->settings, &adding, c->words);
}
