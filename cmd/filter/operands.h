/* The numbers on the command line that hold for every line: the modulus, and the operands of
 * MODE_APPLY. */
#ifndef OPERANDS_H
#define OPERANDS_H

#include "filter/settings.h"

/* Ends the process if one is bad. */
void operands_read(settings *s);
void operands_free(settings *s);

#endif
