/* An option is one row, which parsing, --help and so completion all read. The rows that tools share
 * are in table.c, and a tool's own are in its file. */
#ifndef OPTIONS_TABLE_H
#define OPTIONS_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What a tool may have, and with it some shared options. */
enum {
    HAS_OUTPUT = 1 << 0, /* it writes numbers */
    HAS_ROUNDING = 1 << 1,
    HAS_EUCLID = 1 << 2, /* among the modes */
    HAS_MODULUS = 1 << 3,
    HAS_REMAINDER = 1 << 4,
    HAS_LISTS = 1 << 5, /* it combines numbers */
    HAS_RUNNING = 1 << 6,
    HAS_GROUPS = 1 << 7, /* a total for each column and each key */
    HAS_STEPS = 1 << 8,
    HAS_METHODS = 1 << 9,
    CALCULATES = HAS_OUTPUT | HAS_ROUNDING | HAS_STEPS | HAS_METHODS
};

typedef enum {
    FOR_TOOL,
    FOR_BASES,
    FOR_ROUNDING,
    FOR_TABLES,
    FOR_NUMBERS,
    FOR_WORKING,
    FOR_RUNNING,
    HEADINGS
} heading;

/* A table ends with a row that has no name. */
typedef struct {
    const char *name;
    const char *value; /* its name in --help; NULL for a flag, and [=N] if it may be left out */
    const char *help;  /* NULL keeps the option out of --help */
    char letter;       /* or 0 */
    heading heading;
    uint32_t features; /* that a tool needs to have it */
} option;

static inline bool option_needs_value(const option *o)
{
    return o->value && *o->value != '[';
}

/* The option of a tool after `o`, or its first for NULL, or NULL after the last. `own` may be NULL.
 */
const option *next_option(const option *o, const option *own, uint32_t features);

/* In the order of invalid_mode, and of dg_rounding but for the last two. */
extern const char invalid_names[];
const char *rounding_names(uint32_t features);

#endif
