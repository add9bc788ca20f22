/* Between runs of digits and limbs. In a negative base the digits are flipped (bias.h). */
#ifndef DG_PACK_H
#define DG_PACK_H

#include "text/bias.h"

/* The first character from p on that is no digit, or `end`. */
const char *dg_skip_digits(const dg_base *base, const char *p, const char *end);

/* Colon notation is read into the values of its digits first: bytes if those fit, else uint32_t. */
static inline size_t dg_digit_size(const dg_base *base)
{
    return base->radix.base <= 256 ? 1 : sizeof(uint32_t);
}

/* Digit i of a run, which is such values or else text. */
static inline uint32_t dg_digit_at(const dg_base *base, const void *digits, size_t i)
{
    if (base->notation != DG_COLONS)
        return base->worth[((const uint8_t *)digits)[i]];
    return dg_digit_size(base) == 1 ? ((const uint8_t *)digits)[i] : ((const uint32_t *)digits)[i];
}

/* Fills count / base->radix.digits limbs, rounded up, from a run of `count` digits. */
void dg_pack(const dg_base *base, dg_limb *limbs, const void *digits, size_t count);

/* The digits of the limb at `index`, highest first. */
void dg_split_limb(const dg_base *base, dg_limb limb, size_t index, uint32_t *digits);

/* How digits are spelt. In colon notation each is followed by `colon`, and has at least `width`
 * characters. */
typedef struct {
    const dg_base *base;
    char colon;
    uint32_t width;
} dg_spelling;

/* Writing may scribble on this many bytes past the end that it returns. */
enum { DG_SPELL_SLACK = 64 };

char *dg_spell(const dg_spelling *spelling, char *out, const uint32_t *digits, size_t count);

/* The flipped digits of an integer's numeral; every limb past `length` is that of the bias. */
typedef struct {
    const dg_limb *limbs;
    size_t length;
    size_t digits; /* without leading zeros */
} dg_numeral;

/* Spells the places of a numeral from `high` - 1 down to `low`. */
char *dg_unpack(const dg_spelling *spelling, char *out, dg_numeral x, size_t high, size_t low);

#endif
