/* Whatever is written can be read, in every base and dress; and the forms that are only read. */
#include "support/support.h"
#include "support/text.h"

#include <stdio.h>

static dg_style random_style(const dg_base *base)
{
    static const char *const marks[] = {",", "'", " ", "\u202f"};
    const bool colons = base->notation == DG_COLONS;
    dg_style style = dg_style_of(base);
    style.max_period = below(one_in(4) ? DG_DEFAULT_MAX_PERIOD : 40);
    if (one_in(2))
        return style;
    style.places = one_in(3) ? below(40) : 0;
    style.width = one_in(3) ? below(70) : 0;
    style.group = !colons && one_in(3) ? 1 + below(5) : 0;
    style.group_mark = PICK(marks);
    style.colon = one_in(4) ? '\'' : ':';
    style.point = !colons && !style.group && one_in(4) ? ',' : '.';
    style.ratio = one_in(4);
    style.prefix = dg_base_prefix(base) && one_in(2);
    style.pad = colons && one_in(2);
    return style;
}

static void writing_then_reading_is_the_identity(dg_work *w)
{
    const dg_base *const to = random_base(w), *const from = one_in(2) ? to : random_base(w);
    const dg_value x = random_rational(w, from, random_digit_count(from));
    const dg_style style = random_style(to);
    note_value("x", x);
    CHECK(check_round_trip(w, &style, x) || to->notation == DG_ALPHABET);
}

static size_t digits_in(const dg_base *base, const char *text)
{
    size_t count = 0;
    for (size_t i = 0; text[i]; i++)
        count += dg_is_digit(base, text[i]) &&
                 (base->notation != DG_COLONS || !dg_is_digit(base, text[i + 1]));
    return count;
}

/* The writer and the reader draw the line at the same digit. */
static void the_limit_is_exact(dg_work *w)
{
    dg_base base = *random_numeric_base(w);
    const dg_value x = random_finite(w, &base, random_digit_count(&base));
    const dg_style style = dg_style_of(&base);
    const dg_syntax syntax = dg_syntax_of(&base);
    const char *text, *none;
    dg_value back;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    base.max_digits = digits_in(&base, text);
    CHECK(check_round_trip(w, &style, x));
    base.max_digits--;
    CHECK(write_text(w, &style, x, &none) == DG_TOO_LARGE);
    CHECK(read_text(w, &syntax, span_of(text), &back) == DG_TOO_LARGE);
}

/* No memory would hold the conversion, so only an estimate can give this status. */
static void hopeless_numbers_are_refused(dg_work *w)
{
    const dg_base *const decimal = base_named(w, "10");
    const dg_style style = dg_style_of(base_named(w, "7"));
    const dg_syntax syntax = dg_syntax_of(decimal);
    dg_value x = dg_value_shift(w, dg_value_from(w, 1, &decimal->radix), 0, DG_MOST_PLACES);
    const char *text;
    CHECK(write_text(w, &style, x, &text) == DG_TOO_LARGE);
    CHECK(read_text(w, &syntax, span_of("1e99999999999999999999"), &x) == DG_TOO_LARGE);
}

/* Long enough for the vector kernels, which leave both ends to the portable code. */
static void kernels_agree_on_long_numbers(dg_work *w)
{
    const dg_base *const base = random_numeric_base(w);
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_style style = dg_style_of(base);
    const dg_nat top = random_nat(w, &base->radix, 1 + below(one_in(8) ? 300 : 12));
    const size_t places = one_in(2) ? below(dg_nat_digits(top) + 40) : 0;
    const dg_value x = dg_value_make(w, top, dg_nat_zero(top.radix), places, one_in(2));
    const char *portable, *text;
    use_kernel(DG_CPU_PORTABLE);
    CHECK(write_text(w, &style, x, &portable) == DG_OK);
    FOR_EACH_KERNEL(level)
    {
        dg_value back;
        CHECK(write_text(w, &style, x, &text) == DG_OK && strcmp(text, portable) == 0);
        CHECK(read_text(w, &syntax, span_of(text), &back) == DG_OK && is_same_value(w, back, x));
    }
}

/* Any byte at any offset of a long run is either a digit or the end of the run. */
static void kernels_stop_at_a_wrong_byte(dg_work *w)
{
    static const char *const names[] = {"2", "-2", "8", "9", "10", "-10", "11", "16", "-16", "36"};
    const dg_base *const base = base_named(w, PICK(names));
    const dg_syntax syntax = dg_syntax_of(base);
    char text[150];
    const size_t length = 1 + below(sizeof text), at = below(length);
    memset(text, '1', length);
    text[at] = (char)below(256);
    note("byte %d at %zu of %zu", text[at], at, length);
    if (text[at] && strchr("+-./_eE#$hH", text[at]))
        text[at] = '\0';
    FOR_EACH_KERNEL(level)
    {
        dg_value x;
        CHECK(read_text(w, &syntax, (dg_span){text, length}, &x) ==
              (dg_is_digit(base, text[at]) ? DG_OK : DG_BAD_NUMBER));
    }
}

/* No `out` means that `in` is no number. */
static const struct {
    const char *from, *in, *to, *out;
} EXAMPLES[] = {
    {"10", "+007", "10", "7"},
    {"10", "\u221242", "10", "-42"},
    {"10", "-0.00", "10", "0"},
    {"10", ".5", "10", "0.5"},
    {"10", "5.", "10", "5"},
    {"10", "0.(9)", "10", "1"},
    {"10", "-2/-12", "10", "0.1(6)"},
    {"10", "1.23E+5", "10", "123000"},
    {"10", "5e-3", "10", "0.005"},
    {"10", "0e99999999999999999999", "10", "0"},
    {"10", "1_000_000", "16", "f4240"},
    {"10", "0.3", "2", "0.0(1001)"},
    {"10", "1/1000000000000000003", "10", "1/1000000000000000003"},
    {"10", "15214", "60", "4:13:34"},
    {"10", "1/7", "60", "0;(8:34:17)"},
    {"10", "1/11", "-10", "1.(90)"},
    {"-10", "0.(09)", "-10", "1.(90)"},
    {"-2", "-11", "10", "1"},
    {"16", "-0xFF", "10", "-255"},
    {"16", "0b1", "10", "177"},
    {"60", "0:59:59.9", "10", "3599.9"},
    {"60", "1;24,51,10", "60", "1;24:51:10"},
    {"crockford", "oIlz", "crockford", "11Z"},
    {"base58", "21", "base62", "w"},
    {"digits=ACGT", "GATTACA", "10", "9156"},
    {"10", "\uff12\uff10e\uff11", "10", "200"},
    {"10", "\u2212\u0661\u0662\u066c\u0663\u0664\u066c\u0665\u0666\u0667\u066b\u0668", "10",
     "-1234567.8"},
    {"10", "\u066b\u06f5", "10", "0.5"},
    {"10", "\u0967/\u096f", "10", "0.(1)"},
    {"10", "1.D+2", "10", "100"},
    {"10", "-.5d-01", "10", "-0.05"},
    {"16", "0x.1p4", "10", "1"},
    {"16", "0x3p-5", "10", "0.09375"},
    {"16", "0x0p99999999999999999999", "10", "0"},
    {"16", "-#f_f", "10", "-255"},
    {"16", "$0b", "10", "11"},
    {"16", "0bH", "10", "11"},
    {"crockford", "1-0-0", "10", "1024"},
    {"10", "\uff11\u0661", NULL, NULL},
    {"10", "\u0661\u06f1", NULL, NULL},
    {"10", "1\u066b5", NULL, NULL},
    {"10", "\uff11\u066b\uff15", NULL, NULL},
    {"10", "\u0661.\u0661\u066b\u0661", NULL, NULL},
    {"10", "\u0661\u066c\u0661\u0661", NULL, NULL},
    {"10", "\u0660\u066c\u0661\u0661\u0661", NULL, NULL},
    {"10", "\u066c\u0661\u0661\u0661", NULL, NULL},
    {"10", "\u0661\u066c\u0661\u066c\u0661\u0661\u0661", NULL, NULL},
    {"10", "\u0661\u0661\u0661\u0661\u066c\u0661\u0661\u0661", NULL, NULL},
    {"10", "\u066b\u0661\u066c\u0661\u0661\u0661", NULL, NULL},
    {"10", "\uff11\xef\xbc", NULL, NULL},
    {"-10", "\uff11", NULL, NULL},
    {"10", "1D+3", NULL, NULL},
    {"10", "1.5D3", NULL, NULL},
    {"10", "1.5D+", NULL, NULL},
    {"10", "1p3", NULL, NULL},
    {"16", "0x1p", NULL, NULL},
    {"16", "0x1pa", NULL, NULL},
    {"16", "0xp1", NULL, NULL},
    {"16", "#", NULL, NULL},
    {"16", "h", NULL, NULL},
    {"16", "#1h", NULL, NULL},
    {"16", "0x1h", NULL, NULL},
    {"16", "$0x1", NULL, NULL},
    {"16", "$1.5", NULL, NULL},
    {"16", "1.5h", NULL, NULL},
    {"16", "1h30", NULL, NULL},
    {"-16", "#1", NULL, NULL},
    {"crockford", "1-", NULL, NULL},
    {"base62", "1-1", NULL, NULL},
    {"10", "-", NULL, NULL},
    {"10", ".", NULL, NULL},
    {"10", "1,234", NULL, NULL},
    {"10", "1__0", NULL, NULL},
    {"10", "1_", NULL, NULL},
    {"10", "0.()", NULL, NULL},
    {"10", "0.(3", NULL, NULL},
    {"10", "1.5/2", NULL, NULL},
    {"10", "1/2.5", NULL, NULL},
    {"10", "1/", NULL, NULL},
    {"10", "1e", NULL, NULL},
    {"10", "0x10", NULL, NULL},
    {"8", "1e5", NULL, NULL},
    {"60", "1:60", NULL, NULL},
    {"60", "1::2", NULL, NULL},
    {"base58", "0", NULL, NULL},
};

static void examples(dg_work *w)
{
    for (size_t i = 0; i < DG_COUNT(EXAMPLES); i++) {
        begin_case(EXAMPLES[i].in, 0);
        const dg_syntax syntax = dg_syntax_of(base_named(w, EXAMPLES[i].from));
        dg_value x;
        const dg_status status = read_text(w, &syntax, span_of(EXAMPLES[i].in), &x);
        CHECK(status == (EXAMPLES[i].out ? DG_OK : DG_BAD_NUMBER));
        if (!EXAMPLES[i].out)
            continue;
        const dg_style style = dg_style_of(base_named(w, EXAMPLES[i].to));
        const char *text;
        CHECK(write_text(w, &style, x, &text) == DG_OK && strcmp(text, EXAMPLES[i].out) == 0);
    }
}

/* In base 10 by default, so that a prefix may choose another. */
static bool reads_as(dg_work *w, const char *point, const char *separator, const char *text,
                     int64_t halves)
{
    const dg_syntax syntax = {dg_base_decimal(), true, ':', point, separator, false};
    dg_value x;
    return read_text(w, &syntax, span_of(text), &x) == DG_OK &&
           is_same_value(w, dg_value_add(w, x, x), dg_value_from(w, halves, dg_value_radix(x)));
}

static void other_marks(dg_work *w)
{
    CHECK(reads_as(w, ".", ",", "1,234.5", 2469) && !reads_as(w, ".", NULL, "1,234.5", 2469));
    CHECK(reads_as(w, ",", ".", "1.234,5", 2469) && !reads_as(w, ",", NULL, "1234.5", 2469));
    CHECK(reads_as(w, "\u066b", " ", "1\u00a0234\u066b5", 2469));
    CHECK(reads_as(w, ".", ":", "0x1:0.8", 33) && reads_as(w, ".", NULL, "-0b11", -6));
    CHECK(reads_as(w, ".", NULL, "0o11/0o2", 9) && !reads_as(w, ".", NULL, "9/0x2", 9));
    CHECK(reads_as(w, ",", ".", "\u0661.\u0662\u0663\u0664\u066b\u0665", 2469));
    CHECK(reads_as(w, "\u066c", NULL, "\u0661\u066c\u0665\u0660\u0660", 3));
    CHECK(reads_as(w, ".", "\u066b", "\u0661\u066b\u0665", 30));
    CHECK(reads_as(w, ".", NULL, "0x1p-1", 1) && reads_as(w, ".", "p", "0x1p1", 34));
    CHECK(!reads_as(w, ".", NULL, "\uff10x\uff11", 2) && !reads_as(w, ".", NULL, "0x1h", 2));
}

/* The offset is that in the text as it was given. */
static void a_fault_among_wide_digits_is_found(dg_work *w)
{
    const dg_syntax syntax = dg_syntax_of(dg_base_decimal());
    const dg_span text = span_of("\u0661\u066c\u0662\u0663\u0664\u066b\u0665%");
    size_t stop;
    dg_text_read(w, &syntax, text, &stop);
    CHECK(dg_work_finish(w) == DG_BAD_NUMBER && stop == text.length - 1);
}

static void binary_exponents_scale(dg_work *w)
{
    const dg_base *const hex = base_named(w, "16");
    const dg_syntax syntax = dg_syntax_of(hex);
    const int exponent = (int)below(600) - 300;
    const uint32_t thirty_seconds = (uint32_t)below(100000);
    char text[40];
    snprintf(text, sizeof text, "0x%x.%02xp%d", thirty_seconds / 32, thirty_seconds % 32 * 8,
             exponent);
    const dg_value power =
        dg_value_pow(w, dg_value_from(w, 2, &hex->radix),
                     dg_value_from(w, exponent - 5, &hex->radix), &hex->radix, hex->max_digits);
    dg_value x;
    CHECK(read_text(w, &syntax, span_of(text), &x) == DG_OK);
    CHECK(
        is_same_value(w, x, dg_value_mul(w, power, dg_value_from(w, thirty_seconds, &hex->radix))));
}

static const struct {
    const char *in;
    size_t places;
    const char *out;
} SCIENTIFIC[] = {
    {"0", 0, "0e+0"},
    {"0", 2, "0.00e+0"},
    {"1000", 0, "1e+3"},
    {"-120", 3, "-1.200e+2"},
    {"2/30", 0, "6.(6)e-2"},
    {"100/7", 0, "1.(428571)e+1"},
    {"30/3", 0, "1e+1"},
    {"1/8", 0, "1.25e-1"},
    {"1/1019", 0, "1/1019"},
    {"1e-200000000", 0, "1e-200000000"},
    {"0.(3)e-200000000", 0, "3.(3)e-200000001"},
};

static void scientific_examples(dg_work *w)
{
    const dg_syntax syntax = dg_syntax_of(dg_base_decimal());
    dg_style style = dg_style_of(dg_base_decimal());
    style.sci = true;
    const char *text;
    dg_value x;
    for (size_t i = 0; i < DG_COUNT(SCIENTIFIC); i++) {
        begin_case(SCIENTIFIC[i].in, 0);
        style.places = SCIENTIFIC[i].places;
        CHECK(read_text(w, &syntax, span_of(SCIENTIFIC[i].in), &x) == DG_OK);
        CHECK(write_text(w, &style, x, &text) == DG_OK && strcmp(text, SCIENTIFIC[i].out) == 0);
    }
    style.base = base_named(w, "hms");
    CHECK(write_text(w, &style, x, &text) == DG_UNWRITABLE);
}

static void a_significand_has_one_digit_before_the_point(dg_work *w)
{
    const dg_base *const from = random_base(w);
    const dg_value x = random_rational(w, from, random_digit_count(from));
    dg_style style = dg_style_of(dg_base_decimal());
    style.sci = true;
    style.point = one_in(2) ? ',' : '.';
    const char *text;
    CHECK(check_round_trip(w, &style, x) && write_text(w, &style, x, &text) == DG_OK);
    text += *text == '-';
    CHECK(strchr(text, '/') || ((*text == '0') == dg_value_is_zero(x) && strchr(text, 'e') &&
                                (text[1] == style.point || text[1] == 'e')));
}

int main(void)
{
    RUN(examples, 1);
    RUN(other_marks, 1);
    RUN(a_fault_among_wide_digits_is_found, 1);
    RUN(binary_exponents_scale, 1000);
    RUN(scientific_examples, 1);
    RUN(a_significand_has_one_digit_before_the_point, 2000);
    RUN(hopeless_numbers_are_refused, 1);
    RUN(the_limit_is_exact, 5000);
    RUN_EVERYWHERE(writing_then_reading_is_the_identity, 1500);
    RUN(kernels_agree_on_long_numbers, 2000);
    RUN(kernels_stop_at_a_wrong_byte, 10000);
    return 0;
}
