/* The options with which rconv dresses numbers up. */
#ifndef DRESS_H
#define DRESS_H

#include "filter/settings.h"

extern const option dress_options[];

/* What the settings have no place for. */
typedef struct {
    size_t bits; /* of two's complement, or 0 */
    bool counts_digits;
} dress;

/* Ends the process if an option does not fit the bases. */
dress dress_apply(settings *s);

#endif
