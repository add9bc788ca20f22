/* The steps that the methods report. The comments name a step's terms in order, and after a
 * semicolon its exact values. A term in brackets may be absent, and then has no base. */
#ifndef DG_STEP_H
#define DG_STEP_H

#include "hand/digit.h"

typedef enum {
    DG_STEP_BREAK,   /* what follows is a new figure */
    DG_STEP_GAP,     /* steps are left out, as the working would be too long */
    DG_STEP_BASE,    /* the work moves to this step's base */
    DG_STEP_EQUALS,  /* ; a value, and the same in another form */
    DG_STEP_RESULT,  /* a, b, c: a `sign` b = c */
    DG_STEP_INSTEAD, /* a, b, c, d: a `sign` b is found from c `sign` d */

    /* Rows of a sum or a product. A row is written down to `place`. */
    DG_STEP_CARRIES,       /* [digit, x: those of that product], in `tally` */
    DG_STEP_CARRIES_BELOW, /* those of the sum above */
    DG_STEP_BORROWS,       /* to be taken from their columns */
    DG_STEP_BORROWS_ADDED, /* in a negative base */
    DG_STEP_OPERAND,       /* x, after `sign` if there is one */
    DG_STEP_RULE,
    DG_STEP_PARTIAL, /* row, x, y: the row is x y, shifted to `place` */
    DG_STEP_SHIFTED, /* row, x, power: the row is x power */

    DG_STEP_AS_SUM,         /* a, b: a `sign` b is found by adding magnitudes */
    DG_STEP_AS_DIFFERENCE,  /* a, b: or by subtracting them */
    DG_STEP_SIGNS_APART,    /* the terms of each sign are added apart */
    DG_STEP_NEGATED,        /* x, -x */
    DG_STEP_BY_NEGATED_SUM, /* a, b: a + b = -(-a - b) */
    DG_STEP_BY_NEGATED,     /* a, b: a - b = -(-a) - b */
    DG_STEP_BY_NEGATING,    /* a, b: a - b = a + (-b) */
    DG_STEP_BY_SHIFT,       /* a, b, c: a - b = a + b + c */
    DG_STEP_NEGATE_SHIFT,   /* a, b: -a = a + b */

    DG_STEP_COLUMN,       /* x, y, [carry in], total, digit, [carry out]: the products in `place` */
    DG_STEP_ACCUMULATING, /* heads the next kind */
    DG_STEP_ACCUMULATE,   /* [u, v], digit, carry, total, new digit, [carry out] */
    DG_STEP_SO_FAR,       /* x, the low digits of y, their product */
    DG_STEP_FRENCH,       /* heads the halves and doubles */
    DG_STEP_DOUBLE,       /* half, double, [the sum so far, if the half is odd] */
    DG_STEP_UNCUT,
    DG_STEP_SPLIT,  /* x, high, power, low: x = high power + low */
    DG_STEP_HIGHS,  /* a, b, a b */
    DG_STEP_LOWS,   /* likewise */
    DG_STEP_SUMS,   /* a, b, c, d, (a + b)(c + d) */
    DG_STEP_MIDDLE, /* a, b, c, a - b - c */

    /* Rows of a long division or root, which bring down digits as they need them. */
    DG_STEP_QUOTIENT, /* q */
    DG_STEP_DIVIDEND, /* a, divisor */
    DG_STEP_ROOT,     /* root: each digit belongs to a pair of places */
    DG_STEP_RADICAND, /* x */
    DG_STEP_REST,     /* what is left */
    DG_STEP_TAKE,     /* row, digit, y: the row is their product, shifted, and is subtracted */
    DG_STEP_ROOT_ROW, /* the same, then [two, z: y = 2 z + digit] */
    DG_STEP_TRIAL,    /* or then u, v, u / v, [that capped], [t, y', u': t y' > u'] */
    DG_STEP_ADD_BACK, /* row, the corrected digit */
    /* Rows of a division that are written in full. */
    DG_STEP_FULL_ROW,    /* row, [x, y: its factors], which is applied with `sign` */
    DG_STEP_FULL_REST,   /* what is left */
    DG_STEP_WITHIN,      /* what is left; its lower and its upper bound */
    DG_STEP_SIGN_CHANGE, /* what is left, q, count, power, q `sign` count power */

    DG_STEP_NORMALISE,    /* factor, a, a factor, d, d factor */
    DG_STEP_UNNORMALISE,  /* r, factor, r / factor */
    DG_STEP_BOUNDS,       /* low, high, 1 - b; low / (1 - b), high / (1 - b) */
    DG_STEP_NONRESTORING, /* heads such a division */
    DG_STEP_HALVING,      /* heads the way down to 0 */
    DG_STEP_HALVE,        /* x, two, half, rest */
    DG_STEP_DOUBLING,     /* heads the way back up */
    DG_STEP_HALF,         /* x, q, d, r, [1, if x is odd], [d, if it was taken from r] */
    DG_STEP_DIVIDED,      /* a, q, d, r: a = q d + r */
    DG_STEP_CORRECTED,    /* the same, with the last digit that the expansion has */
    DG_STEP_REPEATS,      /* the digits so far hold a period */
    DG_STEP_GOES_ON,      /* the expansion is too long to work out */
    DG_STEP_UNENDING,     /* its period is too long to write */
    DG_STEP_RATIO,        /* a, d; a / d */
    DG_STEP_ITERATING,    /* the unit of the last place: heads Newton's table */
    DG_STEP_NEWTON,       /* n: heads the iterates */
    DG_STEP_ITERATE,      /* x, n / x, [their mean] */
    DG_STEP_ROOTED,       /* x, root, two, r: x = root^2 + r */

    /* Rounding. In each pair of kinds the second has `sign` <, = or >. */
    DG_STEP_SCALE,            /* B, n, B^n, x, [two], x B^n or x B^2n */
    DG_STEP_UNSCALE,          /* result, factor; result / factor */
    DG_STEP_UNSCALE_REST,     /* likewise */
    DG_STEP_VALUE_BETWEEN,    /* ; low, high, x */
    DG_STEP_VALUE_HALFWAY,    /* ; their mean, x */
    DG_STEP_QUOTIENT_BETWEEN, /* a, d; low, high */
    DG_STEP_QUOTIENT_HALFWAY, /* a, d; the mean, the mean times d */
    DG_STEP_ROOT_BETWEEN,     /* x, two; low, high */
    DG_STEP_ROOT_HALFWAY,     /* x, two; the mean, its square */
    DG_STEP_ROUNDED,          /* ; what the mode `count` takes */

    DG_STEP_MAGNITUDE,  /* x, |x| */
    DG_STEP_EUCLID,     /* a, q, b, r, [s, first a, t, first b: r = s a + t b] */
    DG_STEP_GCD,        /* g */
    DG_STEP_LCM,        /* a, b, [g], a b / g */
    DG_STEP_BEZOUT,     /* g, s, a, t, b */
    DG_STEP_REDUCE,     /* x, q, m, r: x = q m + r */
    DG_STEP_INVERSE,    /* x, m, inverse, one */
    DG_STEP_BY_INVERSE, /* [x], m: the method has only x to reduce */
    DG_STEP_BITS,       /* n, and n in base 2 */
    DG_STEP_POWER,      /* x, n, [z], [x], z z x, [its residue], [m]: the bit `count` gives x^n */
    DG_STEP_POWER_IS,   /* x, n, x^n, [m] */
    DG_STEP_RECIPROCAL, /* x, n, one, -n */

    /* Changes of base. A digit belongs to the other base than its step does. */
    DG_STEP_SAME_BASE,    /* ; x, which needs no change */
    DG_STEP_SIGN_ASIDE,   /* x, -x */
    DG_STEP_PARTS,        /* x, integer, fraction */
    DG_STEP_DIVIDE,       /* x, q, new base, r, r as its digit */
    DG_STEP_MULTIPLY,     /* f, new base, integer, fraction, the integer as its digit */
    DG_STEP_TAKE_POWER,   /* new base, n, power, x, d, x - d power, d as a digit */
    DG_STEP_OLD_BASE,     /* its 10, and its value */
    DG_STEP_HORNER,       /* x, old base, d, x base + d, d as a digit */
    DG_STEP_ADD_POWER,    /* d, old base, n, power, d power, the sum so far, d as a digit */
    DG_STEP_FRACTION,     /* f, top, bottom: f = top / bottom */
    DG_STEP_JOINED,       /* integer; fraction, their sum */
    DG_STEP_CUT_OFF,      /* ; x, and its first digits */
    DG_STEP_EVEN_AND_ODD, /* x, its even places, its odd places */
    DG_STEP_ODD_NEGATED,  /* heads their difference */
    DG_STEP_FIRST_PERIOD, /* ; the difference, with its first block repeated */
    DG_STEP_AS_INTEGER,   /* n, power; n / power, which is converted by way of n */
    DG_STEP_AS_RATIO,     /* a, d; a / d, which is converted by way of both */
    DG_STEP_FROM_TWOS,    /* pattern, 2^bits, value */
    DG_STEP_TO_TWOS,      /* value, 2^bits, its magnitude */
    DG_STEP_LOWEST_TERMS, /* ; x, and x as a ratio */
    DG_STEP_SCIENTIFIC,   /* b, n; x, x / b^n */
    DG_STEP_BYTES,
    DG_STEP_LENGTH, /* the count of digits */

    DG_STEP_CASTING,     /* m, [m in decimal]: heads the digit sums */
    DG_STEP_ALTERNATING, /* likewise */
    DG_STEP_PRIME,       /* m: heads the residues */
    DG_STEP_DIGIT_SUM,   /* x, sum, residue: the odd places have `sign` */
    DG_STEP_RESIDUE,     /* x, residue */
    DG_STEP_RESIDUES,    /* a, b, [c], r: a `sign` b + c leaves r */
    DG_STEP_AS_PRODUCT,  /* one: a negative power is checked by a product */
    DG_STEP_AGREE,       /* r, r */
    DG_STEP_DIFFER,      /* r, s */
    DG_STEP_REST_FITS,   /* |r|, |d| */
    DG_STEP_REST_EXCESS, /* likewise */
    DG_STEP_KINDS
} dg_step_kind;

enum { DG_STEP_TERMS = 10, DG_STEP_EXACTS = 3 };

struct dg_step {
    const dg_step *next;
    dg_step_kind kind;
    const dg_base *base; /* that the work is in; a term may be in another */
    char sign;
    ptrdiff_t place;
    int64_t count;
    dg_tally tally;
    dg_digits term[DG_STEP_TERMS];
    const dg_exact *exact[DG_STEP_EXACTS];
};

#endif
