/* How a tool declares itself to the code that all of them share. */
#ifndef DECLARATION_H
#define DECLARATION_H

#include "filter/operation.h"
#include "hand/hand.h"
#include "system/options.h"

typedef struct settings settings;

/* The shared options that not every tool has. */
enum {
    HAS_RESULTS = 1,   /* --scale, --round and --method: it writes numbers */
    HAS_MODULUS = 2,   /* --mod */
    HAS_REMAINDER = 4, /* --rem and --with-rem */
    HAS_RUNNING = 8,   /* --running */
    HAS_EUCLID = 16    /* --round euclid */
};

typedef struct {
    const char *name;
    const char *help;     /* what it does, and its own options */
    const char *examples; /* these end the help */
    uint32_t features;
    const option *options; /* its own, or NULL */
    dg_operation by_hand;
    operation operation;
    /* Checks its own options and applies them, once the shared ones are settled. May be NULL. */
    void (*prepare)(settings *s);
} tool;

#endif
