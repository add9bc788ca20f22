/* The number that is written 11...1. Adding it raises every digit of a numeral by one, which is all
 * that parts the balanced and the bijective notation from the ordinary one. */
#ifndef DG_REPUNIT_H
#define DG_REPUNIT_H

#include "num/word.h"
#include "text/syntax.h"

dg_value dg_repunit(dg_work *w, const dg_radix *radix, size_t digits);

/* Reads an integer whose digits are each worth `shift` more than usual, and which fits a word. */
DG_INLINE bool dg_read_shifted(const dg_base *base, int size, int shift, dg_span text,
                               dg_word *word)
{
    const bool minus = text.length && *text.start == '-';
    if (text.length == minus)
        return false;
    dg_signed_wide units = 0;
    for (size_t i = minus; i < text.length; i++) {
        const uint8_t digit = base->worth[(uint8_t)text.start[i]];
        if (digit == DG_NO_DIGIT)
            return false;
        units = size * units + (digit + shift);
    }
    *word = (dg_word){minus ? -units : units, 0};
    return true;
}

#endif
