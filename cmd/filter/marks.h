/* The characters that the command line gives a job: none may have two. */
#ifndef MARKS_H
#define MARKS_H

#include "filter/settings.h"

/* Ends the process with a usage error if input could be read in two ways. */
void marks_check(const settings *s);

/* Whether an argument stands for standard input. */
static inline bool is_placeholder(const dg_base *base, const char *argument)
{
    return strcmp(argument, "-") == 0 && !dg_is_digit(base, '-');
}

#endif
