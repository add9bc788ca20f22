#include "text/bijective.h"

#include "text/repunit.h"

enum { LETTERS = 26, WORD_LETTERS = 28 }; /* 26^27 < 2^127 < 26^28 */

dg_value dg_bijective_value(dg_work *w, dg_value packed, size_t count)
{
    return dg_value_add(w, packed, dg_repunit(w, dg_value_radix(packed), count));
}

/* The least number of n digits is (26^n - 1) / 25. */
size_t dg_bijective_length(dg_work *w, dg_nat x)
{
    const dg_nat scaled = dg_nat_add(w, dg_nat_mul_word(w, x, LETTERS - 1), dg_nat_one(x.radix));
    return dg_max(dg_nat_digits(scaled), 1) - 1;
}

dg_numeral dg_bijective_numeral(dg_work *w, dg_nat x, size_t width)
{
    const size_t count = dg_bijective_length(w, x);
    if (!count)
        dg_fail_because(w, DG_UNWRITABLE, "zero cannot be written in bijective26, where A is 1");
    if (count < width)
        dg_fail_because(w, DG_UNWRITABLE, "bijective26 has no zero to fill a width with");
    const dg_nat packed = dg_nat_sub(w, x, dg_repunit(w, x.radix, count).top);
    return (dg_numeral){packed.limbs, packed.length, count};
}

bool dg_bijective_read(const dg_syntax *syntax, dg_span text, dg_word *word)
{
    return text.length < WORD_LETTERS && dg_read_shifted(syntax->base, LETTERS, 1, text, word);
}

char *dg_bijective_write(const dg_style *style, char *out, const dg_word *word)
{
    if (!word->units || word->places || style->places || style->group || style->width > 1)
        return NULL;
    char digits[WORD_LETTERS], *const end = digits + sizeof digits, *p = end;
    dg_wide wide = dg_word_magnitude(word);
    for (; wide >> 64; wide = (wide - 1) / LETTERS)
        *--p = (char)('A' + (wide - 1) % LETTERS);
    for (uint64_t x = (uint64_t)wide; x; x = (x - 1) / LETTERS)
        *--p = (char)('A' + (x - 1) % LETTERS);
    *out = '-';
    out += word->units < 0;
    memcpy(out, p, (size_t)(end - p));
    return out + (end - p);
}
