/* All that the command line says, as the settings of each stage; and how a tool declares itself. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "compute/context.h"
#include "emit/settings.h"
#include "format/format.h"
#include "options/command_line.h"
#include "parse/settings.h"
#include "scan/table.h"

/* It points into itself, and so cannot be moved. Only the table changes once input is being read.
 */
typedef struct {
    char **arguments;
    size_t argument_count;
    bool reads_input; /* otherwise the arguments take the place of lines */
    bool is_free_text;
    uint64_t footer_lines;
    uint32_t threads; /* 0 for as many as there are processors */
    bool is_quiet, shows_progress;

    dg_base in, out;
    dg_syntax syntax;
    dg_style style;

    table table;
    parse_settings parse;
    parse_settings probe; /* for asking whether a text is a number at all */
    compute_settings compute;
    format_settings format;
    emit_settings emit;

    dg_powers powers[2];
} settings;

typedef struct {
    const char *name;
    const char *operands; /* as --help shows them, if not [NUMBER]... */
    const char *help;     /* what it does */
    const char *examples; /* these end the help */
    uint32_t features;
    const option *options; /* its own, or NULL */
    dg_operation by_hand;
    operation operation;
    /* Checks its own options and applies them, once the shared ones are read. May be NULL. */
    void (*prepare)(settings *s);
} tool;

/* Ends the process if an option asks for more digits than a number may have. */
static inline void settings_limit(const settings *s, const char *name, size_t digits)
{
    if (digits > s->out.max_digits)
        die(s->emit.bad_status, "--%s asks for more than %zu digits; --max-digits sets the limit",
            name, s->out.max_digits);
}

/* Whether an argument stands for standard input. */
static inline bool is_placeholder(const settings *s, const char *argument)
{
    return strcmp(argument, "-") == 0 && !dg_is_digit(&s->in, '-');
}

#endif
