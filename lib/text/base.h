/* A base and the characters that are its digits. */
#ifndef DG_BASE_H
#define DG_BASE_H

#include "num/round.h"

enum { DG_NO_DIGIT = 255, DG_DEFAULT_MAX_DIGITS = 250000000 };

typedef enum {
    DG_STANDARD, /* 0-9a-z */
    DG_ALPHABET, /* any other characters, one to a digit */
    DG_COLONS    /* digit values in decimal, between colons */
} dg_notation;

struct dg_base {
    dg_radix radix;
    dg_divisor digit; /* the base, to divide by */
    bool negative;
    dg_notation notation;
    size_t max_digits;
    dg_limb odd_places; /* in a negative base, the limb with the top digit in each odd place */
    char glyph[96];     /* by digit value; with DG_COLONS these two describe 0-9 */
    uint8_t worth[256]; /* by character, or DG_NO_DIGIT */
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

static inline dg_grid dg_base_grid(const dg_base *base, size_t places, dg_rounding mode)
{
    return (dg_grid){&base->radix, base->negative, places, mode, 0, 0, base->max_digits};
}

#endif
