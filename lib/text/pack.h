/* Between runs of digits and limbs. In a negative base the limbs hold flipped digits (negative.h).
 */
#ifndef DG_PACK_H
#define DG_PACK_H

#include "text/negative.h"

/* The first character from p on that is no digit, or `end`. */
const char *dg_skip_digits(const dg_base *base, const char *p, const char *end);

/* Fills count / base->radix.digits limbs, rounded up, from `count` digits of one character each. */
void dg_pack(const dg_base *base, dg_limb *limbs, const char *text, size_t count);

/* The same from digits' values. */
void dg_pack_values(const dg_base *base, dg_limb *limbs, const uint32_t *digits, size_t count);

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

/* Spells the places of a numeral from `high` - 1 down to `low`. */
char *dg_unpack(const dg_spelling *spelling, char *out, dg_numeral x, size_t high, size_t low);

#endif
