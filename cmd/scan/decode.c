#include "scan/decode.h"

#include "batch/layout.h"
#include "system/utf8.h"

static const struct {
    dg_span bytes;
    encoding encoding;
} marks[] = {{{"\xEF\xBB\xBF", 3}, BYTES},
             {{"\xFF\xFE\0\0", 4}, UTF32},
             {{"\0\0\xFE\xFF", 4}, UTF32},
             {{"\xFF\xFE", 2}, UTF16_LITTLE},
             {{"\xFE\xFF", 2}, UTF16_BIG}};

static const char utf16_fault[] =
    "this looks like UTF-16 without a byte-order mark; "
    "convert it with iconv -f UTF-16LE -t UTF-8 (or UTF-16BE)";
static const char utf32_fault[] =
    "this looks like UTF-32; convert it with iconv -f UTF-32 -t UTF-8 (without a byte-order mark, "
    "UTF-32LE or UTF-32BE)";

static bool is_ascii_text(uint64_t unit)
{
    return (unit >= ' ' && unit <= '~') || unit == '\t' || unit == '\n' || unit == '\r';
}

/* Whether the recent bytes end in two ASCII characters of so many bits, in either byte order. */
static bool ends_in_wide_ascii(uint64_t recent, uint32_t bits, bool needs_line_end)
{
    const uint64_t mask = ((uint64_t)1 << bits) - 1, last = recent & mask;
    const uint64_t before = recent >> bits & mask;
    const uint32_t shift = last & 255 ? 0 : bits - 8;
    return !((last | before) & ~((uint64_t)255 << shift)) && is_ascii_text(last >> shift) &&
           is_ascii_text(before >> shift) &&
           (!needs_line_end || is_line_end((char)(last >> shift)) ||
            is_line_end((char)(before >> shift)));
}

static const char *wide_fault(uint64_t recent, bool needs_line_end)
{
    if (ends_in_wide_ascii(recent, 16, needs_line_end))
        return utf16_fault;
    return ends_in_wide_ascii(recent, 32, needs_line_end) ? utf32_fault : NULL;
}

/* Wide text may start with anything, but a number in it stands beside another ASCII character or is
 * all there is. A digit right before a line end speaks for narrow text, in which a field may hold
 * NULs. It is no proof: those two bytes are also a Japanese bracket. Returns how many of the bytes
 * come before a fault. */
static size_t watch(decoder *d, dg_span bytes)
{
    enum { MOST_WATCHED = 64 << 10 };
    const size_t count = dg_min(bytes.length, MOST_WATCHED - d->watched);
    const bool lacks_nul = count > 16 && !memchr(bytes.start, '\0', count);
    uint64_t recent = d->watched ? d->recent : UINT64_MAX;
    for (size_t i = 0; i < count; i++) {
        if (lacks_nul && d->seems_narrow && i)
            i = dg_max(i, count - 8);
        const char byte = bytes.start[i], before = (char)(recent & 255);
        recent = recent << 8 | (uint8_t)byte;
        d->seems_narrow |= is_line_end(byte) && is_decimal_digit(before);
        d->fault = !byte || !before ? wide_fault(recent, d->seems_narrow) : NULL;
        if (d->fault)
            return i;
    }
    d->recent = recent;
    d->watched += (uint32_t)count;
    if (!bytes.length && (d->watched == 2 || d->watched == 4)) {
        const uint32_t bits = 8 * d->watched;
        const uint64_t only = recent & (((uint64_t)1 << bits) - 1);
        d->fault = wide_fault(only << bits | only, false);
    }
    return bytes.length;
}

/* Decides, unless the bytes so far may yet become a mark. Returns the length of the mark. A
 * fault in these first bytes refuses them all, as they are likely to be wide too. */
static size_t read_mark(decoder *d, bool ended)
{
    for (size_t i = 0; i < DG_COUNT(marks); i++) {
        const dg_span mark = marks[i].bytes;
        if (memcmp(d->waiting.data, mark.start, dg_min(d->waiting.length, mark.length)) != 0)
            continue;
        if (d->waiting.length >= mark.length) {
            d->encoding = marks[i].encoding;
            d->fault = d->encoding == UTF32 ? utf32_fault : NULL;
            return mark.length;
        }
        if (!ended)
            return 0;
    }
    d->encoding = BYTES;
    watch(d, (dg_span){d->waiting.data, d->waiting.length});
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
    if (d->encoding == BYTES) {
        text->length = start + watch(d, (dg_span){text->data + start, text->length - start});
        return true;
    }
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
