#include "system/utf8.h"

static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000}; /* by length */

size_t utf8_decode(dg_span text, uint32_t *code)
{
    if (!text.length)
        return 0;
    const uint8_t lead = (uint8_t)text.start[0];
    const size_t length = 8 - dg_bit_length((uint8_t)~lead);
    *code = lead & 0x7FU >> length;
    if (length == 0)
        return 1;
    if (length == 1 || length > 4 || length > text.length)
        return 0;
    for (size_t i = 1; i < length; i++) {
        const uint8_t next = (uint8_t)text.start[i];
        if (next >> 6 != 2)
            return 0;
        *code = *code << 6 | (next & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code < least_code[length] || *code > 0x10FFFF || surrogate ? 0 : length;
}

size_t utf8_or_legacy(dg_span text, uint32_t *code)
{
    /* The bytes from 0x80 on, as far as they differ from Latin-1. */
    static const uint16_t windows[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    const size_t length = utf8_decode(text, code);
    const uint8_t byte = (uint8_t)*text.start;
    if (!length)
        *code = byte - 0x80U < DG_COUNT(windows) ? windows[byte - 0x80] : byte;
    return dg_max(length, 1);
}

size_t utf8_last_length(dg_span text)
{
    uint32_t code;
    size_t length = 1;
    while (length < dg_min(text.length, 4) && (text.start[text.length - length] & 0xC0) == 0x80)
        length++;
    return length > 1 && utf8_decode(span_after(text, text.length - length), &code) == length
               ? length
               : 1;
}

char *utf8_encode(char *out, uint32_t code)
{
    uint32_t length = 1;
    while (length < 4 && code >= least_code[length + 1])
        length++;
    for (uint32_t i = length - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3F));
    out[0] = (char)(length == 1 ? code : (0xFF00U >> length) | code);
    return out + length;
}
