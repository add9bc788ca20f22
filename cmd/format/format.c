#include "format/format.h"

#include "format/bytes.h"
#include "format/ratio.h"
#include "text/integer.h"
#include "text/write.h"

enum { MOST_TEXT = 256 << 10 };

static void append(workspace *ws, batch *b, const char *text)
{
    if (workspace_ok(ws) && (!dg_buffer_append(&b->spelt, text, strlen(text)) ||
                             !dg_buffer_reserve(&b->spelt, DG_SHORT_PADDING)))
        dg_fail(&ws->work, DG_NO_MEMORY);
}

/* Under --sig the places of a result are its own. */
static size_t places_of(const format_settings *s, const dg_style *style, const batch *b,
                        size_t index, dg_value x)
{
    if (!s->grid->significant)
        return style->places;
    if (style->sci)
        return dg_value_is_zero(x) ? style->places : s->grid->significant - 1;
    return b->results.states[index] == CELL_SHORT ? b->results.words[index].places
                                                  : dg_grid_places(*s->grid, x);
}

/* The general routine. */
static void write_result(const format_settings *s, workspace *ws, batch *b, size_t index,
                         result_form form)
{
    const dg_word_writer *const writer = &s->writers[form];
    const bool is_short = b->results.states[index] == CELL_SHORT;
    const dg_value *const value = &b->results.values[index];
    if (!is_short && writer->is_plain && !writer->keeps_zeros && !s->bytes_of &&
        dg_integer_write(&b->spelt, writer->style.base, value)) {
        b->spelt.data[b->spelt.length++] = '\n';
        return;
    }
    const dg_mark mark = ws->work.top;
    dg_style style = writer->style;
    const dg_value x =
        is_short ? dg_word_value(&ws->work, &b->results.words[index], &style.base->radix) : *value;
    if (form == FORM_RESULT && s->grid)
        style.places = places_of(s, &style, b, index, x);
    if (s->bytes_of)
        style.width = bytes_width(ws, s->bytes_of->syntax, trimmed(s->bytes_of, b->texts[index]), x,
                                  style.base);
    dg_text_write(&ws->work, &b->spelt, &style, x);
    append(ws, b, "\n");
    dg_release(&ws->work, mark);
}

/* Writes the short results from `index` on that have its form, and returns the next. */
static size_t write_words(const format_settings *s, batch *b, size_t index, size_t end, size_t run)
{
    const result_form form = s->forms[s->arity > 1 ? index % s->arity : 0];
    if (form > FORM_COUNT)
        return index;
    const size_t count = end_of_run(b->results.states, index, dg_min(end, index + run)) - index;
    const dg_word_writer *const writer = &s->writers[form];
    if (!count || s->bytes_of)
        return count ? index + bytes_write_words(s->bytes_of->syntax, writer, b, index, count)
                     : index;
    return index + (writer->style.ratio ? ratio_write_words : dg_words_write)(
                       writer, &b->results.words[index], count, &b->spelt, &b->starts[index + 1]);
}

static void write_one(const format_settings *s, workspace *ws, batch *b, size_t index)
{
    const result_form form = s->forms[s->arity > 1 ? index % s->arity : 0];
    if (b->results.states[index] != CELL_EMPTY && form == FORM_VERDICT)
        append(ws, b, b->results.words[index].units ? "ok\n" : "wrong\n");
    else if (b->results.states[index] != CELL_EMPTY)
        write_result(s, ws, b, index, form);
    b->starts[index + 1] = b->spelt.length;
}

/* Whether short results of all the forms are written alike. */
static bool forms_agree(const format_settings *s)
{
    const dg_word_writer *const result = &s->writers[FORM_RESULT];
    for (size_t k = 1; k < s->arity; k++)
        if (s->forms[k] != *s->forms && (s->forms[k] != FORM_EXACT || result->keeps_zeros))
            return false;
    return true;
}

size_t format(const format_settings *s, workspace *ws, batch *b, size_t first, size_t last)
{
    const size_t each = s->arity * (s->is_by_row ? 1 : b->width),
                 run = forms_agree(s) ? BATCH_CELLS : 1;
    size_t index = first * each, end = last * each;
    b->spelt.length = b->starts[index] = 0;
    while (index < end && *s->forms != FORM_TRUTH) {
        const size_t next = write_words(s, b, index, end, run);
        if (next == index)
            write_one(s, ws, b, index);
        if (!workspace_ok(ws)) {
            ws->failure.culprit = s->is_by_row ? (dg_span){0} : b->texts[index / s->arity];
            ws->failure.is_fatal = s->failure_is_fatal;
            batch_fail(b, index / each, ws);
            return index / each + 1;
        }
        index = dg_max(next, index + 1);
        if (b->spelt.length > MOST_TEXT)
            end = dg_ceil_div(index, each) * each;
    }
    return end / each;
}
