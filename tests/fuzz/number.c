/* Any text as a number. Four leading bytes choose the bases, the syntax and the tuning. What is
 * read must survive being written and read again, and the quick paths and the vector kernels must
 * agree with the general path. */
#include "../unit/support/support.h"
#include "../unit/support/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The limit keeps a number such as 1e999999999 from taking all the time. */
enum { HEADER = 4, MAX_DIGITS = 400 };

static const char *const BASES[] = {
    "10",          "-10",         "16",
    "-16",         "2",           "-2",
    "8",           "-3",          "13",
    "36",          "60",          "-60",
    "256",         "-1000",       "base58",
    "crockford",   "4294967296",  "1073741825",
    "-4294967296", "digits=01-",  "digits=0.x_e(/",
    "hms",         "dhms",        "mixed=2:4294967296:1000",
    "balanced3",   "bijective26",
};

static dg_base base_at(uint8_t choice)
{
    dg_base base;
    CHECK(!dg_base_parse(&base, BASES[choice % DG_COUNT(BASES)], MAX_DIGITS));
    return base;
}

/* Only the default base lets a prefix choose another; for the rest, that bit concerns hyphens. */
static dg_syntax syntax_at(uint8_t choice, const dg_base *base)
{
    static const char *const points[] = {".", ",", "_", "\u066b"};
    static const char *const separators[] = {NULL, ",", ".", " ", "'", ":", "-", "\u2019"};
    const bool decimal = dg_is_standard(base, 10);
    return (dg_syntax){base,
                       decimal && choice >> 7,
                       ":.,-"[choice >> 5 & 3],
                       points[choice & 3],
                       separators[choice >> 2 & 7],
                       !decimal && choice >> 7};
}

static void check_general_path(dg_work *w, const dg_syntax *syntax, dg_span text, const dg_base *to)
{
    dg_value portable, x;
    use_kernel(DG_CPU_PORTABLE);
    const dg_status status = read_text(w, syntax, text, &portable);
    CHECK(status == DG_OK || status == DG_BAD_NUMBER || status == DG_TOO_LARGE ||
          status == DG_ZERO_DIVISOR);
    for (dg_cpu level = DG_CPU_PORTABLE + 1; use_kernel(level); level++)
        CHECK(read_text(w, syntax, text, &x) == status && is_same_value(w, x, portable));
    if (status != DG_OK)
        return;
    const dg_style same = dg_style_of(syntax->base);
    dg_style other = dg_style_of(to);
    other.sci = dg_is_standard(to, 10);
    check_round_trip(w, &same, portable);
    check_round_trip(w, &other, portable);
}

static void check_quick_path(dg_work *w, const dg_syntax *syntax, dg_span text, const dg_base *to)
{
    dg_word words[MOST_WORDS];
    check_word_read(w, syntax, text);
    if (!dg_has_plain_digits(syntax->base))
        check_twin_read(w, syntax, text);
    const size_t count = check_words_read(w, syntax, text, words);
    for (size_t i = 0; i < count; i++)
        if (syntax->base->radix.base != to->radix.base)
            words[i].places = 0;
    const dg_style style = dg_style_of(to);
    for (size_t i = 0; i < count && !dg_has_plain_digits(to); i++)
        check_twin_write(w, &style, &words[i]);
    check_words_write(w, &style, NULL, words, count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < HEADER)
        return 0;
    const dg_base from = base_at(data[0]), to = base_at(data[1]);
    const dg_syntax syntax = syntax_at(data[2], &from);
    const dg_span text = {(const char *)data + HEADER, size - HEADER};
    use_preset((preset)(data[3] % PRESETS));
    begin_case("number", 0);
    dg_work w;
    dg_work_init(&w);
    check_general_path(&w, &syntax, text, &to);
    check_quick_path(&w, &syntax, text, &to);
    CHECK(dg_work_finish(&w) == DG_OK);
    return 0;
}
