/* The options with which rconv changes the look of numbers. */
#ifndef APPEARANCE_H
#define APPEARANCE_H

#include "compute/patterns.h"
#include "options/settings.h"

extern const option appearance_options[];

/* Puts them into the settings, and returns what the operation is to do for them. Ends the process
 * if one does not fit the bases or another. */
pattern appearance_read(settings *s);

#endif
