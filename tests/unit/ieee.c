/* Patterns and exact values. A format's numbers are in the order of their patterns, so rounding is
 * checked between neighbours; the C library gives a second opinion on 32 and 64 bits. */
#include "num/ieee.h"
#include "support/support.h"
#include "support/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint32_t fraction_of(uint32_t bits)
{
    if (bits == 16)
        return 10;
    return bits == 32 ? 23 : 52;
}

static uint64_t sign_of(uint32_t bits)
{
    return (uint64_t)1 << (bits - 1);
}

static uint64_t infinity_of(uint32_t bits)
{
    return sign_of(bits) - ((uint64_t)1 << fraction_of(bits));
}

/* From the definition. The infinity counts as the next power of two. */
static dg_value slow_value(dg_work *w, uint64_t pattern, uint32_t bits, const dg_radix *radix)
{
    const uint32_t fraction = fraction_of(bits);
    const int64_t bias = (int64_t)(infinity_of(bits) >> fraction) / 2;
    const int64_t field = (int64_t)(pattern % sign_of(bits) >> fraction), one = INT64_C(1)
                                                                                << fraction;
    const int64_t m = (int64_t)(pattern % (uint64_t)one) + (field ? one : 0);
    const dg_value e = dg_value_from(w, (field ? field : 1) - bias - fraction, radix);
    const dg_value power = dg_value_pow(w, dg_value_from(w, 2, radix), e, radix, SIZE_MAX);
    return dg_value_mul(w, dg_value_from(w, pattern & sign_of(bits) ? -m : m, radix), power);
}

/* An overflow gives the infinity. */
static uint64_t pattern_of(dg_work *w, dg_value x, uint32_t bits, dg_rounding mode)
{
    const dg_mark mark = w->top;
    CHECK(dg_ok(w));
    const uint64_t pattern = dg_value_to_ieee(w, x, bits, mode);
    if (dg_ok(w)) {
        CHECK(pattern % sign_of(bits) < infinity_of(bits));
        return pattern;
    }
    CHECK(w->status == DG_TOO_LARGE);
    dg_work_retry(w, mark);
    return infinity_of(bits) | (x.negative ? sign_of(bits) : 0);
}

static void check_both_ways(dg_work *w, uint64_t pattern, uint32_t bits, const dg_radix *radix)
{
    const dg_mark mark = w->top;
    const uint64_t magnitude = pattern % sign_of(bits);
    const dg_value x = dg_value_from_ieee(w, pattern, bits, radix);
    if (magnitude >= infinity_of(bits)) {
        CHECK(w->status == DG_BAD_NUMBER);
        CHECK(strstr(w->cause, magnitude == infinity_of(bits) ? "infinity" : "NaN"));
    } else {
        CHECK(is_same_value(w, x, slow_value(w, pattern, bits, radix)));
        CHECK(radix->base % 2 || !x.bottom.length);
        CHECK(pattern_of(w, x, bits, (dg_rounding)below(DG_AWAY + 1)) == (magnitude ? pattern : 0));
    }
    dg_work_retry(w, mark);
}

static void every_half(dg_work *w)
{
    for (uint64_t pattern = 0; pattern <= UINT16_MAX; pattern++) {
        begin_case(__func__, pattern);
        check_both_ways(w, pattern, 16, &dg_base_decimal()->radix);
    }
}

/* Finite, and often subnormal, near 1, or the last of its exponent or of all. */
static uint64_t random_pattern(uint32_t bits)
{
    const uint64_t one = (uint64_t)1 << fraction_of(bits), fields = infinity_of(bits) / one;
    const uint64_t usual[] = {0, 1, fields / 2, fields / 2 + 9, fields - 1};
    const uint64_t field = one_in(2) ? below(fields) : PICK(usual);
    const uint64_t fraction = random_digit(one);
    const uint64_t pattern = (one_in(2) ? sign_of(bits) : 0) | field * one | fraction;
    note("pattern %llx of %u bits", (unsigned long long)pattern, (unsigned)bits);
    return pattern;
}

/* From the pattern's value, `eighths` of the way to the next from zero, and then a nudge further.
 */
static dg_value between(dg_work *w, uint64_t pattern, uint32_t bits, const dg_radix *radix,
                        int64_t eighths, int64_t nudge)
{
    const dg_value x = slow_value(w, pattern, bits, radix);
    const dg_value gap = dg_value_sub(w, slow_value(w, pattern + 1, bits, radix), x);
    const dg_value part =
        dg_value_div(w, dg_value_from(w, eighths, radix), dg_value_from(w, 8, radix));
    const dg_value little = dg_value_shift(w, dg_value_from(w, nudge, radix), 0, 4 + below(40));
    return dg_value_add(w, x, dg_value_mul(w, gap, dg_value_add(w, part, little)));
}

static void modes_choose_a_neighbour(dg_work *w)
{
    const uint32_t bits = 16U << below(3);
    const dg_radix *const radix = random_radix(w);
    const uint64_t p = random_pattern(bits);
    const int64_t eighths = one_in(2) ? 4 : 1 + (int64_t)below(7), nudge = (int64_t)below(3) - 1;
    const dg_value x = between(w, p, bits, radix, eighths, nudge);
    const int64_t past_half = eighths == 4 ? nudge : eighths - 4;
    const bool further[] = {
        [DG_NEAREST] = past_half >= 0, [DG_EVEN] = past_half ? past_half > 0 : p % 2 == 1,
        [DG_FLOOR] = x.negative,       [DG_CEIL] = !x.negative,
        [DG_EUCLID] = x.negative,      [DG_AWAY] = true};
    check_both_ways(w, p, bits, radix);
    for (dg_rounding mode = DG_NEAREST; mode <= DG_AWAY; mode++)
        CHECK(pattern_of(w, x, bits, mode) == p + further[mode]);
}

/* musl misrounds some halfway subnormals, so only glibc is a reference for subnormals. */
static bool is_as_read(uint64_t ours, uint64_t theirs, uint32_t bits)
{
#ifdef __GLIBC__
    (void)bits;
#else
    const uint32_t exponent_bits = bits == 32 ? 8 : 11;
    if (!((ours | theirs) << (65 - bits) >> (64 - exponent_bits)))
        return true;
#endif
    return ours == theirs;
}

static void check_text(dg_work *w, const dg_base *decimal, const char *text)
{
    const dg_syntax syntax = dg_syntax_of(decimal);
    const float single = strtof(text, NULL);
    const double twice = strtod(text, NULL);
    uint32_t narrow;
    uint64_t wide;
    dg_value x;
    memcpy(&narrow, &single, sizeof narrow);
    memcpy(&wide, &twice, sizeof wide);
    note("%.200s", text);
    CHECK(read_text(w, &syntax, span_of(text), &x) == DG_OK);
    CHECK(is_as_read(pattern_of(w, x, 32, DG_EVEN), narrow, 32));
    CHECK(is_as_read(pattern_of(w, x, 64, DG_EVEN), wide, 64));
}

static void halfway_cases_match_the_c_library(dg_work *w)
{
    const dg_base *const decimal = base_named(w, "10");
    const dg_style style = dg_style_of(decimal);
    const uint32_t bits = 32U << below(2);
    const uint64_t pattern = random_pattern(bits);
    const dg_value x = between(w, pattern, bits, &decimal->radix, 4, (int64_t)below(3) - 1);
    const char *text;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    check_text(w, decimal, text);
}

static void short_decimals_match_the_c_library(dg_work *w)
{
    const uint64_t digits = 1 + below(UINT64_MAX >> below(64));
    const int range = one_in(2) ? 20 : 345;
    const int exponent = one_in(50) ? -200000000 : (int)below(2 * (uint64_t)range) - range;
    char text[64];
    snprintf(text, sizeof text, "%s%llue%d", one_in(2) ? "-" : "", (unsigned long long)digits,
             exponent);
    check_text(w, base_named(w, "10"), text);
}

int main(void)
{
    RUN(every_half, 1);
    RUN(modes_choose_a_neighbour, 4000);
    RUN(halfway_cases_match_the_c_library, 3000);
    RUN(short_decimals_match_the_c_library, 20000);
    return 0;
}
