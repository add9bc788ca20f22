#include "compute/patterns.h"

#include "compute/arithmetic.h"
#include "nat/binary.h"
#include "num/ieee.h"

enum { MOST_WORD_BITS = 120 };

/* Bits to a digit, or 0. */
static uint32_t digit_bits(const dg_radix *radix)
{
    return radix->base & (radix->base - 1) ? 0 : dg_bit_length(radix->base) - 1;
}

size_t pattern_width(const dg_base *base, size_t bits)
{
    const uint32_t each =
        base->negative || !dg_has_plain_digits(base) ? 0 : digit_bits(&base->radix);
    return each ? dg_ceil_div(bits, each) : 0;
}

/* A prefix gives a number a base of its own. But C's 0x1.8p3 spells out a value. */
static bool has_prefixed_pattern(const context *c)
{
    const char *digit = c->text->start, *const end = span_end(*c->text);
    digit += *digit == '-'; /* which is a toss-up */
    while (digit < end && !is_decimal_digit(*digit))
        digit++;
    const dg_span text = span_between(digit, end);
    return dg_prefix_at(c->settings->layout->syntax, text) && !span_holds(text, span_of("p")) &&
           !span_holds(text, span_of("P"));
}

DG_INLINE bool reads_pattern(const context *c, const pattern *p)
{
    return p->is_read || (p->kind != NO_PATTERN && c->settings->layout->syntax->any_prefix &&
                          has_prefixed_pattern(c));
}

/* 2^bits, in a radix that is a power of two. */
static dg_value power(dg_work *w, const dg_radix *radix, size_t bits)
{
    const uint32_t each = (uint32_t)dg_max(digit_bits(radix), 1);
    return dg_value_shift(w, dg_value_from(w, (int64_t)1 << bits % each, radix), bits / each, 0);
}

/* An integer of so many bits, in a radix that is a power of two. */
static dg_value as_bits(context *c, dg_value x, size_t bits)
{
    dg_work *const w = c->work;
    x = dg_value_integer(w, x);
    if (!digit_bits(dg_value_radix(x)))
        x = dg_value_rebase(w, x, &dg_binary);
    if (x.negative || dg_value_cmp(w, power(w, dg_value_radix(x), bits), x) <= 0)
        refuse(&c->ws, "out of range: not a pattern of %zu bits", bits);
    return x;
}

static dg_value swapped(context *c, dg_value x, size_t bits)
{
    size_t count;
    x = as_bits(c, x, bits);
    const uint8_t *const bytes = dg_nat_to_bytes(c->work, x.top, &count);
    uint8_t *const reversed = dg_take(c->work, bits / 8, 1);
    if (!reversed)
        return x;
    for (size_t i = 0; i < bits / 8; i++)
        reversed[i] = i < count ? bytes[count - 1 - i] : 0;
    return dg_value_of(dg_nat_from_bytes(c->work, reversed, bits / 8, dg_value_radix(x)), false);
}

dg_value pattern_decode(context *c, const pattern *p, dg_value x)
{
    dg_work *const w = c->work;
    if (!reads_pattern(c, p))
        return x;
    x = p->swaps ? swapped(c, x, p->bits) : as_bits(c, x, p->bits);
    const dg_radix *const radix = dg_value_radix(x);
    uint64_t bits = 0;
    if (p->kind == FLOATING_POINT && dg_nat_fits(x.top, &bits))
        return dg_value_from_ieee(w, bits, (uint32_t)p->bits,
                                  c->hand ? radix : &c->settings->out->radix);
    if (dg_value_cmp(w, power(w, radix, p->bits - 1), x) <= 0)
        x = dg_value_sub(w, x, power(w, radix, p->bits));
    if (c->hand)
        dg_hand_from_twos(w, c->hand, x, p->bits);
    return x;
}

static dg_value twos_complement(context *c, dg_value x, size_t bits)
{
    dg_work *const w = c->work;
    const dg_radix *const radix = &c->settings->out->radix;
    x = dg_value_rebase(w, dg_value_integer(w, x), radix);
    const dg_value half = power(w, radix, bits - 1);
    if (dg_value_cmp(w, half, x) <= 0 || dg_value_cmp(w, dg_value_neg(half), x) > 0)
        refuse(&c->ws, "out of range for %zu-bit two's complement", bits);
    if (c->hand)
        dg_hand_to_twos(w, c->hand, x, c->settings->out, bits);
    return x.negative ? dg_value_add(w, power(w, radix, bits), x) : x;
}

dg_value pattern_encode(context *c, const pattern *p, dg_value x)
{
    if (p->is_written && p->kind == TWOS_COMPLEMENT)
        x = twos_complement(c, x, p->bits);
    else if (p->is_written)
        x = dg_value_from(c->work, dg_value_to_ieee(c->work, x, (uint32_t)p->bits, p->float_mode),
                          &c->settings->out->radix);
    return p->swaps && !reads_pattern(c, p) ? swapped(c, x, p->bits) : x;
}

/* ---- The twins on words */

DG_INLINE bool is_word_of(const dg_word *x, size_t bits)
{
    return bits <= MOST_WORD_BITS && !x->places && !((dg_wide)x->units >> bits);
}

DG_INLINE bool swap_word(dg_word *x, size_t bits)
{
    if (bits > 64 || !is_word_of(x, bits))
        return false;
    x->units = __builtin_bswap64((uint64_t)x->units) >> (64 - bits);
    return true;
}

DG_INLINE bool convert_integer(const context *c, const pattern *p, bool is_pattern, dg_word *x)
{
    if (is_pattern)
        x->units -= (x->units >> (p->bits - 1)) << p->bits;
    if (!word_result(c, x, x))
        return false;
    if (!p->is_written)
        return true;
    if (p->bits > MOST_WORD_BITS || x->places || (dg_wide)((x->units >> (p->bits - 1)) + 1) > 1)
        return false;
    x->units &= ((dg_signed_wide)1 << p->bits) - 1;
    return true;
}

/* A pattern that is read and written stays as it is, but for the sign of zero. */
DG_INLINE bool convert_float(const context *c, const pattern *p, bool is_pattern, dg_word *x)
{
    const uint32_t bits = (uint32_t)p->bits;
    uint64_t written;
    dg_word top, bottom;
    if (is_pattern)
        return dg_word_from_ieee(&top, &bottom, (uint64_t)x->units, bits) &&
               (p->is_written ? top.units != 0 : word_quotient(c, &top, &bottom, x));
    if (!dg_word_to_ieee(&written, x, c->settings->words.from, bits, p->float_mode))
        return false;
    *x = (dg_word){written, 0};
    return true;
}

bool pattern_convert_word(const context *c, const pattern *p, const dg_word *x, dg_word *result)
{
    const bool is_pattern = reads_pattern(c, p);
    dg_word y;
    dg_word_copy(&y, x);
    if ((is_pattern && !(p->swaps ? swap_word(&y, p->bits) : is_word_of(&y, p->bits))) ||
        !(p->kind == FLOATING_POINT ? convert_float(c, p, is_pattern, &y)
                                    : convert_integer(c, p, is_pattern, &y)) ||
        (p->swaps && !is_pattern && !swap_word(&y, p->bits)))
        return false;
    dg_word_copy(result, &y);
    return true;
}
