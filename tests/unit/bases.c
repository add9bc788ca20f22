/* The mixed, balanced and bijective bases: against a reference, both ways, and their short twins.
 */
#include "support/support.h"
#include "support/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static dg_style random_style(const dg_base *base)
{
    dg_style style = dg_style_of(base);
    style.max_period = below(one_in(4) ? DG_DEFAULT_MAX_PERIOD : 40);
    if (one_in(2))
        return style;
    style.places = dg_has_places(base) && one_in(2) ? below(25) : 0;
    style.width = base->notation != DG_BIJECTIVE && one_in(3) ? below(one_in(2) ? 4 : 90) : 0;
    style.group = one_in(5) ? 1 + below(5) : 0;
    style.group_mark = one_in(2) ? "'" : "\u202f";
    style.colon = ":::-_h"[below(6)];
    style.point = one_in(3) ? ',' : '.';
    style.ratio = one_in(5);
    style.pad = one_in(2);
    return style;
}

static void writing_then_reading_is_the_identity(dg_work *w)
{
    const dg_base *const to = random_notation(w), *const from = one_in(2) ? to : random_base(w);
    const size_t digits = random_digit_count(from);
    const dg_value x =
        one_in(2) ? random_rational(w, from, digits) : random_integer(w, from, digits);
    const dg_style style = random_style(to);
    note_value("x", x);
    CHECK(check_round_trip(w, &style, x) == !(dg_value_is_zero(x) && to->notation == DG_BIJECTIVE));
}

static void put_balanced(char *out, int64_t x)
{
    const int64_t digit = (x % 3 + 4) % 3 - 1;
    if (x != digit)
        put_balanced(out, (x - digit) / 3);
    sprintf(out + strlen(out), "%c", "T01"[digit + 1]);
}

static void put_bijective(char *out, uint64_t x)
{
    if (x > 26)
        put_bijective(out, (x - 1) / 26);
    sprintf(out + strlen(out), "%c", (int)('A' + (x - 1) % 26));
}

static void put_mixed(char *out, uint64_t x, const dg_limb *sizes, size_t count)
{
    if (!count) {
        sprintf(out + strlen(out), "%" PRIu64, x);
        return;
    }
    const uint64_t size = sizes[count - 1];
    put_mixed(out, x / size, sizes, count - 1);
    sprintf(out + strlen(out), ":%0*" PRIu64, snprintf(NULL, 0, "%" PRIu64, size - 1), x % size);
}

static void integers_agree_with_the_definition(dg_work *w)
{
    const dg_base *const base = random_notation(w);
    const uint64_t magnitude = 1 + below((uint64_t)1 << below(63));
    const int64_t x = one_in(2) ? -(int64_t)magnitude : (int64_t)magnitude;
    char expected[512] = "";
    if (x < 0 && base->notation != DG_BALANCED)
        expected[0] = '-';
    if (base->notation == DG_BALANCED)
        put_balanced(expected, x);
    else if (base->notation == DG_BIJECTIVE)
        put_bijective(expected, magnitude);
    else
        put_mixed(expected, magnitude, base->mixed.sizes, base->mixed.count);
    note("expected %s", expected);
    const dg_style style = dg_style_of(base);
    const dg_value value = dg_value_from(w, x, &dg_base_decimal()->radix);
    const char *text;
    CHECK(write_text(w, &style, value, &text) == DG_OK && strcmp(text, expected) == 0);
    CHECK(dg_text_length(w, base, value) == strcspn(expected + (*expected == '-'), ":"));
}

/* The limit counts the digits of the numeral, or in a mixed base those of the decimal value. */
static void the_limit_is_exact(dg_work *w)
{
    dg_base base = *random_notation(w);
    const dg_nat magnitude = random_nat(w, &base.radix, 1 + below(3));
    const dg_value x = dg_value_of(magnitude, one_in(2));
    const dg_style style = dg_style_of(&base);
    const dg_syntax syntax = dg_syntax_of(&base);
    const char *text, *none;
    dg_value back;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    base.max_digits =
        base.notation == DG_MIXED ? dg_nat_digits(magnitude) : strlen(text) - (*text == '-');
    CHECK(check_round_trip(w, &style, x));
    base.max_digits--;
    CHECK(write_text(w, &style, x, &none) == DG_TOO_LARGE);
    CHECK(read_text(w, &syntax, span_of(text), &back) == DG_TOO_LARGE);
}

static void twins_agree_on_words(dg_work *w)
{
    const dg_base *const base = random_notation(w);
    const dg_style style = random_style(base);
    const dg_word word = random_word(base->radix.base, one_in(2));
    check_twin_write(w, &style, &word);
    const char *text;
    const char point[] = {style.point, '\0'};
    const dg_syntax syntax = {.base = base, .colon = style.colon, .point = point};
    if (write_text(w, &style, dg_word_value(w, &word, &base->radix), &text) == DG_OK)
        check_twin_read(w, &syntax, span_of(text));
}

static void twins_agree_on_any_text(dg_work *w)
{
    static const char *const pieces[] = {"0",
                                         "1",
                                         "01",
                                         "23",
                                         "24",
                                         "59",
                                         "60",
                                         ":",
                                         ":",
                                         ":",
                                         "-",
                                         ".",
                                         ",",
                                         "_",
                                         "T",
                                         "t",
                                         "Z",
                                         "/",
                                         "18446744073709551616",
                                         "9999999999999999999"};
    const dg_base *const base = one_in(2) ? base_named(w, "dhms") : random_notation(w);
    dg_syntax syntax = dg_syntax_of(base);
    syntax.colon = ":::-."[below(5)];
    syntax.separator = one_in(4) ? one_in(2) ? "." : "-" : NULL;
    syntax.hyphen_is_minus = one_in(4);
    dg_buffer text = {0};
    for (size_t count = 1 + below(9); count; count--) {
        const dg_span piece = span_of(PICK(pieces));
        CHECK(dg_buffer_append(&text, piece.start, piece.length));
    }
    check_twin_read(w, &syntax, (dg_span){text.data, text.length});
    dg_buffer_free(&text);
}

/* A twin that left everything to the general routines would pass the tests above. */
static void twins_take_everyday_values(dg_work *w)
{
    static const char *const names[] = {"hms", "dhms", "mixed=20:12", "balanced3", "bijective26"};
    const dg_base *const base = base_named(w, PICK(names));
    const dg_syntax syntax = dg_syntax_of(base);
    dg_style style = dg_style_of(base);
    const dg_signed_wide magnitude = 1 + below((uint64_t)1 << below(64));
    dg_word word = {one_in(2) ? -magnitude : magnitude, 0};
    if (dg_has_places(base)) {
        word.places = (uint32_t)below(10);
        style.places = below(10);
        style.width = below(4);
    }
    const char *text;
    CHECK(check_twin_write(w, &style, &word));
    CHECK(write_text(w, &style, dg_word_value(w, &word, &base->radix), &text) == DG_OK);
    CHECK(check_twin_read(w, &syntax, span_of(text)));
}

static void the_largest_words(dg_work *w)
{
    const dg_signed_wide most = (dg_signed_wide)(((dg_wide)1 << 127) - 1);
    const dg_style balanced = dg_style_of(base_named(w, "balanced3"));
    const dg_style bijective = dg_style_of(base_named(w, "bijective26"));
    const dg_word extremes[] = {{most, 0}, {-most, 0}};
    for (size_t i = 0; i < DG_COUNT(extremes); i++) {
        CHECK(check_twin_write(w, &balanced, &extremes[i]));
        CHECK(check_twin_write(w, &bijective, &extremes[i]));
    }
    char text[90];
    for (size_t length = 1; length <= sizeof text; length++) {
        const dg_syntax ternary = dg_syntax_of(balanced.base),
                        letters = dg_syntax_of(bijective.base);
        check_twin_read(w, &ternary, (dg_span){memset(text, 'T', length), length});
        check_twin_read(w, &letters, (dg_span){memset(text, 'Z', length), length});
    }
}

/* The public calls round to decimal places in a mixed base, and to none where there are none. */
static void places_in_the_public_calls(dg_work *w)
{
    const dg_base *const hms = base_named(w, "hms"), *const balanced = base_named(w, "balanced3");
    dg_num *x, *r;
    char *text = NULL;
    int64_t whole;
    CHECK(dg_num_new(&x) == DG_OK && dg_num_new(&r) == DG_OK);
    CHECK(dg_read(x, "1:30.(6)", 8, hms) == DG_OK);
    CHECK(dg_round(r, x, balanced, 1, DG_NEAREST) == DG_BAD_ARGUMENT);
    CHECK(dg_divrem(r, NULL, x, x, balanced, 1, DG_NEAREST) == DG_BAD_ARGUMENT);
    CHECK(dg_sqrtrem(r, NULL, x, balanced, 1, DG_NEAREST) == DG_BAD_ARGUMENT);
    CHECK(dg_write(&text, x, balanced, 1) == DG_UNWRITABLE);
    CHECK(dg_round(r, x, balanced, 0, DG_NEAREST) == DG_OK);
    CHECK(dg_to_int64(&whole, r) == DG_OK && whole == 91);
    CHECK(dg_round(r, x, hms, 2, DG_NEAREST) == DG_OK && dg_write(&text, r, hms, 2) == DG_OK);
    CHECK(strcmp(text, "0:01:30.67") == 0);
    free(text);
    dg_num_free(x);
    dg_num_free(r);
}

int main(void)
{
    RUN(integers_agree_with_the_definition, 10000);
    RUN_EVERYWHERE(writing_then_reading_is_the_identity, 500);
    RUN(the_limit_is_exact, 3000);
    RUN(twins_agree_on_words, 20000);
    RUN(twins_agree_on_any_text, 50000);
    RUN(twins_take_everyday_values, 5000);
    RUN(the_largest_words, 1);
    RUN(places_in_the_public_calls, 1);
    return 0;
}
