#include "compute/patterns.h"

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

static bool is_binary(const dg_base *base)
{
    return !base->negative && digit_bits(&base->radix);
}

/* A prefix such as 0x gives a number a base of its own. */
static bool reads_pattern(const context *c, const pattern *p)
{
    const compute_settings *const s = c->settings;
    if (p->kind == NO_PATTERN || !s->layout->syntax->any_prefix)
        return p->kind != NO_PATTERN && is_binary(s->in);
    const char *digit = c->text->start, *const end = span_end(*c->text);
    while (digit < end && !is_decimal_digit(*digit))
        digit++;
    return dg_prefix_at(s->layout->syntax, span_between(digit, end)) != NULL;
}

static bool writes_pattern(const context *c, const pattern *p)
{
    return p->kind != NO_PATTERN && is_binary(c->settings->out);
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
    if (writes_pattern(c, p) && p->kind == TWOS_COMPLEMENT)
        x = twos_complement(c, x, p->bits);
    else if (writes_pattern(c, p))
        x = dg_value_from(c->work, dg_value_to_ieee(c->work, x, (uint32_t)p->bits, p->float_mode),
                          &c->settings->out->radix);
    return p->swaps && !reads_pattern(c, p) ? swapped(c, x, p->bits) : x;
}

static bool swap_word(dg_word *x, size_t bits)
{
    if (bits > 64 || x->places || (dg_wide)x->units >> bits)
        return false;
    x->units = __builtin_bswap64((uint64_t)x->units) >> (64 - bits);
    return true;
}

bool pattern_decode_word(const context *c, const pattern *p, dg_word *x)
{
    if (!reads_pattern(c, p))
        return true;
    if (p->kind != TWOS_COMPLEMENT || p->bits > MOST_WORD_BITS || x->places ||
        (dg_wide)x->units >> p->bits || (p->swaps && !swap_word(x, p->bits)))
        return false;
    x->units -= (x->units >> (p->bits - 1)) << p->bits;
    return true;
}

bool pattern_encode_word(const context *c, const pattern *p, dg_word *x)
{
    if (writes_pattern(c, p)) {
        if (p->kind != TWOS_COMPLEMENT || p->bits > MOST_WORD_BITS || x->places ||
            (dg_wide)((x->units >> (p->bits - 1)) + 1) > 1)
            return false;
        x->units &= ((dg_signed_wide)1 << p->bits) - 1;
    }
    return !p->swaps || reads_pattern(c, p) || swap_word(x, p->bits);
}
