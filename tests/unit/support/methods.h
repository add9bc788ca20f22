/* Every operation of hand/hand.h in one shape, with its twin in the engine. */
#ifndef METHODS_H
#define METHODS_H

#include "hand/hand.h"

enum { MOST_RESULTS = 3, EXERCISES = 14, METHOD_NAME_BYTES = 16 };

typedef struct {
    dg_hand hand;
    const dg_base *out;
    dg_value a, b, modulus;
    dg_grid grid;
    bool variant;    /* a conversion rounds, a power has a low limit, a claim is wrong, and so on */
    uint64_t choice; /* of a short exponent, or of a claim's sign */
} trial;

typedef struct {
    const char *name;
    /* Stores up to MOST_RESULTS results, found by hand or else by the engine. */
    void (*run)(dg_work *w, const trial *t, bool by_hand, dg_value *results);
    dg_operation kind;
} exercise;

extern const exercise ALL_EXERCISES[EXERCISES];

/* The default, or else one of those that a usage message lists, whose name it stores. */
dg_method random_method(dg_operation kind, char *name);

typedef const dg_base *base_picker(dg_work *w);

/* Picks one of the exercise's methods, bases that it has a meaning in, and operands of up to that
 * many digits. The trial points into itself, and has nobody to show its steps to. */
void random_trial(dg_work *w, trial *t, const exercise *e, base_picker *pick, size_t digits);

#endif
