#include "text/run.h"

#include "text/negative.h"
#include "text/vector/runs.h"

#include <string.h>

bool dg_scan_mark(dg_scanner *s, const char *mark)
{
    if (s->p == s->end || *s->p != *mark || dg_is_digit(s->base, *mark))
        return false;
    const size_t length = strlen(mark);
    if ((size_t)(s->end - s->p) < length || memcmp(s->p, mark, length) != 0)
        return false;
    s->p += length;
    return true;
}

bool dg_scan_sign(dg_scanner *s)
{
    return !dg_scan_mark(s, "+") && (dg_scan_mark(s, "-") || dg_scan_mark(s, "\u2212"));
}

size_t dg_space_length(dg_span text)
{
    static const char *const spaces[] = {" ", "\u00a0", "\u2007", "\u202f", "\xa0"};
    for (size_t i = 0; i < DG_COUNT(spaces); i++) {
        const size_t length = strlen(spaces[i]);
        if (text.length >= length && memcmp(text.start, spaces[i], length) == 0)
            return length;
    }
    return 0;
}

/* Whether the next mark starts a place, and so cannot be a separator. */
static bool ends_place(const dg_scanner *s)
{
    return dg_has_colons(s->syntax->base) &&
           (*s->p == s->colon || (*s->p == '-' && dg_allows_hyphen(s)));
}

/* After a digit: steps over a separator if another digit follows it. */
static bool skip_separator(dg_scanner *s)
{
    const char *const separator = s->syntax->separator, *const start = s->p;
    if (s->p == s->end || ends_place(s))
        return false;
    if (separator && *separator == ' ')
        s->p += dg_space_length((dg_span){s->p, (size_t)(s->end - s->p)});
    else if (separator)
        dg_scan_mark(s, separator);
    if (s->p == start && *s->syntax->point != '_')
        dg_scan_mark(s, "_");
    if (s->p == start && *s->syntax->point != '-' && dg_allows_hyphen(s))
        dg_scan_mark(s, "-");
    if (s->p == s->end || !dg_is_digit(s->base, *s->p))
        s->p = start;
    return s->p != start;
}

/* The digits of a run, copied only if separators part them. */
static dg_span gather_characters(dg_scanner *s)
{
    const char *const start = s->p;
    s->p = dg_skip_digits(s->base, start, s->end);
    size_t count = (size_t)(s->p - start);
    if (!count || !skip_separator(s))
        return (dg_span){start, count};
    char *const copy = dg_take(s->w, (size_t)(s->end - start), 1);
    if (!copy)
        return (dg_span){start, 0};
    memcpy(copy, start, count);
    do {
        while (s->p < s->end && dg_is_digit(s->base, *s->p))
            copy[count++] = *s->p++;
    } while (skip_separator(s));
    return (dg_span){copy, count};
}

/* One digit of colon notation, which starts here. */
static uint32_t scan_decimal(dg_scanner *s)
{
    const char *const start = s->p;
    const uint64_t size = s->base->radix.base;
    uint64_t digit = 0;
    do {
        for (; s->p < s->end && dg_is_digit(s->base, *s->p) && digit < size; s->p++)
            digit = 10 * digit + (uint64_t)(*s->p - '0');
    } while (digit < size && skip_separator(s));
    if (digit >= size) {
        dg_refuse(s, dg_base_value(s->base) == 60
                         ? "a digit is not less than the base; for times and angles, whose first "
                           "place may be larger, use the base hms"
                         : "a digit is not less than the base");
        s->p = start;
    }
    return (uint32_t)digit;
}

/* The kernel looks back, so it starts after a few digits, and again if it has stopped. */
static size_t gather_values(dg_scanner *s, void *digits)
{
    enum { KERNEL_EVERY = 16 };
    const dg_run_kernel *const kernel = dg_run_kernel_for(s->base, (size_t)(s->end - s->p));
    uint8_t *const bytes = digits;
    size_t count = 0;
    for (size_t i = 1; dg_ok(s->w) && s->p < s->end && dg_is_digit(s->base, *s->p); i++) {
        if (kernel->gather && i % KERNEL_EVERY == 3)
            count += kernel->gather(s->base, s->colon, &s->p, s->end, bytes + count);
        const uint32_t digit = scan_decimal(s);
        if (dg_digit_size(s->base) == 1)
            bytes[count++] = (uint8_t)digit;
        else
            ((uint32_t *)digits)[count++] = digit;
        if (s->end - s->p < 2 || *s->p != s->colon || !dg_is_digit(s->base, s->p[1]))
            break;
        s->p++;
    }
    return count;
}

static dg_span gather_digits(dg_scanner *s)
{
    enum { SPARE = 9 };
    if (s->base->notation != DG_COLONS)
        return gather_characters(s);
    void *const values = dg_take(s->w, (size_t)(s->end - s->p) / 2 + SPARE, dg_digit_size(s->base));
    return (dg_span){values, values ? gather_values(s, values) : 0};
}

dg_run dg_scan_run(dg_scanner *s)
{
    const dg_base *const base = s->base;
    const dg_span digits = gather_digits(s);
    size_t zeros = 0;
    while (zeros < digits.length && !dg_digit_at(base, digits.start, zeros))
        zeros++;
    const size_t count = digits.length - zeros, length = dg_ceil_div(count, base->radix.digits);
    dg_limb *const limbs = dg_take(s->w, length, sizeof *limbs);
    if (!limbs || !count)
        return (dg_run){dg_value_zero(&base->radix), digits.length, zeros};
    dg_pack(base, limbs, digits.start + zeros * dg_digit_size(base), count);
    return (dg_run){dg_unbias(base, limbs, length), digits.length, zeros};
}
