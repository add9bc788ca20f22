/* One thread's calculator: it reads numbers, computes as the settings say (with the engine or by
 * hand, modulo M or not) and collects the results. A failure sticks, as in any dg_work. */
#ifndef CALC_H
#define CALC_H

#include "filter/settings.h"

struct calc {
    const settings *settings;
    const dg_hand *hand; /* or NULL */
    dg_buffer out;
    bool wrong; /* a result calls for the status 1 */

    /* More about a failure. */
    dg_span culprit;     /* the text to quote, if it is less than the line */
    bool fatal;          /* --invalid cannot pass over it */
    bool may_be_heading; /* the text is a word, and not a bad number */
    char why[MESSAGE_BYTES / 2];

    dg_hand own_hand;
    dg_buffer steps;
    dg_work work;
};

void calc_init(calc *c, const settings *s);
void calc_free(calc *c);

/* Releases all values and forgets any failure. */
void calc_clear(calc *c);

static inline bool calc_ok(const calc *c)
{
    return dg_ok(&c->work);
}

/* Does nothing after an earlier failure. */
FORMAT(2) void calc_refuse(calc *c, const char *format, ...);
const char *calc_cause(calc *c);

/* A number without blanks around it. If it is none, the cause says how to mend that. */
dg_value calc_parse(calc *c, dg_span text);
/* The same for a number that the operation is to get. */
dg_value calc_read(calc *c, dg_span text);

dg_value calc_integer(calc *c, dg_value x); /* fails for any other number */
dg_value calc_add(calc *c, dg_value a, dg_value b);
dg_value calc_sub(calc *c, dg_value a, dg_value b);
dg_value calc_mul(calc *c, dg_value a, dg_value b);
dg_value calc_reduce(calc *c, dg_value x); /* modulo M, if there is one */
dg_value calc_round(calc *c, dg_value x);  /* if that was asked for */

/* Reduces, rounds and writes a result. */
void calc_emit(calc *c, dg_value x);
/* Writes a rounded result, its remainder or both. */
void calc_emit_with_remainder(calc *c, dg_value result, dg_value remainder);
void calc_write(calc *c, dg_value x);
void calc_put(calc *c, dg_span text);

#endif
