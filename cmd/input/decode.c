#include "input/decode.h"

#include "system/utf8.h"

static const struct {
    dg_span bytes;
    encoding encoding;
} marks[] = {
    {{"\xEF\xBB\xBF", 3}, BYTES}, {{"\xFF\xFE", 2}, UTF16_LITTLE}, {{"\xFE\xFF", 2}, UTF16_BIG}};

/* ASCII in UTF-16 has a NUL in every other byte. */
static bool looks_like_utf16(const dg_buffer *start)
{
    const char *const b = start->data;
    return start->length >= 4 && !b[0] != !b[1] && !b[0] == !b[2] && !b[1] == !b[3];
}

/* Decides, unless the bytes so far may yet become a mark. Returns the length of the mark. */
static size_t read_mark(decoder *d, bool ended)
{
    for (size_t i = 0; i < DG_COUNT(marks); i++) {
        const dg_span mark = marks[i].bytes;
        if (memcmp(d->waiting.data, mark.start, dg_min(d->waiting.length, mark.length)) != 0)
            continue;
        if (d->waiting.length >= mark.length) {
            d->encoding = marks[i].encoding;
            return mark.length;
        }
        if (!ended)
            return 0;
    }
    d->encoding = BYTES;
    if (looks_like_utf16(&d->waiting))
        d->fault =
            "this looks like UTF-16 without a byte-order mark; "
            "convert it with iconv -f UTF-16LE -t UTF-8 (or UTF-16BE)";
    return 0;
}

static uint32_t unit_at(const decoder *d, size_t at)
{
    const bool big = d->encoding == UTF16_BIG;
    return (uint32_t)(uint8_t)d->waiting.data[at + !big] << 8 | (uint8_t)d->waiting.data[at + big];
}

/* Converts the whole characters from `*at` on, steps over them and returns the end of `out`. */
static char *convert(decoder *d, size_t *at, char *out)
{
    enum { HIGH = 0xD800 >> 10, LOW = 0xDC00 >> 10 };
    for (; *at + 2 <= d->waiting.length; *at += 2) {
        uint32_t code = unit_at(d, *at);
        if (code >> 10 == HIGH && *at + 4 > d->waiting.length)
            break;
        if (code >> 10 == HIGH && unit_at(d, *at + 2) >> 10 == LOW) {
            *at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(d, *at) & 0x3FF));
        } else if (code >> 10 == HIGH || code >> 10 == LOW) {
            d->fault = "broken UTF-16: half of a surrogate pair";
            break;
        }
        out = utf8_encode(out, code);
    }
    return out;
}

bool decode(decoder *d, dg_buffer *text, size_t start)
{
    if (d->encoding == BYTES)
        return true;
    const bool ended = text->length == start;
    if (!dg_buffer_append(&d->waiting, text->data + start, text->length - start))
        return false;
    text->length = start;
    size_t used = d->encoding == UNDECIDED ? read_mark(d, ended) : 0;
    if (d->encoding == UNDECIDED || d->fault)
        return true;
    if (d->encoding == BYTES)
        return dg_buffer_append(text, d->waiting.data + used, d->waiting.length - used);
    char *const out = dg_buffer_reserve(text, 2 * d->waiting.length);
    if (!out)
        return false;
    text->length = (size_t)(convert(d, &used, out) - text->data);
    d->waiting.length -= used;
    memmove(d->waiting.data, d->waiting.data + used, d->waiting.length);
    if (ended && d->waiting.length && !d->fault)
        d->fault = "broken UTF-16: the input ends inside a character";
    return true;
}
