/* The steps that the methods report. The comments name a step's terms in order; one in brackets
 * may be absent, and then has no base. */
#ifndef DG_STEP_H
#define DG_STEP_H

#include "hand/digit.h"

typedef enum {
    DG_STEP_BREAK,   /* what follows is a new figure */
    DG_STEP_GAP,     /* steps are left out, as the working has passed DG_TRACE_SIZE */
    DG_STEP_RESULT,  /* a, b, c: a `sign` b = c */
    DG_STEP_INSTEAD, /* a, b, c, d: a `sign` b is found from c `sign` d */
    DG_STEP_REDUCE,  /* x, q, m, r: x = q m + r */

    /* Rows of a sum or a product. A row is written down to `place`. */
    DG_STEP_CARRIES, /* in `tally` */
    DG_STEP_BORROWS, /* likewise */
    DG_STEP_OPERAND, /* x, after `sign` if there is one */
    DG_STEP_RULE,
    DG_STEP_PARTIAL,        /* row, [x, y]: the row is x y, shifted */
    DG_STEP_BY_NEGATED_SUM, /* a, b: a + b = -(-a - b) */
    DG_STEP_BY_NEGATED,     /* a, b: a - b = -(-a) - b */
    DG_STEP_BY_SHIFT,       /* a, b, c: a - b = a + b + c */

    DG_STEP_COLUMN, /* [x, y], [carry in], total, digit, [carry out]: the products in `place` */
    DG_STEP_FRENCH, /* heads the halves and doubles */
    DG_STEP_DOUBLE, /* half, double, [the sum so far, if the half is odd] */
    DG_STEP_SPLIT,  /* x, high, power, low: x = high power + low */
    DG_STEP_SUMS,   /* a, b, c, d, product: (a + b)(c + d) */
    DG_STEP_MIDDLE, /* a, b, c, d: a - b - c = d */

    /* Rows of a long division or root. */
    DG_STEP_QUOTIENT, /* q */
    DG_STEP_COUNTS,   /* the quotient before it is adjusted, in `tally` */
    DG_STEP_DIVIDEND, /* a, divisor */
    DG_STEP_ROOT,     /* root: each digit belongs to a pair of places */
    DG_STEP_RADICAND, /* x */
    DG_STEP_REST,     /* what is left */
    DG_STEP_TAKE,     /* row, x, y: the row is x y, and is subtracted */
    DG_STEP_TRIAL,    /* row, u, v, trial digit from u / v, [the digit after the test] */
    DG_STEP_ADD_BACK, /* row, the corrected digit */
    DG_STEP_REPEAT,   /* row, divisor: the divisor was applied `count` times with `sign` */

    DG_STEP_NORMALISE,    /* factor, a, d: both are the products */
    DG_STEP_UNNORMALISE,  /* r, factor, r / factor */
    DG_STEP_BOUNDS,       /* d b, d, 1 - b */
    DG_STEP_HALVING,      /* a: heads the way back up from 0 */
    DG_STEP_HALF,         /* x, q, d, r, [1, if x is odd], [d, if it was taken from r] */
    DG_STEP_SCALE,        /* x, factor, product: for `count` places of another base */
    DG_STEP_ANSWER,       /* result, remainder */
    DG_STEP_ROUNDED,      /* the same, where rounding has changed them */
    DG_STEP_PERIOD,       /* the expansion repeats every `count` places */
    DG_STEP_UNENDING,     /* no end and no period is in sight */
    DG_STEP_NEWTON,       /* n: heads the iterates */
    DG_STEP_ITERATE,      /* x, n / x, their mean */
    DG_STEP_COFACTORS,    /* a, b: heads lines with s and t */
    DG_STEP_EUCLID,       /* a, q, b, r, [s, t: r in terms of the first a and b] */
    DG_STEP_GCD,          /* g */
    DG_STEP_INVERSE,      /* x, m, inverse */
    DG_STEP_POWER,        /* x, n, [z], [x], z z x, [its residue, m]: a step to x^n */
    DG_STEP_PARTS,        /* x, integer, fraction */
    DG_STEP_DIVIDE,       /* x, q, new base, r, r as its digit */
    DG_STEP_MULTIPLY,     /* f, new base, integer, fraction, the integer as its digit */
    DG_STEP_HORNER,       /* x, old base, digit, result: all in the new base */
    DG_STEP_FRACTION,     /* f, top, bottom: the last two in the new base */
    DG_STEP_EVEN_AND_ODD, /* x, its even places, its odd places: both in base `count` */
    DG_STEP_DIGITS,       /* those found, in base `count` */
    DG_STEP_CASTING,      /* m: heads the digit sums */
    DG_STEP_DIGIT_SUM,    /* x, sum, residue */
    DG_STEP_RESIDUES,     /* a, b, [c], r: a `sign` b + c leaves r */
    DG_STEP_AGREE,        /* r */
    DG_STEP_DIFFER,       /* r, s */
    DG_STEP_KINDS
} dg_step_kind;

enum { DG_STEP_TERMS = 7 };

struct dg_step {
    dg_step *next;
    dg_step_kind kind;
    char sign; /* + - * / ^, or 0 */
    ptrdiff_t place;
    int64_t count;
    dg_tally tally;
    dg_digits term[DG_STEP_TERMS];
};

#endif
