/* What an operation computes with: the settings of the stage, and one thread's memory. */
#ifndef CONTEXT_H
#define CONTEXT_H

#include "batch/batch.h"
#include "batch/layout.h"
#include "compute/operation.h"
#include "hand/hand.h"
#include "num/held.h"
#include "num/word_round.h"

typedef enum {
    MODE_EACH,    /* each number gives a result on its own */
    MODE_APPLY,   /* each number does, together with the operands */
    MODE_RUNNING, /* each number gives the total so far */
    MODE_DELTA,   /* each number is combined with the one before */
    MODE_ROWS,    /* the numbers of each row give a result */
    MODE_TOTAL,   /* the numbers of each column do, or those of each key in it */
    MODE_SORT     /* the rows are put in the order of their numbers */
} compute_mode;

/* A number that outlives its batch. Starts as all zeros. */
typedef struct {
    bool is_short;
    dg_word word;
    dg_held held; /* an operand has this even if it is short */
} kept_number;

typedef struct {
    kept_number number;
    bool is_input; /* it stands for each line's number */
} operand;

typedef struct {
    operation op;
    compute_mode mode;
    bool in_order; /* numbers are combined one by one, from the left */
    bool has_keys, reads_money;
    bool may_have_total_row; /* rows have fields, and so may have labels */
    bool is_reversed, is_unique;
    const dg_base *in, *out;
    const layout *layout;
    number_reader reader;

    operand *operands;
    size_t operand_count;
    uint64_t operand_currency;

    bool has_modulus;
    kept_number modulus;
    bool rounds;        /* otherwise the grid is for quotients and roots: down to an integer */
    dg_word_grid words; /* the grid, and the powers of both bases */
    bool shows_result, shows_remainder;

    bool by_hand, shows_steps;
    dg_method method;
} compute_settings;

struct context {
    const compute_settings *settings;
    dg_work *work;       /* that of the workspace */
    const dg_hand *hand; /* or NULL */
    const dg_span *text; /* of the number that `each` has got, with any blanks around it */
    bool is_share;       /* of a larger list, which has the first number */
    uint32_t absent;     /* the set of results that `finish` had too few numbers for */

    kept_number previous; /* in MODE_RUNNING and MODE_DELTA */
    bool has_previous;
    uint64_t currency; /* there too */

    dg_hand own_hand;
    workspace ws;
};

void context_init(context *c, const compute_settings *s);
void context_free(context *c);

static inline bool context_ok(const context *c)
{
    return dg_ok(c->work);
}

/* The value of a word whose places are in the input base. */
static inline dg_value context_value(context *c, const dg_word *x)
{
    return dg_word_value(c->work, x, &c->settings->in->radix);
}

/* The value of a cell that is not empty, as the operation is to get it. */
dg_value context_cell(context *c, const batch *b, size_t cell);

/* Fails unless the operation takes the value, and returns what stands for it. */
dg_value context_admit(context *c, dg_value x);

/* Notes the mark of an amount in `*known`, and fails if that has another. */
void context_match_currency(context *c, uint64_t *known, uint64_t id);

/* A copy in the work, which does not depend on the memory of x. */
dg_value context_copy(context *c, dg_value x);

dg_value kept_value(context *c, const kept_number *x);
/* Keeps the value, as a word too if it is one and the cells may be. */
void keep_value(context *c, kept_number *x, dg_value value);

#endif
