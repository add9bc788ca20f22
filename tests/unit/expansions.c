/* Reading and writing, against expansions that are made up digit by digit here. */
#include "support/support.h"
#include "support/text.h"
#include "text/order.h"
#include "text/period.h"

#include <inttypes.h>
#include <stdio.h>

enum { LONGEST_PART = 160, LONGEST_TEXT = 3 * LONGEST_PART * 11 + 8 };

typedef struct {
    uint64_t digits[LONGEST_PART]; /* as they are written */
    size_t count;
} part;

/* whole.fixed(period) */
typedef struct {
    const dg_base *base;
    bool minus;
    part whole, fixed, period;
} expansion;

/* Often a shorter pattern, repeated. */
static part random_part(const dg_base *base, size_t least)
{
    part p = {.count = least + below(one_in(6) ? LONGEST_PART - least : 5)};
    const size_t pattern = one_in(2) ? 1 + below(3) : p.count;
    for (size_t i = 0; i < p.count; i++)
        p.digits[i] = i < pattern ? random_digit(base->radix.base) : p.digits[i - pattern];
    return p;
}

static expansion random_expansion(const dg_base *base)
{
    expansion e = {.base = base, .minus = !base->negative && one_in(3)};
    e.whole = random_part(base, 1);
    e.fixed = random_part(base, 0);
    e.period = random_part(base, 0);
    return e;
}

static char *spell_part(char *p, const dg_base *base, const part *digits)
{
    for (size_t i = 0; i < digits->count; i++) {
        if (base->notation == DG_COLONS)
            p += sprintf(p, "%s%" PRIu64, i ? ":" : "", digits->digits[i]);
        else
            *p++ = base->glyph[digits->digits[i]];
    }
    return p;
}

static void spell(char *p, const expansion *e)
{
    if (e->minus)
        *p++ = '-';
    p = spell_part(p, e->base, &e->whole);
    if (e->fixed.count || e->period.count)
        *p++ = e->base->notation == DG_COLONS ? ';' : '.';
    p = spell_part(p, e->base, &e->fixed);
    if (e->period.count) {
        *p++ = '(';
        p = spell_part(p, e->base, &e->period);
        *p++ = ')';
    }
    *p = '\0';
}

/* By Horner's rule. Also stores b^count. */
static dg_value part_value(dg_work *w, const dg_base *base, const part *p, dg_value *power)
{
    const dg_value b = dg_value_from(w, dg_base_value(base), &base->radix);
    dg_value x = dg_value_from(w, 0, &base->radix);
    *power = dg_value_from(w, 1, &base->radix);
    for (size_t i = 0; i < p->count; i++) {
        x = dg_value_add(w, dg_value_mul(w, x, b), dg_value_from(w, p->digits[i], &base->radix));
        *power = dg_value_mul(w, *power, b);
    }
    return x;
}

static dg_value expansion_value(dg_work *w, const expansion *e)
{
    const dg_value one = dg_value_from(w, 1, &e->base->radix);
    dg_value power, x = part_value(w, e->base, &e->period, &power);
    if (e->period.count)
        x = dg_value_div(w, x, dg_value_sub(w, power, one));
    x = dg_value_add(w, x, part_value(w, e->base, &e->fixed, &power));
    x = dg_value_div(w, x, power);
    x = dg_value_add(w, x, part_value(w, e->base, &e->whole, &power));
    return e->minus ? dg_value_neg(x) : x;
}

static bool repeats_after(const part *p, size_t length)
{
    return p->count % length == 0 &&
           memcmp(p->digits, p->digits + length, (p->count - length) * sizeof *p->digits) == 0;
}

/* Takes the shortest period, starts it as early as it can, and drops needless zeros. */
static void make_canonical(expansion *e)
{
    part *const whole = &e->whole, *const fixed = &e->fixed, *const period = &e->period;
    if (!period->count)
        *period = (part){.count = 1};
    size_t length = 1;
    while (!repeats_after(period, length))
        length++;
    while (fixed->count && fixed->digits[fixed->count - 1] == period->digits[length - 1]) {
        memmove(period->digits + 1, period->digits, (length - 1) * sizeof *period->digits);
        period->digits[0] = fixed->digits[--fixed->count];
    }
    period->count = length == 1 && !period->digits[0] ? 0 : length;
    while (whole->count > 1 && !whole->digits[0])
        memmove(whole->digits, whole->digits + 1, --whole->count * sizeof *whole->digits);
    e->minus = e->minus && (whole->digits[0] || fixed->count || period->count);
}

/* Such as 0.(9) in base 10, and 0.(09) or 1.(90) in base -10. */
static bool has_a_twin(const expansion *e)
{
    const uint64_t top = e->base->radix.base - 1, *const d = e->period.digits;
    return e->base->negative ? e->period.count == 2 && d[0] + d[1] == top && !(d[0] && d[1])
                             : e->period.count == 1 && d[0] == top;
}

static void any_spelling_is_read_and_the_shortest_is_written(dg_work *w)
{
    const dg_base *const base = one_in(8) ? base_named(w, "base58") : random_numeric_base(w);
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_style style = dg_style_of(base);
    expansion e = random_expansion(base);
    char text[LONGEST_TEXT];
    spell(text, &e);
    note("text %.200s", text);
    dg_value x;
    CHECK(read_text(w, &syntax, span_of(text), &x) == DG_OK);
    CHECK(is_same_value(w, x, expansion_value(w, &e)));

    make_canonical(&e);
    spell(text, &e);
    const char *written;
    CHECK(write_text(w, &style, x, &written) == DG_OK);
    note("written as %.200s", written);
    CHECK(has_a_twin(&e) || strcmp(written, text) == 0);
    CHECK(has_a_twin(&e) || dg_text_length(w, base, x) == e.whole.count);
}

/* The expansion in `text`, whose period is 2, cut after that many places. */
static void unroll(char *out, const char *text, size_t places)
{
    const size_t point = strcspn(text, "."), bracket = strcspn(text, "(");
    const size_t length = places ? point + 1 + places : point;
    CHECK(strlen(text) == bracket + strlen("(90)"));
    for (size_t i = 0; i < length; i++)
        out[i] = text[i < bracket ? i : bracket + 1 + (i - bracket) % 2];
    out[length] = '\0';
}

/* In base b, an integer plus 1/(1-b) has two expansions, and still has when the point is moved. */
static void chopping_keeps_the_written_twin(dg_work *w)
{
    static const char *const names[] = {"-2", "-3", "-10", "-16", "-36"};
    const dg_base *const base = base_named(w, PICK(names));
    const dg_value one = dg_value_from(w, 1, &base->radix);
    const dg_value tail =
        dg_value_div(w, one, dg_value_from(w, 1 - dg_base_value(base), &base->radix));
    const dg_value unmoved = dg_value_add(w, tail, random_integer(w, base, 5));
    const dg_value x = dg_value_shift(w, unmoved, 0, 2 * below(4));
    dg_style style = dg_style_of(base);
    const char *whole, *cut;
    CHECK(write_text(w, &style, x, &whole) == DG_OK);
    for (; style.places < 10; style.places++) {
        char expected[32];
        unroll(expected, whole, style.places);
        const dg_value chopped = dg_value_round(w, x, dg_base_grid(base, style.places, DG_CHOP));
        CHECK(write_text(w, &style, chopped, &cut) == DG_OK);
        note("%s chopped is %s", whole, cut);
        CHECK(strcmp(cut, expected) == 0);
    }
}

/* The period of 1/d is the order of the base modulo d, which is counted out here. */
static void long_periods_become_ratios(dg_work *w)
{
    static const char *const names[] = {"2", "-2", "10", "-10", "16", "-7", "36"};
    const dg_base *const base = base_named(w, PICK(names));
    const int64_t b = dg_base_value(base);
    int64_t d = 40 + (int64_t)below(3000);
    while (dg_wide_gcd((dg_wide)d, base->radix.base) != 1)
        d++;
    size_t period = 1;
    for (int64_t power = b % d; (power - 1) % d; power = power * b % d)
        period++;
    note("1/%" PRId64 " has period %zu", d, period);
    dg_style style = dg_style_of(base);
    style.max_period = one_in(2) ? period - below(2) : below(3000);
    const dg_value one = dg_value_from(w, 1, &base->radix);
    const char *text;
    CHECK(write_text(w, &style, dg_value_div(w, one, dg_value_from(w, d, &base->radix)), &text) ==
          DG_OK);
    if (period > style.max_period)
        CHECK(strncmp(text, "1/", 2) == 0);
    else
        CHECK(strlen(text + strcspn(text, "(")) == period + strlen("()"));
}

/* A divisor of b^L - 1 has an order that divides L, whether it fits a word or not. */
static void orders_of_large_divisors(dg_work *w)
{
    const dg_base *const base = random_numeric_base(w);
    const size_t length = 2 + below(2 * (size_t)base->radix.digits + 2);
    const dg_value one = dg_value_one(&base->radix), power = dg_value_shift(w, one, length, 0);
    const dg_nat d =
        dg_value_sub(w, base->negative && length % 2 ? dg_value_neg(power) : power, one).top;
    CHECK(dg_order_of_base(w, d, base, length + below(2000)) == length || dg_nat_digits(d) <= 2);
    CHECK(dg_order_of_base(w, d, base, length - 1) == 0 || dg_nat_digits(d) <= 2);
}

/* Over a power of a factor of the base, a long ratio is seen to end, in lowest terms or not. */
static void endings_are_found_by_division(dg_work *w)
{
    static const struct {
        const char *base;
        uint64_t factor;
    } cases[] = {{"10", 2}, {"10", 5}, {"10", 20}, {"-10", 2},
                 {"16", 2}, {"36", 3}, {"60", 2},  {"4294967294", 2}};
    const size_t which = below(DG_COUNT(cases));
    const dg_base *const base = base_named(w, cases[which].base);
    const dg_radix *const radix = &base->radix;
    const dg_nat power =
        dg_nat_pow(w, dg_nat_from(w, cases[which].factor, radix), 300 + below(900));
    const dg_nat shared = dg_nat_from(w, one_in(2) ? 1 : 7 * 7 * 13, radix);
    const dg_nat top = dg_nat_mul(w, random_nat(w, radix, 5 + below(20)), shared);
    dg_value x = dg_value_make(w, top, dg_nat_mul(w, power, shared), below(3), false);
    const dg_value finite = dg_try_finite(w, x, base);
    CHECK(!finite.bottom.length && is_same_value(w, finite, x));

    x.bottom = dg_nat_mul_word(w, x.bottom, 1000000007);
    CHECK(is_same_value(w, dg_try_finite(w, x, base), x));
}

static void periods_are_read_as_short_ratios(dg_work *w)
{
    const dg_base *const base = base_named(w, one_in(2) ? "10" : "-16");
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_style style = dg_style_of(base);
    const dg_value top = dg_value_from(w, 1 + below(100000), &base->radix);
    const dg_value x = dg_value_div(w, top, dg_value_from(w, 1 + below(1000), &base->radix));
    const char *text;
    dg_value y;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    CHECK(read_text(w, &syntax, span_of(text), &y) == DG_OK);
    CHECK(is_same_value(w, y, x) && y.bottom.length <= 1);
}

int main(void)
{
    RUN_EVERYWHERE(any_spelling_is_read_and_the_shortest_is_written, 300);
    RUN(chopping_keeps_the_written_twin, 1000);
    RUN(long_periods_become_ratios, 1000);
    RUN(orders_of_large_divisors, 1000);
    RUN_EVERYWHERE(endings_are_found_by_division, 20);
    RUN(periods_are_read_as_short_ratios, 1000);
    return 0;
}
