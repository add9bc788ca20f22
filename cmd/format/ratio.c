/* The two terms of a ratio are written as words of their own, and then joined. */
#include "format/ratio.h"

enum { ROUND = 64 };

/* Stores the lowest terms of x, if they fit machine words. Each place cancels what the top still
 * has in common with the base. */
DG_INLINE bool split(dg_word *terms, const dg_word *x, uint64_t base)
{
    uint64_t top = (uint64_t)dg_word_magnitude(x), bottom = 1;
    for (uint32_t i = 0; i < x->places; i++) {
        const uint64_t common = base == 10 ? (2 - top % 2) * (top % 5 ? 1 : 5)
                                           : (uint64_t)dg_wide_gcd(top % base, base);
        top /= common;
        if (__builtin_mul_overflow(bottom, (uint32_t)base / (uint32_t)common, &bottom))
            return false;
    }
    dg_word_set(&terms[0], top, x->units < 0, 0);
    dg_word_set(&terms[1], bottom, false, 0);
    return dg_word_is_narrow(x);
}

static size_t write_round(const dg_word_writer *writer, const dg_word *words, size_t count,
                          dg_buffer *out, size_t *ends)
{
    dg_word terms[2 * ROUND];
    size_t firsts[ROUND + 1] = {0}, term_ends[2 * ROUND], start = out->length, i = 0;
    for (; i < count && split(&terms[firsts[i]], &words[i], writer->style.base->radix.base); i++)
        firsts[i + 1] = firsts[i] + 1 + (terms[firsts[i] + 1].units > 1);
    const size_t written = i ? dg_words_write(writer, terms, firsts[i], out, term_ends) : 0;
    while (i && firsts[i] > written)
        i--;
    for (size_t k = 0; k < i; k++) {
        ends[k] = term_ends[firsts[k + 1] - 1];
        out->data[term_ends[firsts[k]] - 1] = '/';
        out->data[ends[k] - 1] = '\n';
    }
    out->length = i ? ends[i - 1] : start;
    return i;
}

size_t ratio_write_words(const dg_word_writer *writer, const dg_word *words, size_t count,
                         dg_buffer *out, size_t *ends)
{
    size_t done = dg_words_write(writer, words, count, out, ends);
    const dg_base *const base = writer->style.base;
    bool goes_on = !dg_is_digit(base, '/') && !base->negative && base->notation != DG_MIXED;
    while (goes_on && done < count) {
        const size_t round = dg_min(count - done, ROUND);
        const size_t written = write_round(writer, words + done, round, out, ends + done);
        goes_on = written == round;
        done += written;
    }
    return done;
}
