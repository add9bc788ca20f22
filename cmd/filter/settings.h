/* All that the command line says. Nothing here changes once input is being read. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "filter/declaration.h"
#include "input/layout.h"
#include "num/held.h"
#include "text/write.h"

typedef enum {
    MODE_EACH,    /* each number gives a result on its own */
    MODE_APPLY,   /* each number does, together with the operands */
    MODE_RUNNING, /* each number gives the total so far */
    MODE_ROWS,    /* the numbers of each line give a result */
    MODE_TOTAL    /* all numbers give one result */
} run_mode;

/* In the order of their names in settings.c. */
typedef enum { INVALID_ABORT, INVALID_FAIL, INVALID_WARN, INVALID_IGNORE } invalid_mode;

typedef struct {
    dg_held number;
    bool is_input; /* it stands for each line's number */
} operand;

struct settings {
    operation op;
    run_mode mode;
    bool in_order; /* numbers are combined one by one, from the left */

    char **arguments;
    size_t argument_count;
    bool reads_input;  /* otherwise the arguments take the place of lines */
    operand *operands; /* in MODE_APPLY */
    size_t operand_count;

    dg_base in, out;
    dg_syntax syntax;
    bool point_is_declared;
    layout layout;
    const char *field_list; /* or NULL */
    uint64_t headers;
    invalid_mode invalid;

    const char *modulus_text; /* or NULL */
    dg_held modulus;
    bool rounds;  /* --scale or --round was given */
    dg_grid grid; /* otherwise: down to an integer */
    dg_style style;
    bool shows_result, shows_remainder;

    bool by_hand, shows_steps;
    dg_method method;

    uint32_t threads;
    bool shows_progress;
};

/* Reads all but the numbers among the words after the tool's name, or ends the process. */
void settings_read(settings *s, const tool *t, char **words);

/* Ends the process if an option asks for more digits than a number may have. */
void settings_limit(const settings *s, const char *name, size_t digits);

static inline const dg_value *settings_modulus(const settings *s)
{
    return s->modulus_text ? &s->modulus.value : NULL;
}

#endif
