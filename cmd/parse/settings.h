/* How the text of a cell is read. */
#ifndef PARSE_SETTINGS_H
#define PARSE_SETTINGS_H

#include "batch/layout.h"
#include "num/word.h"

typedef struct {
    const layout *layout;    /* and its syntax */
    const dg_powers *powers; /* of the input base; NULL if no cell is to become a word */
    char decimal; /* the mark of --decimal, which allows regular groups before it, or 0 */
    bool reads_money;
    const char *missing; /* texts that hold no number, between commas, or NULL */
    bool are_operands;   /* so that none may be empty, or have groups */
    bool needs_integers;
    bool keeps_text;                      /* the operation reads each cell itself */
    bool is_silent;                       /* nobody will see why a text is no number */
    bool splits_lines, may_combine_lines; /* for hints: -f or -l was given; -l might be */
} parse_settings;

#endif
