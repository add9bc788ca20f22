#include "text/short.h"

#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"

/* x = x scale + digits, unless that might not fit. */
DG_INLINE bool push_digits(dg_signed_wide *x, int64_t scale, int64_t digits)
{
    const dg_wide magnitude = (dg_wide)(*x ^ *x >> 127);
    if (dg_wide_bit_length(magnitude) + dg_bit_length((uint64_t)(scale < 0 ? -scale : scale)) > 126)
        return false;
    *x = *x * scale + digits;
    return true;
}

/* These two push a run of digits, count them, and return its end, or NULL. */
typedef const char *run_reader(const dg_syntax *syntax, const char *p, const char *end,
                               dg_signed_wide *x, size_t *count);

DG_INLINE const char *read_colons(const dg_syntax *syntax, const char *p, const char *end,
                                  dg_signed_wide *x, size_t *count)
{
    const dg_base *const base = syntax->base;
    for (*count = 1;; p++, ++*count) {
        const char *const start = p;
        uint64_t digit = 0;
        for (; p < end && dg_is_digit(base, *p) && digit < base->radix.base; p++)
            digit = 10 * digit + (uint64_t)(*p - '0');
        if (p == start || digit >= base->radix.base ||
            !push_digits(x, dg_base_value(base), (int64_t)digit))
            return NULL;
        if (p == end || *p != syntax->colon)
            return p;
    }
}

/* A limb's worth of digits gathers in one machine word. */
DG_INLINE const char *read_characters(const dg_syntax *syntax, const char *p, const char *end,
                                      dg_signed_wide *x, size_t *count)
{
    const dg_base *const base = syntax->base;
    const int64_t size = dg_base_value(base);
    const char *const start = p;
    do {
        const char *const stop = p + dg_min((size_t)(end - p), base->radix.digits);
        int64_t digits = 0, scale = 1;
        for (; p < stop && dg_is_digit(base, *p); p++, scale *= size)
            digits = digits * size + base->worth[(uint8_t)*p];
        if (!push_digits(x, scale, digits))
            return NULL;
    } while (p < end && dg_is_digit(base, *p));
    *count = (size_t)(p - start);
    return p;
}

DG_INLINE bool read_with(run_reader *read_run, const dg_syntax *syntax, dg_span text, dg_word *word)
{
    const dg_base *const base = syntax->base;
    const char *const end = text.start + text.length;
    const bool minus = *text.start == '-' && !dg_is_digit(base, '-');
    dg_signed_wide units = 0;
    size_t whole = 0, places = 0;
    const char *p = read_run(syntax, text.start + minus, end, &units, &whole);
    if (p && p < end && *p && *p == (base->notation == DG_COLONS ? ';' : dg_plain_point(syntax)))
        p = read_run(syntax, p + 1, end, &units, &places);
    if (p != end || !(whole + places))
        return false;
    *word = (dg_word){minus != (base->negative && places % 2) ? -units : units, (uint32_t)places};
    return true;
}

bool dg_word_read(const dg_syntax *syntax, dg_span text, dg_word *word)
{
    const dg_base *const base = syntax->base;
    if (!text.length || text.length > DG_WORD_PLACES)
        return false;
    switch (base->notation) {
    case DG_MIXED:
        return dg_mixed_read(syntax, text, word);
    case DG_BALANCED:
        return dg_balanced_read(syntax, text, word);
    case DG_BIJECTIVE:
        return dg_bijective_read(syntax, text, word);
    case DG_COLONS:
        return read_with(read_colons, syntax, text, word);
    default:
        return text.length * (dg_bit_length(base->radix.base) - 1) <= DG_WORD_DIGITS &&
               read_with(read_characters, syntax, text, word);
    }
}

/* A text that is too long for a kernel is read by it in two parts: the last limb's worth, which may
 * hold the point, and the rest. */
static void read_in_parts(dg_short_kernel kernel, const dg_syntax *syntax, const dg_span *texts,
                          size_t count, dg_word *words, uint8_t *unread)
{
    enum { ROUND = 32 };
    const dg_radix *const radix = &syntax->base->radix;
    dg_span parts[2 * ROUND];
    dg_word halves[2 * ROUND];
    uint8_t left[2 * ROUND];
    size_t cells[ROUND], waiting = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t high = texts[i].length - radix->digits;
        if (unread[i] && texts[i].length > kernel.longest && high <= kernel.longest) {
            parts[2 * waiting] = (dg_span){texts[i].start, high};
            parts[2 * waiting + 1] = (dg_span){texts[i].start + high, radix->digits};
            cells[waiting++] = i;
        }
        if (!waiting || (waiting < ROUND && i < count - 1))
            continue;
        kernel.read(syntax, parts, 2 * waiting, halves, left);
        for (size_t k = 0; k < waiting; k++) {
            const dg_span *const text = &texts[cells[k]];
            const char *const cut = parts[2 * k + 1].start;
            dg_wide x = dg_word_magnitude(&halves[2 * k]);
            unread[cells[k]] =
                left[2 * k] || left[2 * k + 1] || halves[2 * k].places ||
                !dg_is_digit(syntax->base, cut[-1]) || !dg_is_digit(syntax->base, *cut) ||
                !dg_is_digit(syntax->base, text->start[text->length - 1]) ||
                !dg_wide_multiply(&x, halves[2 * k + 1].places ? radix->limb.value / radix->base
                                                               : radix->limb.value) ||
                (x += (dg_wide)halves[2 * k + 1].units) >> 127;
            dg_word_set(&words[cells[k]], x, *text->start == '-', halves[2 * k + 1].places);
        }
        waiting = 0;
    }
}

size_t dg_words_read(const dg_syntax *syntax, const dg_span *texts, size_t count, dg_word *words,
                     uint8_t *unread)
{
    const dg_short_kernel kernel = dg_short_kernel_for(syntax->base, count);
    if (kernel.read && kernel.read(syntax, texts, count, words, unread))
        return 0;
    if (kernel.read && kernel.longest >= syntax->base->radix.digits)
        read_in_parts(kernel, syntax, texts, count, words, unread);
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        if (!kernel.read || (unread[i] && texts[i].length > kernel.longest))
            unread[i] = !dg_word_read(syntax, texts[i], &words[i]);
        left += unread[i];
    }
    return left;
}
