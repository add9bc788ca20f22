#include "text.h"

#include "support.h"
#include "text/balanced.h"
#include "text/bijective.h"
#include "text/mixed.h"

#include <stdlib.h>

static void *copy_in(dg_work *w, const void *bytes, size_t count)
{
    void *const copy = dg_take(w, count, 1);
    CHECK(copy);
    return memcpy(copy, bytes, count);
}

dg_status write_text(dg_work *w, const dg_style *style, dg_value x, const char **text)
{
    dg_work own;
    dg_work_init(&own);
    dg_buffer out = {0};
    dg_text_write(&own, &out, style, x);
    CHECK(dg_ok(&own) == (out.length > 0));
    CHECK(dg_buffer_append(&out, "", 1));
    *text = copy_in(w, out.data, out.length);
    dg_buffer_free(&out);
    return dg_work_finish(&own);
}

/* Digits and line ends in the padding show a reader that takes it for text. */
static char *padded_copy(dg_span text, size_t padding)
{
    char *const block = malloc(dg_max(text.length + 2 * padding, 1));
    CHECK(block);
    for (size_t i = 0; i < padding; i++) {
        block[i] = '1';
        block[padding + text.length + i] = i % 2 ? '\n' : '1';
    }
    memcpy(block + padding, text.start, text.length);
    return block;
}

dg_status read_text(dg_work *w, const dg_syntax *syntax, dg_span text, dg_value *x)
{
    dg_work own;
    dg_work_init(&own);
    char *const copy = padded_copy(text, 0);
    size_t stop;
    *x = dg_text_read(&own, syntax, (dg_span){copy, text.length}, &stop);
    CHECK(is_sound_value(*x));
    CHECK(dg_ok(&own) ? stop == text.length : stop <= text.length);
    x->top.limbs = copy_in(w, x->top.limbs, x->top.length * sizeof(dg_limb));
    x->bottom.limbs = copy_in(w, x->bottom.limbs, x->bottom.length * sizeof(dg_limb));
    free(copy);
    return dg_work_finish(&own);
}

dg_span span_of(const char *text)
{
    return (dg_span){text, strlen(text)};
}

static bool lacks_a_mark(const dg_base *base)
{
    return strpbrk(base->glyph, "-./") != NULL || base->notation == DG_BIJECTIVE;
}

bool check_round_trip(dg_work *w, const dg_style *style, dg_value x)
{
    const char *text, *again;
    const dg_status status = write_text(w, style, x, &text);
    if (status != DG_OK) {
        CHECK(status == DG_TOO_LARGE || (status == DG_UNWRITABLE && lacks_a_mark(style->base)));
        return false;
    }
    note("written as %.200s", text);
    dg_syntax syntax = dg_syntax_of(style->base);
    const char point[] = {style->point, '\0'};
    syntax.point = point;
    syntax.colon = style->colon;
    syntax.separator = style->group ? style->group_mark : NULL;
    dg_value back;
    CHECK(read_text(w, &syntax, span_of(text), &back) == DG_OK);
    CHECK(is_same_value(w, back, x));
    CHECK(write_text(w, style, back, &again) == DG_OK && strcmp(again, text) == 0);
    return true;
}

static bool reads_as(dg_work *w, const dg_syntax *syntax, dg_span text, const dg_word *word)
{
    const dg_mark mark = w->top;
    dg_value x;
    const bool same = read_text(w, syntax, text, &x) == DG_OK && word->places <= DG_WORD_PLACES &&
                      !(dg_word_magnitude(word) >> 127) &&
                      is_same_value(w, dg_word_value(w, word, &syntax->base->radix), x);
    if (!same)
        note("text %.*s", (int)text.length, text.start);
    dg_release(w, mark);
    return same;
}

bool check_word_read(dg_work *w, const dg_syntax *syntax, dg_span text)
{
    dg_word word;
    const bool accepted = dg_word_read(syntax, text, &word);
    CHECK(!accepted || reads_as(w, syntax, text, &word));
    return accepted;
}

bool check_twin_read(dg_work *w, const dg_syntax *syntax, dg_span text)
{
    const dg_notation notation = syntax->base->notation;
    char *const copy = padded_copy(text, 0);
    dg_word word;
    const bool accepted = (notation == DG_MIXED ? dg_mixed_read
                           : notation == DG_BALANCED
                               ? dg_balanced_read
                               : dg_bijective_read)(syntax, (dg_span){copy, text.length}, &word);
    free(copy);
    CHECK(!accepted || reads_as(w, syntax, text, &word));
    return accepted;
}

bool check_twin_write(dg_work *w, const dg_style *style, const dg_word *word)
{
    const dg_notation notation = style->base->notation;
    char out[DG_WORD_BYTES];
    const char *const end = (notation == DG_MIXED      ? dg_mixed_write
                             : notation == DG_BALANCED ? dg_balanced_write
                                                       : dg_bijective_write)(style, out, word);
    if (!end)
        return false;
    const char *text;
    CHECK(write_text(w, style, dg_word_value(w, word, &style->base->radix), &text) == DG_OK);
    note("%s written as %.*s", text, (int)(end - out), out);
    CHECK(strlen(text) == (size_t)(end - out) && memcmp(text, out, strlen(text)) == 0);
    return true;
}

size_t check_cells_read(dg_work *w, const dg_syntax *syntax, const dg_span *texts, size_t count,
                        dg_word *words)
{
    size_t read = 0;
    FOR_EACH_KERNEL(level)
    {
        uint8_t unread[MOST_WORDS];
        const size_t left = dg_words_read(syntax, texts, count, words, unread);
        read = 0;
        for (size_t i = 0; i < count; i++) {
            CHECK(unread[i] ? !check_word_read(w, syntax, texts[i])
                            : reads_as(w, syntax, texts[i], &words[i]));
            if (!unread[i])
                words[read++] = words[i];
        }
        CHECK(read + left == count);
    }
    return read;
}

size_t check_words_read(dg_work *w, const dg_syntax *syntax, dg_span lines, dg_word *words)
{
    char *const block = padded_copy(lines, DG_SHORT_PADDING);
    const char *p = block + DG_SHORT_PADDING, *const end = p + lines.length;
    dg_span texts[MOST_WORDS];
    size_t count = 0;
    for (const char *stop; count < MOST_WORDS && (stop = memchr(p, '\n', (size_t)(end - p)));
         p = stop + 1)
        texts[count++] = (dg_span){p, (size_t)(stop - p)};
    const size_t read = check_cells_read(w, syntax, texts, count, words);
    free(block);
    return read;
}

static void check_word_text(dg_work *w, dg_style style, const dg_grid *grid, const dg_word *word,
                            dg_span line)
{
    const dg_mark mark = w->top;
    const char *expected;
    if (grid && style.sci && word->units)
        style.places = grid->significant - 1;
    else if (grid && !style.sci)
        style.places = word->places;
    CHECK(write_text(w, &style, dg_word_value(w, word, &style.base->radix), &expected) == DG_OK);
    const bool same = line.length == strlen(expected) + 1 && line.start[line.length - 1] == '\n' &&
                      memcmp(line.start, expected, line.length - 1) == 0;
    if (!same)
        note("%s written as %.*s", expected, (int)line.length, line.start);
    CHECK(same);
    dg_release(w, mark);
}

size_t check_words_write(dg_work *w, const dg_style *style, const dg_grid *grid,
                         const dg_word *words, size_t count)
{
    dg_word_writer writer;
    size_t ends[MOST_WORDS + 1] = {0}, written = 0;
    dg_word_writer_init(&writer, style, grid);
    FOR_EACH_KERNEL(level)
    {
        dg_buffer out = {0};
        written = dg_words_write(&writer, words, count, &out, ends + 1);
        CHECK(written <= count && out.length == ends[written]);
        for (size_t i = 0; i < written; i++)
            check_word_text(w, *style, grid, &words[i],
                            (dg_span){out.data + ends[i], ends[i + 1] - ends[i]});
        dg_buffer_free(&out);
    }
    return written;
}
