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
        } else if (is_one_of(*p, "+-/;pP") || *p == *syntax->point ||
                   starts_with(span_between(p, span_end(text)), span_of("\u2212"))) {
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

/* ---- The twin on words */

static size_t significant_bytes(const dg_word *x)
{
    return (dg_wide_bit_length((dg_wide)x->units) + 7) / 8;
}

/* The bytes of a text that is only whole bytes, and 0 for any other. */
DG_INLINE size_t count_bytes(const dg_syntax *syntax, size_t each, dg_span text, const dg_word *x)
{
    const dg_base *const base = syntax->base;
    size_t others = 0, colons = 0, zeros = 0;
    for (size_t i = 0; i < text.length; i++)
        others += !dg_is_digit(base, text.start[i]);
    for (size_t i = 0; each == 1 && i < text.length; i++)
        colons += text.start[i] == syntax->colon;
    if (others != colons || x->places || x->units < 0)
        return 0;
    if (each)
        return each == 1                  ? colons + 1
               : text.length & (each - 1) ? 0
                                          : text.length >> __builtin_ctzll(each);
    while (zeros < text.length && text.start[zeros] == *base->glyph)
        zeros++;
    return zeros + significant_bytes(x);
}

/* The digits of the words are written first, and then copied behind themselves with their zeros. */
size_t bytes_write_words(const dg_syntax *from, const dg_word_writer *writer, batch *b,
                         size_t index, size_t count)
{
    enum { MOST_ZEROS = 32, MOST_TEXT = MOST_ZEROS + DG_WORD_BYTES };
    const dg_base *const to = writer->style.base;
    const size_t each_read = digits_of_byte(from->base), each = digits_of_byte(to);
    const dg_word *const words = &b->results.words[index];
    size_t *const ends = &b->starts[index + 1], start = b->spelt.length, i = 0;
    char zeros[MOST_ZEROS];
    for (size_t k = 0; k < sizeof zeros; k++)
        zeros[k] = (char)(each == 1 && k % 2 ? writer->style.colon : *to->glyph);
    count = writer->is_plain ? dg_words_write(writer, words, count, &b->spelt, ends) : 0;
    char *const copy = dg_buffer_reserve(&b->spelt, (count + 1) * MOST_TEXT);
    size_t length = 0;
    for (size_t at = start; copy && i < count; i++) {
        const size_t bytes = count_bytes(from, each_read, b->texts[index + i], &words[i]);
        const size_t spelt = ends[i] - at, used = dg_max(significant_bytes(&words[i]), 1);
        const size_t lacking = each > 1 ? bytes * each + 1 - spelt : (bytes - used) << each;
        if (!bytes || lacking > MOST_ZEROS)
            break;
        memcpy(copy + length, zeros, MOST_ZEROS);
        memcpy(copy + length + lacking, b->spelt.data + at, spelt);
        at = ends[i];
        ends[i] = start + (length += lacking + spelt);
    }
    if (length)
        memmove(b->spelt.data + start, copy, length);
    b->spelt.length = start + length;
    return i;
}
