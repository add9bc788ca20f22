/* The readers and the writers of short numbers, on every kernel, against the general ones. */
#include "num/word_round.h"
#include "support/support.h"
#include "support/text.h"
#include "text/integer.h"

/* Often one of those that have vector kernels. */
static const dg_base *line_base(dg_work *w)
{
    static const char *const names[] = {"10", "10",  "-10", "16",  "-16", "2",   "-2",
                                        "9",  "-13", "36",  "-17", "60",  "-60", "100"};
    return one_in(2) ? base_named(w, PICK(names)) : random_base(w);
}

static size_t line_count(void)
{
    return one_in(16) ? MOST_WORDS - below(2) : below(24);
}

static dg_style random_style(const dg_base *base)
{
    static const char *const marks[] = {"_", ",", ".", " ", "\u2019"};
    dg_style style = dg_style_of(base);
    if (one_in(2))
        return style;
    style.sci = dg_is_standard(base, 10) && one_in(3);
    style.width = !style.sci && one_in(2) ? below(one_in(8) ? 140 : 40) : 0;
    style.group =
        !style.sci && base->notation != DG_COLONS && one_in(3) ? 1 + below(one_in(4) ? 70 : 4) : 0;
    style.group_mark = PICK(marks);
    style.prefix = dg_base_prefix(base) && one_in(2);
    style.pad = one_in(2);
    style.colon = one_in(4) ? '.' : ':';
    style.point = one_in(4) ? ',' : '.';
    style.ratio = one_in(16);
    return style;
}

static void words_are_written_alike(dg_work *w)
{
    const dg_base *const base = line_base(w);
    dg_style style = random_style(base);
    dg_powers powers;
    dg_powers_init(&powers, base->radix.base);
    dg_word_grid g = {&powers, &powers, dg_base_grid(base, below(6), DG_NEAREST)};
    if (style.sci || (!base->negative && one_in(4))) {
        g.grid.significant = 1 + below(20);
        g.grid.places = 0;
    }
    const bool rounds = one_in(2), with_places = one_in(2);
    dg_word words[MOST_WORDS];
    size_t count = 0;
    for (size_t left = line_count(); left; left--) {
        words[count] = random_word(base->radix.base, with_places);
        count += !rounds || dg_word_round(&words[count], &words[count], &g);
    }
    const size_t written = check_words_write(w, &style, rounds ? &g.grid : NULL, words, count);
    const bool is_usual = base->notation != DG_ALPHABET && style.width <= 128 && !style.ratio &&
                          !(style.group && *style.group_mark == style.point);
    CHECK(written == count || !is_usual);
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
    const size_t count = line_count();
    dg_buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        dg_word word = random_word(syntax.base->radix.base, false);
        word.units %= (dg_signed_wide)1 << 64;
        const dg_style style = dg_style_of(syntax.base);
        dg_text_write(w, &text, &style, dg_word_value(w, &word, &syntax.base->radix));
        append(&text, "\n");
    }
    append(&text, "");
    dg_word words[MOST_WORDS];
    CHECK(check_words_read(w, &syntax, (dg_span){text.data, text.length}, words) == count);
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

static void any_lines_are_read_alike(dg_work *w)
{
    enum { LINES = 6 };
    const dg_syntax syntax = random_syntax(w);
    dg_buffer text = {0};
    for (size_t i = 0; i < LINES; i++) {
        const size_t start = text.length;
        append(&text, one_in(12) ? "-" : "");
        append(&text, one_in(24) ? "0x" : "");
        if (one_in(4))
            append_digits(&text, syntax.base);
        else
            append_word(w, &text, &syntax, random_word(syntax.base->radix.base, true));
        if (one_in(2))
            damage(&text, start);
        check_word_read(w, &syntax, (dg_span){text.data + start, text.length - start});
        append(&text, "\n");
    }
    dg_word words[MOST_WORDS];
    check_words_read(w, &syntax, (dg_span){text.data, text.length}, words);
    dg_buffer_free(&text);
}

/* A cell may be empty, and any bytes may stand beside it. */
static void cells_are_read_apart_from_their_neighbours(dg_work *w)
{
    enum { STARTS = 64, LONGEST = 34 };
    static const char marks[] = "--.,:";
    static const size_t longest[] = {2, 16, LONGEST};
    const dg_syntax syntax = random_syntax(w);
    const size_t count = line_count(), most = PICK(longest), rarity = 2 + below(30);
    char row[DG_SHORT_PADDING + STARTS + LONGEST + DG_SHORT_PADDING];
    for (size_t i = 0; i < sizeof row; i++)
        row[i] = (char)(one_in(rarity) ? marks[below(sizeof marks - 1)] : "01"[below(2)]);
    dg_span texts[MOST_WORDS];
    for (size_t i = 0; i < count; i++)
        texts[i] = (dg_span){row + DG_SHORT_PADDING + below(STARTS), below(most + 1)};
    dg_word words[MOST_WORDS];
    check_cells_read(w, &syntax, texts, count, words);
}

static void longer_integers_are_converted_alike(dg_work *w)
{
    const dg_base *const from = line_base(w), *const to = line_base(w);
    const dg_syntax syntax = dg_syntax_of(from);
    const dg_style style = dg_style_of(to);
    dg_buffer text = {0}, out = {0};
    for (size_t left = 1 + below(16 * from->radix.digits); left; left--)
        CHECK(dg_buffer_append(&text, &from->glyph[random_digit(strlen(from->glyph))], 1));
    if (one_in(8))
        damage(&text, 0);
    FOR_EACH_KERNEL(level)
    {
        dg_value x, general;
        const char *expected;
        if (!dg_integer_read(w, from, (dg_span){text.data, text.length}, &x))
            break;
        CHECK(read_text(w, &syntax, (dg_span){text.data, text.length}, &general) == DG_OK);
        CHECK(is_same_value(w, x, general));
        out.length = 0;
        if (!dg_integer_write(&out, to, &x))
            break;
        CHECK(write_text(w, &style, x, &expected) == DG_OK);
        CHECK(out.length == strlen(expected) && memcmp(out.data, expected, out.length) == 0);
    }
    dg_buffer_free(&text);
    dg_buffer_free(&out);
}

int main(void)
{
    RUN(longer_integers_are_converted_alike, 3000);
    RUN(words_are_written_alike, 3000);
    RUN(plain_lines_are_all_read, 800);
    RUN(any_lines_are_read_alike, 10000);
    RUN(cells_are_read_apart_from_their_neighbours, 2000);
    return 0;
}
