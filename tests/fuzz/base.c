/* Any text as the name of a base, up to the first newline. A name that is accepted must give a
 * sound base. Values drawn with the rest of the input as their seed, and the rest itself if it is a
 * number there, must survive being written and read again. */
#include "../unit/support/support.h"
#include "../unit/support/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { LONGEST_NAME = 200, MAX_DIGITS = 400, WORDS = 9 };

static void check_soundness(const dg_base *base)
{
    const dg_radix *const radix = &base->radix;
    const uint64_t glyphs = base->notation == DG_COLONS ? 10 : radix->base;
    CHECK(radix->base >= 2 && radix->base <= (uint64_t)1 << 32);
    CHECK(radix->limb.value == dg_limb_pow(radix->base, radix->digits));
    CHECK((base->mixed.count > 0) == (base->notation == DG_MIXED) &&
          base->mixed.count <= DG_MOST_SIZES);
    for (size_t i = 0; i < base->mixed.count; i++)
        CHECK(base->mixed.sizes[i] >= 2 && base->mixed.sizes[i] <= (uint64_t)1 << 32);
    CHECK(strlen(base->glyph) == glyphs);
    for (size_t i = 0; i < glyphs; i++)
        CHECK(base->worth[(uint8_t)base->glyph[i]] == i);
    for (size_t c = 0; c < DG_COUNT(base->worth); c++)
        CHECK(base->worth[c] == DG_NO_DIGIT || (base->worth[c] < glyphs && c >= ' ' && c <= '~'));
}

static void check_drawn_values(dg_work *w, const dg_base *base, dg_span seed)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < seed.length; i++)
        hash = 257 * hash + (uint8_t)seed.start[i];
    seed_random(hash);
    const dg_style style = dg_style_of(base);
    const dg_nat whole = random_nat(w, &base->radix, below(5));
    CHECK(check_round_trip(w, &style, dg_value_of(whole, false)) ||
          (!whole.length && base->notation == DG_BIJECTIVE));
    check_round_trip(w, &style, random_rational(w, base, 1 + below(12)));

    dg_word words[WORDS];
    for (size_t i = 0; i < WORDS; i++)
        words[i] = random_word(base->radix.base, dg_has_places(base));
    for (size_t i = 0; i < WORDS && !dg_has_plain_digits(base); i++)
        check_twin_write(w, &style, &words[i]);
    check_words_write(w, &style, NULL, words, WORDS);
}

static void check_text(dg_work *w, const dg_base *base, dg_span text)
{
    const dg_syntax syntax = dg_syntax_of(base);
    const dg_style style = dg_style_of(base);
    dg_value x;
    if (read_text(w, &syntax, text, &x) == DG_OK)
        check_round_trip(w, &style, x);
    check_word_read(w, &syntax, text);
    if (!dg_has_plain_digits(base))
        check_twin_read(w, &syntax, text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char name[LONGEST_NAME + 1] = {0};
    size_t at = 0;
    for (; at < dg_min(size, LONGEST_NAME) && data[at] != '\n'; at++)
        name[at] = (char)data[at];
    at += at < size;
    const dg_span rest = {(const char *)data + at, size - at};
    dg_base base;
    if (dg_base_parse(&base, name, MAX_DIGITS))
        return 0;
    begin_case(name, 0);
    check_soundness(&base);
    dg_work w;
    dg_work_init(&w);
    check_drawn_values(&w, &base, rest);
    check_text(&w, &base, rest);
    CHECK(dg_work_finish(&w) == DG_OK);
    return 0;
}
