/* The numbers on the command line that stay the same for every line: the modulus, and the operands
 * of MODE_APPLY. */
#ifndef OPERANDS_H
#define OPERANDS_H

#include "options/settings.h"

/* Ends the process if one is bad. The other settings are complete. */
void operands_read(settings *s);
void operands_free(settings *s);

#endif
