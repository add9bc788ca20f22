/* What a tool is made of, and the main program that all of them share. */
#ifndef TOOL_H
#define TOOL_H

#include "filter/calc.h"

/* The shared options that not every tool has. */
enum {
    HAS_ROUNDING = 1,  /* --scale, --round and --method: its results are numbers */
    HAS_MODULUS = 2,   /* --mod */
    HAS_REMAINDER = 4, /* --rem and --with-rem */
    HAS_RUNNING = 8,   /* --running */
    HAS_EUCLID = 16    /* --round euclid */
};

struct tool {
    const char *name;
    const char *help;     /* what it does, and its own options */
    const char *examples; /* these end the help */
    uint32_t features;
    const option *options; /* its own, or NULL */
    dg_operation by_hand;
    operation operation;
    /* Checks its own options and applies them, once the shared ones are settled. May be NULL. */
    void (*prepare)(settings *s);
};

/* Returns the exit status. */
int tool_main(const tool *t, int argc, char **argv);

#endif
