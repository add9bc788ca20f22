#include "format/bytes.h"

#include "nat/binary.h"
#include "text/write.h"

static bool is_base58(const dg_base *base)
{
    return base->notation == DG_ALPHABET && base->radix.base == 58 && *base->glyph == '1';
}

/* 0 for base58. */
static size_t digits_of_byte(const dg_base *base)
{
    if (dg_is_standard(base, 2) || dg_is_standard(base, 16))
        return base->radix.base == 2 ? 8 : 2;
    return base->notation == DG_COLONS && dg_base_value(base) == 256;
}

bool bytes_suit(const dg_base *base)
{
    return is_base58(base) || digits_of_byte(base);
}

/* Counts all digits, or in base58 the zeros in front. */
static size_t count_digits(workspace *ws, const dg_syntax *syntax, dg_span text)
{
    const dg_base *const base = syntax->base;
    const bool has_colons = base->notation == DG_COLONS;
    size_t count = has_colons;
    bool counts = true;
    for (const char *p = text.start + (dg_prefix_at(syntax, text) ? 2 : 0); p < span_end(text);
         p++) {
        const bool parts_digits = (has_colons && *p == syntax->colon) ||
                                  (syntax->separator && *p == *syntax->separator && p > text.start);
        if (dg_is_digit(base, *p)) {
            counts &= !is_base58(base) || *p == *base->glyph;
            count += counts && !has_colons;
        } else if (parts_digits) {
            count += has_colons && *p == syntax->colon;
        } else if (is_one_of(*p, "+-/;pP") || *p == *syntax->point) {
            refuse(ws, "a string of bytes has no sign, point or ratio");
        }
    }
    return count;
}

size_t bytes_width(workspace *ws, const dg_syntax *from, dg_span text, dg_value x,
                   const dg_base *to)
{
    const size_t each = digits_of_byte(from->base), digits = count_digits(ws, from, text);
    size_t significant = 0;
    if (x.negative)
        refuse(ws, "a string of bytes has no sign");
    if (each && digits % each)
        refuse(ws, "not whole bytes: each takes %zu digits", each);
    if (!each || is_base58(to))
        dg_nat_to_bytes(&ws->work, x.top, &significant);
    const size_t bytes = each ? digits / each : digits + significant;
    if (!workspace_ok(ws) || !is_base58(to))
        return bytes * digits_of_byte(to);
    return bytes - significant + (significant ? dg_text_length(&ws->work, to, x) : 0);
}
