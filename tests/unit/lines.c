/* The quick reader and writer of short lines, on every kernel, against the general ones. */
#include "support/support.h"
#include "support/text.h"
#include "text/recode.h"

/* Often one of those that have vector kernels. */
static const dg_base *line_base(dg_work *w)
{
    static const char *const names[] = {"10", "10",  "-10", "16",  "-16", "2",   "-2",
                                        "9",  "-13", "36",  "-17", "60",  "-60", "100"};
    return one_in(2) ? base_named(w, PICK(names)) : random_base(w);
}

static size_t line_count(void)
{
    return one_in(16) ? DG_LINES_BATCH - below(2) : below(24);
}

static void words_are_written_alike(dg_work *w)
{
    const dg_base *base = line_base(w);
    while (!writes_words(base))
        base = line_base(w);
    const size_t count = line_count();
    const bool with_places = dg_places_carry_over(base, base) && one_in(2);
    dg_word words[DG_LINES_BATCH];
    for (size_t i = 0; i < count; i++)
        words[i] = random_word(base->radix.base, with_places);
    check_lines_write(w, base, words, count);
}

static void append(dg_buffer *text, const char *more)
{
    CHECK(dg_buffer_append(text, more, strlen(more)));
}

static void append_word(dg_work *w, dg_buffer *text, const dg_syntax *syntax, dg_word word)
{
    dg_style style = dg_style_of(syntax->base);
    style.width = one_in(8) ? below(36) : 0;
    style.prefix = dg_base_prefix(syntax->base) && one_in(8);
    const char *spelled;
    if (write_text(w, &style, dg_word_value(w, &word, &syntax->base->radix), &spelled) != DG_OK)
        spelled = syntax->base->glyph;
    append(text, spelled);
}

/* About as many as fill a vector or a word, so that the number may be just too large. */
static void append_digits(dg_buffer *text, const dg_base *base)
{
    const size_t lengths[] = {16, 32, 64, (size_t)(127 / dg_log2((double)strlen(base->glyph)))};
    const size_t length = PICK(lengths);
    for (size_t left = length - 1 + below(3); left; left--)
        CHECK(dg_buffer_append(text, &base->glyph[random_digit(strlen(base->glyph))], 1));
}

/* Puts a wrong byte into the last line, which begins at `start`, and may cut the line short. */
static void damage(dg_buffer *text, size_t start)
{
    enum { INSERT, REPLACE, CUT };
    static const char bytes[] = "--..,,+/:;_()0019afgxFG@`eE \r\r\n\t\x80\xb1\xff";
    append(text, "1");
    char *const at = text->data + start + below(text->length - start);
    const size_t rest = (size_t)(text->data + text->length - at) - 1;
    const uint64_t kind = below(CUT + 1);
    if (kind == INSERT)
        memmove(at + 1, at, rest);
    *at = (char)(one_in(8) ? (int)below(256) : PICK(bytes));
    text->length -= kind == CUT ? rest : kind == REPLACE;
}

static void plain_lines_are_all_read(dg_work *w)
{
    const dg_syntax syntax = dg_syntax_of(random_numeric_base(w));
    const size_t count = line_count() + below(3);
    const char *const end = one_in(2) ? "\n" : "\r\n";
    dg_buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        dg_word word = random_word(syntax.base->radix.base, false);
        word.units %= (dg_signed_wide)1 << 64;
        const dg_style style = dg_style_of(syntax.base);
        dg_text_write(w, &text, &style, dg_word_value(w, &word, &syntax.base->radix));
        append(&text, end);
    }
    append(&text, one_in(2) ? "1" : ""); /* a line without its end is not read */
    dg_word words[DG_LINES_BATCH];
    CHECK(check_lines_read(w, &syntax, (dg_span){text.data, text.length}, words) ==
          dg_min(count, DG_LINES_BATCH));
    dg_buffer_free(&text);
}

static dg_syntax random_syntax(dg_work *w)
{
    static const char *const points[] = {".", ".", ".", ",", "\u066b"};
    static const char *const separators[] = {NULL, NULL, NULL, ",", ".", " "};
    dg_syntax syntax = dg_syntax_of(line_base(w));
    syntax.any_prefix = syntax.base->notation == DG_STANDARD && dg_base_value(syntax.base) == 10;
    syntax.point = PICK(points);
    syntax.separator = PICK(separators);
    syntax.colon = one_in(8) ? '.' : ':';
    return syntax;
}

/* The quick reader stops at the first odd line, so it is also started at each later one. */
static void any_lines_are_read_alike(dg_work *w)
{
    enum { LINES = 6 };
    const dg_syntax syntax = random_syntax(w);
    size_t starts[LINES];
    dg_buffer text = {0};
    for (size_t i = 0; i < LINES; i++) {
        starts[i] = text.length;
        append(&text, one_in(12) ? "-" : "");
        append(&text, one_in(24) ? "0x" : "");
        if (one_in(4))
            append_digits(&text, syntax.base);
        else
            append_word(w, &text, &syntax, random_word(syntax.base->radix.base, true));
        if (one_in(2))
            damage(&text, starts[i]);
        check_word_read(w, &syntax, (dg_span){text.data + starts[i], text.length - starts[i]});
        append(&text, one_in(4) ? "\r\n" : "\n");
    }
    dg_word words[DG_LINES_BATCH];
    for (size_t i = 0; i < LINES; i++)
        i += check_lines_read(w, &syntax, (dg_span){text.data + starts[i], text.length - starts[i]},
                              words);
    dg_buffer_free(&text);
}

/* Whatever is taken comes out as the general path would write it. */
static void longer_lines_are_recoded_alike(dg_work *w)
{
    const dg_base *from, *to;
    do {
        from = line_base(w);
        to = line_base(w);
    } while (!dg_can_recode(from, to));
    const dg_syntax syntax = dg_syntax_of(from);
    const dg_style style = dg_style_of(to);
    dg_buffer text = {0}, expected = {0}, out = {0};
    uint64_t good = 0;
    for (size_t start = 0; good < 4; good++, start = text.length) {
        for (size_t left = 1 + below(16 * from->radix.digits); left; left--)
            CHECK(dg_buffer_append(&text, &from->glyph[random_digit(strlen(from->glyph))], 1));
        dg_value x;
        if (read_text(w, &syntax, (dg_span){text.data + start, text.length - start}, &x) != DG_OK)
            break;
        append(&text, one_in(4) ? "\r\n" : "\n");
        dg_text_write(w, &expected, &style, x);
        append(&expected, "\n");
    }
    const size_t size = text.length;
    append(&text, "\t\n");
    FOR_EACH_KERNEL(level)
    {
        uint64_t lines = out.length = 0;
        const size_t taken =
            dg_lines_recode(from, to, (dg_span){text.data, text.length}, &out, &lines);
        CHECK(taken == size && lines == good);
        CHECK(out.length == expected.length);
        CHECK(!out.length || memcmp(out.data, expected.data, out.length) == 0);
    }
    dg_buffer_free(&text);
    dg_buffer_free(&expected);
    dg_buffer_free(&out);
}

int main(void)
{
    RUN(longer_lines_are_recoded_alike, 1500);
    RUN(words_are_written_alike, 3000);
    RUN(plain_lines_are_all_read, 800);
    RUN(any_lines_are_read_alike, 10000);
    return 0;
}
