/* A base and the characters that are its digits. */
#ifndef DG_BASE_H
#define DG_BASE_H

#include "num/round.h"

enum { DG_NO_DIGIT = 255, DG_MOST_SIZES = 32, DG_DEFAULT_MAX_DIGITS = 250000000 };

typedef enum {
    DG_STANDARD, /* 0-9a-z */
    DG_ALPHABET, /* any other characters, one to a digit */
    DG_COLONS,   /* digit values in decimal, between colons */
    DG_MIXED,    /* places of given sizes, between colons; the radix is decimal (mixed.h) */
    DG_BALANCED, /* T, 0 and 1 (balanced.h) */
    DG_BIJECTIVE /* A to Z, and no zero (bijective.h) */
} dg_notation;

/* The places of a mixed base after the first, which has no size. */
typedef struct {
    size_t count;
    size_t length; /* of their text, with a colon before each */
    dg_limb sizes[DG_MOST_SIZES];
    uint8_t widths[DG_MOST_SIZES];
} dg_mixed;

struct dg_base {
    dg_radix radix;
    dg_divisor digit; /* the base, to divide by */
    bool negative;
    bool hyphens; /* may stand between digits, or in a mixed base after the first place */
    dg_notation notation;
    size_t max_digits;
    dg_limb odd_places; /* in a negative base, the limb with the top digit in each odd place */
    char glyph[96];     /* by digit value; where there are colons, these two describe 0-9 */
    uint8_t worth[256]; /* by character, or DG_NO_DIGIT */
    dg_mixed mixed;
};

/* Returns NULL, or a static text that says what is wrong with the name. */
const char *dg_base_parse(dg_base *base, const char *name, size_t max_digits);

/* The base that the letter of a prefix such as 0x stands for, or NULL. It has no limit. */
const dg_base *dg_base_of_prefix(char letter);
char dg_base_prefix(const dg_base *base); /* that letter, or 0 */
const dg_base *dg_base_decimal(void);

static inline bool dg_is_digit(const dg_base *base, char c)
{
    return base->worth[(uint8_t)c] != DG_NO_DIGIT;
}

static inline int64_t dg_base_value(const dg_base *base)
{
    return base->negative ? -(int64_t)base->radix.base : (int64_t)base->radix.base;
}

static inline bool dg_is_standard(const dg_base *base, int64_t value)
{
    return base->notation == DG_STANDARD && dg_base_value(base) == value;
}

/* Whether a numeral is a row of the digits 0 to |B| - 1. The textbook methods, and all code that
 * goes between text and words or limbs by the radix alone, are only for such bases. */
static inline bool dg_has_plain_digits(const dg_base *base)
{
    return base->notation <= DG_COLONS;
}

/* Whether there are places after a point, to read, to write and to round to. */
static inline bool dg_has_places(const dg_base *base)
{
    return base->notation != DG_BALANCED && base->notation != DG_BIJECTIVE;
}

static inline bool dg_has_colons(const dg_base *base)
{
    return base->notation == DG_COLONS || base->notation == DG_MIXED;
}

static inline dg_grid dg_base_grid(const dg_base *base, size_t places, dg_rounding mode)
{
    return (dg_grid){&base->radix, base->negative, places, mode, 0, 0, base->max_digits};
}

#endif
