#include "text/balanced.h"

#include "text/repunit.h"

enum { WORD_TRITS = 81 }; /* 3^80 < 2^127 < 3^81 / 2 */

dg_value dg_balanced_value(dg_work *w, dg_value packed, size_t count)
{
    return dg_value_sub(w, packed, dg_repunit(w, dg_value_radix(packed), count));
}

/* n digits reach (3^n - 1) / 2. */
size_t dg_balanced_length(dg_work *w, dg_value x)
{
    return dg_max(dg_nat_digits(dg_nat_add(w, x.top, x.top)), 1);
}

dg_numeral dg_balanced_numeral(dg_work *w, dg_value x, size_t width)
{
    const size_t count = dg_max(dg_balanced_length(w, x), width);
    const dg_nat packed = dg_value_add(w, x, dg_repunit(w, dg_value_radix(x), count)).top;
    return (dg_numeral){packed.limbs, packed.length, count};
}

bool dg_balanced_read(const dg_syntax *syntax, dg_span text, dg_word *word)
{
    return text.length < WORD_TRITS && dg_read_shifted(syntax->base, 3, -1, text, word);
}

/* Puts the three digits of `index` - 13, or of its negative, before `end`. */
static char *put_triple(char *end, uint64_t index, bool minus)
{
    static const char triples[] =
        "TTTTT0TT1T0TT00T01T1TT10T11"
        "0TT0T00T100T00000101T010011"
        "1TT1T01T110T10010111T110111";
    return memcpy(end - 3, triples + 3 * (minus ? 26 - index : index), 3);
}

char *dg_balanced_write(const dg_style *style, char *out, const dg_word *word)
{
    if (word->places || style->places || style->group || style->width > WORD_TRITS)
        return NULL;
    const bool minus = word->units < 0;
    char digits[WORD_TRITS], *const end = digits + sizeof digits, *p = end;
    memset(digits, '0', sizeof digits);
    dg_wide wide = dg_word_magnitude(word);
    for (; wide >> 63; wide = (wide + 13) / 27)
        p = put_triple(p, (uint64_t)((wide + 13) % 27), minus);
    for (uint64_t x = (uint64_t)wide; x; x = (x + 13) / 27)
        p = put_triple(p, (x + 13) % 27, minus);
    while (p < end && *p == '0')
        p++;
    const size_t length = dg_max(dg_max((size_t)(end - p), style->width), 1);
    memcpy(out, end - length, length);
    return out + length;
}
