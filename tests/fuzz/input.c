/* Any bytes as standard input. The first byte chooses the base and the layout, and the second
 * how the rest is split into reads. However it is split, the records and their fields must be those
 * that a plain reader finds in the whole text. Each record also serves as a list of columns, and
 * as text in a message. */
#include "../unit/support/support.h"
#include "scan/columns.h"
#include "scan/fields.h"
#include "scan/source.h"
#include "system/message.h"
#include "text/short.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { MOST_BYTES = 4096, MOST_LIST = 60, MOST_COLUMN = 40 };

static dg_span unread;
static size_t most_per_read;

static ssize_t read_some(void *bytes, size_t most)
{
    const size_t count = dg_min(dg_min(most, unread.length), 1 + below(most_per_read));
    memcpy(bytes, unread.start, count);
    unread = span_between(unread.start + count, span_end(unread));
    return (ssize_t)count;
}

static bool has_at(dg_span text, size_t at, dg_span part)
{
    return part.length && at <= text.length &&
           starts_with((dg_span){text.start + at, text.length - at}, part);
}

/* ---- The plain reader */

static char *put_code(char *out, uint32_t code)
{
    static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    int rest = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[rest] | code >> 6 * rest);
    while (rest--)
        *out++ = (char)(0x80 | (code >> 6 * rest & 0x3F));
    return out;
}

/* The text as far as it can be decoded. `out` has room for twice the bytes. */
static dg_span plain_decode(dg_span bytes, char *out, bool *is_broken)
{
    const bool big = starts_with(bytes, span_of("\xFE\xFF"));
    *is_broken = false;
    if (starts_with(bytes, span_of("\xEF\xBB\xBF")))
        return span_between(bytes.start + 3, span_end(bytes));
    if (!big && !starts_with(bytes, span_of("\xFF\xFE")))
        return bytes;
    const uint8_t *const b = (const uint8_t *)bytes.start;
    char *end = out;
    uint32_t high = 0;
    for (size_t i = 2; i + 1 < bytes.length && !*is_broken; i += 2) {
        const uint32_t unit = big ? 256U * b[i] + b[i + 1] : 256U * b[i + 1] + b[i];
        const bool is_low = unit >= 0xDC00 && unit < 0xE000;
        if (is_low != (high != 0)) {
            *is_broken = true;
        } else if (unit >= 0xD800 && unit < 0xDC00) {
            high = unit;
        } else {
            end = put_code(end, high ? 0x10000 + 1024 * (high - 0xD800) + unit - 0xDC00 : unit);
            high = 0;
        }
    }
    *is_broken |= high || bytes.length % 2;
    return span_between(out, end);
}

/* Whether the last word or field of the line is the start of a number, and a backslash. */
static bool plain_continues(const layout *l, dg_span line)
{
    const dg_base *const base = l->syntax->base;
    if (l->is_strict || !line.length || span_end(line)[-1] != '\\' || dg_is_digit(base, '\\'))
        return false;
    size_t word = 0;
    bool fits = true;
    for (size_t i = 0; i + 1 < line.length; i++) {
        const char c = line.start[i];
        if (has_at(line, i, l->delimiter) || is_blank(l, c)) {
            i += has_at(line, i, l->delimiter) ? l->delimiter.length - 1 : 0;
            word = i + 1;
            fits = true;
        } else if (!dg_is_digit(base, c)) {
            const bool after_digit = i && dg_is_digit(base, line.start[i - 1]);
            fits = fits && c && (strchr("+-./();,_:", c) || (after_digit && strchr("xXoObBeE", c)));
        }
    }
    return fits && word + 1 < line.length;
}

/* The offset of the quote that closes the one at `open`, or the length. */
static size_t closing_quote(dg_span text, size_t open)
{
    size_t i = open + 1;
    while (i < text.length && (text.start[i] != '"' || has_at(text, i, span_of("\"\""))))
        i += text.start[i] == '"' ? 2 : 1;
    return i;
}

static size_t after_padding(const layout *l, dg_span text, size_t i)
{
    while (i < text.length && is_blank(l, text.start[i]) && !has_at(text, i, l->delimiter))
        i++;
    return i;
}

/* The offset of the quote that opens the field at `start` of a record, or the length. */
static size_t opening_quote(const layout *l, dg_span text, size_t start)
{
    start = start ? start : text.length - without_byte_order_mark(text).length;
    const size_t open = after_padding(l, text, start);
    if (!l->has_quotes || !has_at(text, open, span_of("\"")))
        return text.length;
    const size_t close = closing_quote(text, open), after = after_padding(l, text, close + 1);
    bool is_padded =
        close < text.length && (after == text.length || is_line_end(text.start[after]) ||
                                has_at(text, after, l->delimiter));
    for (size_t i = open; i < close; i++)
        is_padded &= !is_line_end(text.start[i]);
    return open == start || is_padded ? open : text.length;
}

typedef enum { FIELD_START, UNQUOTED, QUOTED, AFTER_QUOTE } quoting;

/* Returns the end of the line that starts at i. */
static size_t walk_line(const layout *l, dg_span text, size_t i, quoting *state)
{
    for (; i < text.length && !is_line_end(text.start[i]); i++) {
        if (*state == FIELD_START && opening_quote(l, text, i) < text.length) {
            i = opening_quote(l, text, i);
            *state = QUOTED;
        } else if (text.start[i] == '"' && *state >= QUOTED) {
            *state = *state == QUOTED ? AFTER_QUOTE : QUOTED;
        } else if (*state != QUOTED && has_at(text, i, l->delimiter)) {
            *state = FIELD_START;
            i += l->delimiter.length - 1;
        } else if (*state != QUOTED) {
            *state = UNQUOTED;
        }
    }
    return i;
}

/* The record that a text starts with, a byte at a time. */
static record plain_record(const layout *l, dg_span text)
{
    quoting state = FIELD_START;
    record r = {0};
    for (;;) {
        const size_t i = walk_line(l, text, r.size, &state);
        const dg_span line = {text.start + r.size, i - r.size};
        r.text = (dg_span){text.start, i};
        r.size = i + (i < text.length) + has_at(text, i, span_of("\r\n"));
        if (++r.lines == 1 && holds_nothing(l, line))
            return r;
        r.unclosed = state == QUOTED;
        if (r.size == text.length || (state != QUOTED && !plain_continues(l, line)))
            return r;
        state = state == QUOTED ? QUOTED : UNQUOTED;
    }
}

/* ---- Fields */

static void check_words(const layout *l, dg_span text, const field_list *fields)
{
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++) {
        const size_t start = i;
        while (i < text.length && !is_blank(l, text.start[i]))
            i++;
        if (i == start)
            continue;
        CHECK(count < fields->count);
        const field *const f = &fields->at[count++];
        CHECK(f->whole.start == text.start + start && f->whole.length == i - start);
        CHECK(span_equals(f->text, f->whole) && !f->quoted && !f->stray);
    }
    CHECK(count == fields->count);
}

static void check_delimited(const layout *l, const record *r, const field_list *fields)
{
    const dg_span text = r->text;
    size_t count = 0;
    for (size_t i = 0; i <= text.length; i += l->delimiter.length) {
        const size_t quote = opening_quote(l, text, i);
        const bool quoted = quote < text.length;
        const size_t start = quoted ? quote : i,
                     close = i = quoted ? closing_quote(text, quote) : i;
        while (i < text.length && !has_at(text, i, l->delimiter))
            i++;
        CHECK(count < fields->count);
        const field *const f = &fields->at[count++];
        CHECK(f->whole.start == text.start + start && f->whole.length == i - start);
        CHECK(f->quoted == quoted && f->text.start == f->whole.start + quoted);
        CHECK(span_end(f->text) == text.start + (quoted ? close : i));
        const bool open = quoted && close == text.length;
        CHECK(i < text.length || open == r->unclosed || holds_nothing(l, text));
        CHECK(f->stray ==
              (open ||
               (quoted && trimmed(l, (dg_span){text.start + close + 1, i - close - 1}).length)));
    }
    CHECK(count == fields->count);
}

static void check_fields(const layout *l, const record *r, field_list *fields)
{
    const size_t most = below(4);
    CHECK(fields_split(fields, l, r->text, most));
    const size_t leading = fields->count;
    CHECK(fields_split(fields, l, r->text, SIZE_MAX));
    CHECK(leading == dg_min(most, fields->count));
    if (l->delimiter.length)
        check_delimited(l, r, fields);
    else
        check_words(l, r->text, fields);
}

/* ---- Columns and messages */

/* Whether the item is N, N-M, N-, -M or -, and takes the number in. */
static bool plain_includes(const char *item, size_t number)
{
    const size_t low = strspn(item, "0123456789"), dash = item[low] == '-';
    const size_t high = strspn(item + low + dash, "0123456789");
    const char after = item[low + dash + high];
    if (after && after != ',')
        return false;
    const unsigned long long first = low ? strtoull(item, NULL, 10) : 1;
    if (!dash)
        return number == first;
    return number >= first && (!high || number <= strtoull(item + low + 1, NULL, 10));
}

static bool includes(const column_list *columns, size_t number)
{
    for (const column_range *c = columns->at; c < columns->at + columns->count; c++)
        if (c->first <= number && number <= c->last)
            return true;
    return false;
}

static void check_columns(dg_span text)
{
    char list[MOST_LIST + 1] = {0};
    memcpy(list, text.start, dg_min(text.length, MOST_LIST));
    column_list columns;
    if (columns_parse(&columns, list) == DG_OK) {
        for (size_t number = 1; number <= MOST_COLUMN; number++) {
            bool included = plain_includes(list, number);
            for (const char *p = list; *p; p++)
                included |= *p == ',' && plain_includes(p + 1, number);
            CHECK(includes(&columns, number) == included);
            CHECK(!included || number <= columns.last);
        }
    }
    free(columns.at);
}

static void check_shown(dg_span text)
{
    const shown result = show(text);
    dg_span rest = span_of(result.text);
    CHECK(rest.length >= 2 && *rest.start == '\'' && span_end(rest)[-1] == '\'');
    size_t plain = 0;
    while (plain < dg_min(text.length, SHOWN_BYTES - 1) && text.start[plain] >= ' ' &&
           text.start[plain] <= '~')
        plain++;
    CHECK(has_at(rest, 1, (dg_span){text.start, plain}) || !plain);
    while (rest.length) {
        uint32_t code;
        const size_t length = utf8_decode(rest, &code);
        CHECK(length && code >= ' ' && (code < 0x7F || code > 0x9F));
        rest = span_between(rest.start + length, span_end(rest));
    }
}

/* ---- Records */

/* Returns what is left of the expected text. */
static dg_span check_block(const layout *l, const block *b, dg_span expected, field_list *fields)
{
    const volatile char *const edges[] = {b->text.start - DG_SHORT_PADDING,
                                          span_end(b->text) + DG_SHORT_PADDING - 1};
    if (b->text.length)
        (void)(*edges[0] + *edges[1]); /* for the sanitizer to judge */
    for (dg_span text = b->text; text.length;) {
        CHECK(expected.length);
        const record r = record_first(l, text), plain = plain_record(l, expected);
        uint64_t count = 1;
        CHECK(records_skip(l, text, &count) == r.size && count == 1);
        CHECK(span_equals(r.text, plain.text) && r.lines == plain.lines);
        CHECK(r.unclosed == plain.unclosed);
        /* A block may end between a CR and its LF, which is then dropped. */
        CHECK(r.size == plain.size || (r.size + 1 == plain.size && r.size == text.length));
        check_fields(l, &r, fields);
        check_columns(r.text);
        check_shown(r.text);
        text = span_between(text.start + r.size, span_end(text));
        expected = span_between(expected.start + plain.size, span_end(expected));
    }
    return expected;
}

static void check_input(const layout *l, dg_span bytes)
{
    static char room[2 * MOST_BYTES];
    bool is_broken;
    dg_span expected = plain_decode(bytes, room, &is_broken);
    source s = {.layout = l, .longest = SOURCE_LEAST_LONGEST, .read = read_some};
    block b = {0};
    field_list fields = {0};
    for (unread = bytes; !s.ended;) {
        source_read(&s, &b, 1 + below(2 * most_per_read));
        CHECK(b.text.length || s.ended);
        expected = check_block(l, &b, expected, &fields);
    }
    const bool is_wide = b.fault && (s.decoder.encoding == BYTES || s.decoder.encoding == UTF32);
    CHECK(!is_wide || memchr(bytes.start, 0, bytes.length));
    CHECK(b.fault == (is_broken || is_wide ? INPUT_UNDECODABLE : INPUT_FINE));
    if (is_broken && !is_wide)
        CHECK(span_equals(b.rest, expected));
    if (!b.fault)
        CHECK(!expected.length && b.bytes == bytes.length);
    dg_buffer_free(&fields.store);
    dg_buffer_free(&b.store);
    source_free(&s);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const bases[] = {"10", "16", "60", "digits=0#\\ "};
    static const char *const delimiters[] = {"", ",", "\t", "\xC2\xA6"};
    if (size < 2 || size > MOST_BYTES)
        return 0;
    begin_case("input", data[1]);
    seed_random(data[1]);
    dg_base base;
    CHECK(!dg_base_parse(&base, bases[data[0] % 4], MOST_BYTES));
    const dg_syntax syntax = dg_syntax_of(&base);
    const dg_span delimiter = span_of(delimiters[data[0] / 4 % 4]);
    const layout l = {.syntax = &syntax,
                      .is_delimited = delimiter.length,
                      .delimiter = delimiter,
                      .has_quotes = delimiter.length && !(data[0] & 16),
                      .is_strict = data[0] & 32};
    const size_t sizes[] = {1, 2U + data[1] % 16U, 1 << 20};
    for (size_t i = 0; i < DG_COUNT(sizes); i++) {
        most_per_read = sizes[i];
        check_input(&l, (dg_span){(const char *)data + 2, size - 2});
    }
    return 0;
}
