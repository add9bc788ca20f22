#include "scan/words.h"

static bool is_in_word(char c)
{
    return is_decimal_digit(c) || is_ascii_letter((uint8_t)c) || c == '_';
}

size_t words_size(dg_span text, size_t *searched)
{
    size_t size = text.length;
    while (size > *searched && (is_in_word(text.start[size - 1]) || text.start[size - 1] == '.'))
        size--;
    if (size > *searched)
        return size;
    *searched = text.length;
    return 0;
}

/* Whether what follows a point goes on with the number, as in 0x1.8 and C's 0x1.fp3. */
static bool is_fraction(const dg_base *base, const char *start, const char *end)
{
    const char *p = start;
    while (p < end && dg_is_digit(base, *p))
        p++;
    const bool has_exponent = (*p | ('a' - 'A')) == 'p' && is_one_of(p[1], "+-0123456789");
    return is_decimal_digit(*start) || has_exponent || (p > start && !is_in_word(*p));
}

/* The end of the integer that the word at p is, or NULL. */
static const char *end_of_integer(const dg_syntax *syntax, const char *p, const char *end)
{
    const dg_base *const base = dg_prefix_at(syntax, span_between(p, end));
    if (!base || !dg_is_digit(base, p[2]))
        return NULL;
    for (p += 3; p < end && (dg_is_digit(base, *p) || (*p == '_' && dg_is_digit(base, p[1])));)
        p++;
    return p < end && (is_in_word(*p) || (*p == '.' && is_fraction(base, p + 1, end))) ? NULL : p;
}

/* The top bit of each byte that is 0. */
static uint64_t zero_bytes(uint64_t bytes)
{
    return ~(((bytes & each_byte(0x7F)) + each_byte(0x7F)) | bytes) & each_byte(0x80);
}

/* The next integer, or an empty span at the end. It starts with 0 and a letter, which has bit 6. */
static dg_span find_integer(const dg_syntax *syntax, const char *p, const char *end)
{
    for (; p < end; p += 8) {
        uint64_t starts = zero_bytes(dg_load64(p) ^ each_byte('0')) & dg_load64(p + 1) << 1;
        for (; starts; starts &= starts - 1) {
            const char *const start = p + __builtin_ctzll(starts) / 8;
            const char *const stop =
                start < end && !is_in_word(start[-1]) ? end_of_integer(syntax, start, end) : NULL;
            if (stop)
                return span_between(start, stop);
        }
    }
    return (dg_span){end, 0};
}

static uint64_t count_newlines(const char *p, const char *end)
{
    uint64_t count = 0;
    for (; end - p >= 8; p += 8)
        count += (zero_bytes(dg_load64(p) ^ each_byte('\n')) >> 7) * each_byte(1) >> 56;
    for (; p < end; p++)
        count += *p == '\n';
    return count;
}

size_t words_scan(const dg_syntax *syntax, dg_span text, batch *b)
{
    const char *const end = span_end(text);
    dg_span word = find_integer(syntax, text.start, end);
    batch_start(b, 1);
    if (word.start > text.start)
        batch_add_row(b, span_between(text.start, word.start), ROW_BLANK);
    for (; word.length && b->rows < BATCH_ROWS; b->rows++) {
        const dg_span next = find_integer(syntax, span_end(word), end);
        b->row_texts[b->rows] = span_between(word.start, next.start);
        b->fields[b->rows] = b->replaced[b->rows] = word;
        word = next;
    }
    b->lines = count_newlines(text.start, word.start);
    return (size_t)(word.start - text.start);
}
