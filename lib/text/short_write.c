/* Words are written in two passes over a round of them. The first spells the digits of each at the
 * end of a slot. The second copies them out, and adds the sign, the point and all that a style asks
 * for. Plain integers need no second pass, as a kernel can pack them. */
#include "text/short.h"

#include "limb/bytes.h"
#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"
#include "text/pack.h"

enum { MOST_WIDTH = 128, MARKS = 12 /* sign, prefix, point, exponent, newline */, STEP = 32 };

static uint32_t decimal_width(uint64_t x)
{
    uint32_t width = 1;
    for (; x >= 10; x /= 10)
        width++;
    return width;
}

void dg_word_writer_init(dg_word_writer *writer, const dg_style *style, const dg_grid *grid)
{
    const dg_base *const base = style->base;
    const uint64_t size = base->radix.base;
    const bool colons = base->notation == DG_COLONS;
    *writer = (dg_word_writer){
        .style = *style,
        .keeps_zeros = grid && !style->sci,
        .significant = grid ? grid->significant : 0,
        .is_usable = style->width <= MOST_WIDTH && style->places <= DG_WORD_PLACES &&
                     !dg_is_digit(base, '-') && !(style->sci && (style->group || style->width)),
        .is_plain = !style->width && !style->group && !style->prefix && !style->sci && !style->pad,
        .has_point = !style->ratio && dg_has_places(base) && !dg_is_digit(base, style->point) &&
                     !(style->group && *style->group_mark == style->point),
        .mark_length = style->group ? strlen(style->group_mark) : 0,
        .chunk_digits = 8};
    while (writer->chunk_digits > base->radix.digits)
        writer->chunk_digits /= 2;
    writer->is_usable &= base->max_digits >= DG_SHORT_LEAST_LIMIT &&
                         writer->significant <= DG_WORD_PLACES && !(style->sci && style->ratio);
    const size_t each = colons ? decimal_width(size - 1) + 1 : 1 + writer->mark_length;
    writer->most_bytes = DG_SHORT_LEAST_LIMIT * each + MARKS;
    writer->chunk = dg_divisor_of(dg_limb_pow(size, writer->chunk_digits));
    for (uint32_t i = 1; base->negative && i < writer->chunk_digits; i += 2)
        writer->chunk_bias += (size - 1) * dg_limb_pow(size, i);
}

/* The integer whose digits are those of a word. Only in a negative base has it a sign. */
DG_INLINE dg_signed_wide numeral_of(const dg_base *base, const dg_word *word)
{
    return (base->negative ? word->places % 2 : word->units < 0) ? -word->units : word->units;
}

/* Takes the lowest chunk off a numeral, and returns its flipped digits as a fraction of 2^64, as
 * dg_split_limb() does. */
DG_INLINE uint64_t take_chunk(const dg_word_writer *writer, dg_signed_wide *x)
{
    const dg_divisor d = writer->chunk;
    const dg_signed_wide sign = *x >> 127;
    uint64_t rem;
    *x = (dg_signed_wide)dg_divide_any((dg_wide)(*x ^ sign), d, &rem) ^ sign;
    rem = (sign ? d.value - 1 - rem : rem) + writer->chunk_bias;
    if (rem >= d.value) {
        rem -= d.value;
        ++*x;
    }
    if (writer->chunk_digits == 1) /* the next place has the other sign */
        *x = writer->style.base->negative ? -*x : *x;
    return (dg_divide((dg_wide)rem << 62, d, &rem) + 1) << 2;
}

/* The next digit of such a fraction, which stands in `place`. */
DG_INLINE uint32_t take_digit(const dg_base *base, uint64_t *fraction, size_t place)
{
    const dg_wide product = (dg_wide)*fraction * base->radix.base;
    *fraction = (uint64_t)product;
    return dg_flip(base, (uint32_t)(product >> 64), place);
}

/* The portable twin of a kernel's `spell`, for one word in a base of characters. */
static size_t spell(const dg_word_writer *writer, const dg_word *word, char *end)
{
    const dg_base *const base = writer->style.base;
    const char zero = base->glyph[0];
    char *p = end;
    memset(end - DG_SLOT_ZEROS, zero, DG_SLOT_ZEROS);
    dg_signed_wide x = numeral_of(base, word);
    uint64_t eight;
    do {
        uint64_t fraction = take_chunk(writer, &x);
        eight = 0;
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++)
            eight |= (uint64_t)(uint8_t)base->glyph[take_digit(base, &fraction, 7 - i)] << 8 * i;
        dg_store64(p -= 8, eight);
    } while (x);
    const uint64_t used = (eight ^ UINT64_MAX / 255 * (uint8_t)zero) | (uint64_t)1 << 56;
    return (size_t)(end - p) - (size_t)__builtin_ctzll(used) / 8;
}

/* May read and write up to STEP bytes too many. */
DG_INLINE char *copy(char *out, const char *from, size_t count)
{
    memcpy(out, from, STEP);
    if (__builtin_expect(count > STEP, 0))
        memcpy(out, from, count);
    return out + count;
}

static char *copy_groups(const dg_word_writer *writer, char *out, const char *digits, size_t count)
{
    const size_t size = writer->style.group, length = writer->mark_length;
    const size_t first = size < count ? (uint32_t)(count - 1) % (uint32_t)size + 1 : count;
    char mark[4] = {*writer->style.group_mark};
    if (length > 1)
        memcpy(mark, writer->style.group_mark, length);
    out = copy(out, digits, first);
    for (size_t done = first; done < count; done += size) {
        memcpy(out, mark, sizeof mark);
        out = copy(out + length, digits + done, size);
    }
    return out;
}

/* Puts zeros in front of the `count` digits before `end`, until there are `wanted`. */
DG_INLINE size_t fill(char *end, size_t count, size_t wanted, char zero)
{
    if (wanted > DG_SLOT_ZEROS && wanted > count)
        memset(end - wanted, zero, wanted - count);
    return dg_max(count, wanted);
}

/* What a loop needs of a writer for every word, to be kept in registers. */
typedef struct {
    size_t width;
    char zero, point, prefix;
    bool has_sign, keeps_zeros;
} marks;

DG_INLINE marks marks_of(const dg_word_writer *writer)
{
    const dg_style *const style = &writer->style;
    return (marks){dg_max(style->width, 1),
                   *style->base->glyph,
                   style->point,
                   (char)(style->prefix ? dg_base_prefix(style->base) : '\0'),
                   !style->base->negative,
                   writer->keeps_zeros};
}

/* The `count` digits before `end` are those of the word. */
DG_INLINE char *put_word(const dg_word_writer *writer, marks m, char *out, const dg_word *word,
                         char *end, size_t count, bool is_plain)
{
    size_t places = word->places;
    *out = '-';
    out += m.has_sign & (word->units < 0);
    if (is_plain && !places)
        return copy(out, end - count, count);
    count = fill(end, count, places + m.width, m.zero);
    if (!is_plain && m.prefix) {
        *out++ = '0';
        *out++ = m.prefix;
    }
    const char *const point = end - places;
    out = !is_plain && writer->style.group ? copy_groups(writer, out, end - count, count - places)
                                           : copy(out, end - count, count - places);
    while (!m.keeps_zeros && places && point[places - 1] == m.zero)
        places--;
    *out = m.point;
    return copy(out + (places > 0), point, places);
}

static char *put_scientific(const dg_word_writer *writer, char *out, const dg_word *word,
                            const char *end, size_t count)
{
    const int32_t exponent = word->units ? (int32_t)count - 1 - (int32_t)word->places : 0;
    const char *const digits = end - count;
    const size_t least =
        word->units && writer->significant ? writer->significant - 1 : writer->style.places;
    size_t places = count - 1;
    while (places > least && digits[places] == '0')
        places--;
    *out = '-';
    out += word->units < 0;
    *out++ = *digits;
    *out = writer->style.point;
    out = copy(out + (places || least), digits + 1, places);
    for (; places < least; places++)
        *out++ = '0';
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    uint32_t size = (uint32_t)(exponent < 0 ? -exponent : exponent);
    const uint32_t width = decimal_width(size);
    for (uint32_t i = width; i-- > 0; size /= 10)
        out[i] = (char)('0' + size % 10);
    return out + width;
}

static char *put_colons(const dg_word_writer *writer, char *out, const dg_word *word)
{
    const dg_style *const style = &writer->style;
    const dg_base *const base = style->base;
    uint32_t digits[DG_SHORT_LEAST_LIMIT], *end = digits + DG_COUNT(digits), *first = end;
    for (dg_signed_wide x = numeral_of(base, word); x;) {
        uint64_t fraction = take_chunk(writer, &x);
        first -= writer->chunk_digits;
        for (size_t i = 0; i < writer->chunk_digits; i++)
            first[i] = take_digit(base, &fraction, writer->chunk_digits - 1 - i);
    }
    const uint32_t *const point = end - word->places;
    const uint32_t *const lowest = point - dg_max(style->width, 1);
    while (first < end && !*first)
        first++;
    while (first > lowest)
        *--first = 0;
    while (!writer->keeps_zeros && end > point && end > first && !end[-1])
        end--;
    const dg_spelling later = {base, style->colon,
                               style->pad ? decimal_width(base->radix.base - 1) : 0};
    *out = '-';
    out += word->units < 0 && !base->negative;
    out = dg_spell(&(dg_spelling){base, style->colon, 0}, out, first, 1);
    out = dg_spell(&later, out, first + 1, (size_t)(point - first - 1));
    out[-1] = ';';
    return dg_spell(&later, out, point, (size_t)(end - point)) - 1;
}

/* A word that no kernel has spelt. Returns NULL if it is left to the general writer. */
static char *put_unspelt(const dg_word_writer *writer, char *out, const dg_word *word, char *end)
{
    dg_style style;
    switch (writer->style.base->notation) {
    case DG_MIXED:
        style = writer->style;
        style.places = writer->keeps_zeros ? word->places : 0;
        return dg_mixed_write(&style, out, word);
    case DG_BALANCED:
        return dg_balanced_write(&writer->style, out, word);
    case DG_BIJECTIVE:
        return dg_bijective_write(&writer->style, out, word);
    case DG_COLONS:
        return put_colons(writer, out, word);
    default:
        break;
    }
    const size_t count = spell(writer, word, end);
    return writer->style.sci ? put_scientific(writer, out, word, end, count)
                             : put_word(writer, marks_of(writer), out, word, end, count, false);
}

/* The second pass. `out` has room for all the words. */
DG_INLINE size_t put_round(const dg_word_writer *writer, const dg_word *words, size_t count,
                           dg_slots *slots, dg_buffer *out, size_t *ends, bool is_plain)
{
    size_t i = 0;
    const marks m = marks_of(writer);
    char *const start = out->data, *p = start + out->length;
    for (; i < count; i++) {
        char *const end = dg_slot_end(slots, i), *stop;
        if (!slots->lengths[i])
            stop = put_unspelt(writer, p, &words[i], end);
        else if (!is_plain && writer->style.sci)
            stop = put_scientific(writer, p, &words[i], end, slots->lengths[i]);
        else
            stop = put_word(writer, m, p, &words[i], end, slots->lengths[i], is_plain);
        if (!stop)
            break;
        *stop = '\n';
        p = stop + 1;
        ends[i] = (size_t)(p - start);
    }
    out->length = (size_t)(p - start);
    return i;
}

/* Returns false if the kernel has left a word. */
static bool put_packed(dg_slots *slots, size_t count, dg_buffer *out, size_t *ends)
{
    if (memchr(slots->lengths, 0, count))
        return false;
    size_t end = out->length;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++)
        ends[i] = end += slots->lengths[i] + 1U;
    const size_t size = end - out->length;
    memcpy(out->data + out->length, dg_slot_end(slots, count - 1) + 1 - size, size);
    out->length = end;
    return true;
}

static size_t write_round(const dg_word_writer *writer, dg_short_kernel kernel,
                          const dg_word *words, size_t count, dg_buffer *out, size_t *ends)
{
    dg_slots slots;
    if (!dg_buffer_reserve(out, count * writer->most_bytes + DG_SPELL_SLACK))
        return 0;
    slots.are_packed =
        kernel.spell && writer->is_plain && dg_words_count_whole(words, count) == count;
    if (slots.are_packed) {
        kernel.spell(&writer->style, words, count, &slots);
        if (put_packed(&slots, count, out, ends))
            return count;
        slots.are_packed = false;
    }
    if (kernel.spell)
        kernel.spell(&writer->style, words, count, &slots);
    else
        memset(slots.lengths, 0, sizeof slots.lengths);
    return writer->is_plain ? put_round(writer, words, count, &slots, out, ends, true)
                            : put_round(writer, words, count, &slots, out, ends, false);
}

size_t dg_words_write(const dg_word_writer *writer, const dg_word *words, size_t count,
                      dg_buffer *out, size_t *ends)
{
    const size_t writable = writer->has_point ? count : dg_words_count_whole(words, count);
    size_t done = 0;
    const dg_short_kernel kernel = dg_short_kernel_for(writer->style.base, writable);
    for (bool goes_on = writer->is_usable; goes_on && done < writable;) {
        const size_t round = dg_min(writable - done, DG_SLOTS);
        const size_t written = write_round(writer, kernel, words + done, round, out, ends + done);
        goes_on = written == round;
        done += written;
    }
    return done;
}
