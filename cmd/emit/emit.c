#include "emit/emit.h"

#include "emit/report.h"
#include "steps/working.h"

/* The texts of results `first` to `last` - 1, each with its newline. */
DG_INLINE dg_span lines_of(const batch *b, size_t first, size_t last)
{
    return span_between(b->spelt.data + b->starts[first], b->spelt.data + b->starts[last]);
}

DG_INLINE dg_span text_of(const batch *b, size_t result)
{
    return (dg_span){b->spelt.data + b->starts[result],
                     b->starts[result + 1] - b->starts[result] - 1};
}

DG_INLINE bool is_empty(const batch *b, size_t result)
{
    return b->results.states[result] == CELL_EMPTY;
}

DG_INLINE void copy_row(const emit_settings *s, output *o, dg_span text)
{
    output_put(o, text);
    if (!s->has_line_ends)
        output_put_byte(o, '\n');
}

static bool may_need_quotes(const emit_settings *s)
{
    const layout *const l = s->layout;
    return l->has_quotes && l->delimiter.length &&
           (s->amounts || s->may_hold[(uint8_t)*l->delimiter.start]);
}

static void put_delimiter(const emit_settings *s, output *o)
{
    output_append(o, s->layout->delimiter.length ? s->layout->delimiter : span_of(" "));
}

/* Results `first` to `last` - 1 as one field, with spaces between them. `mark` may be NULL. */
static void put_field(const emit_settings *s, output *o, const batch *b, size_t first, size_t last,
                      const currency *mark)
{
    const dg_span delimiter = s->layout->delimiter;
    const bool is_quoted = may_need_quotes(s) && (span_holds(lines_of(b, first, last), delimiter) ||
                                                  (mark && span_holds(mark->text, delimiter)) ||
                                                  (last - first > 1 && *delimiter.start == ' '));
    if (is_quoted)
        output_put_byte(o, '"');
    for (size_t i = first; i < last; i++) {
        const dg_span text = text_of(b, i);
        const bool has_mark = mark && s->amounts >> i % b->arity & 1;
        const size_t sign = has_mark && *text.start == '-';
        if (i > first)
            output_put_byte(o, ' ');
        if (has_mark && mark->is_before) {
            output_put(o, (dg_span){text.start, sign});
            output_put(o, mark->text);
        }
        output_put(o, span_after(text, has_mark && mark->is_before ? sign : 0));
        if (has_mark && !mark->is_before)
            output_put(o, mark->text);
    }
    if (is_quoted)
        output_put_byte(o, '"');
}

/* The same with a field for each. */
static void put_fields(const emit_settings *s, output *o, const batch *b, size_t first, size_t last,
                       const currency *mark)
{
    for (size_t i = first; i < last; i++) {
        if (i > first)
            put_delimiter(s, o);
        if (!is_empty(b, i))
            put_field(s, o, b, i, i + 1, mark);
        else if (!s->layout->delimiter.length)
            output_put_byte(o, '-');
    }
}

/* Results that have a line to themselves. A single field needs no quotes there. */
static void put_line(const emit_settings *s, output *o, const batch *b, size_t first, size_t last)
{
    if (s->results_are_fields && !s->labels_results && last - first > 1) {
        put_fields(s, o, b, first, last, NULL);
        output_put_byte(o, '\n');
        return;
    }
    for (size_t i = first; i < last; i++) {
        if (s->labels_results) {
            output_append(o, span_of(s->names[i - first]));
            output_put_byte(o, ' ');
        }
        output_put(o, text_of(b, i));
        output_put_byte(o, s->labels_results || i == last - 1 ? '\n' : ' ');
    }
}

/* Each of the next four takes rows that are all ROW_DATA. */

static void emit_results(const emit_settings *s, output *o, const batch *b, size_t row, size_t last)
{
    for (const size_t arity = b->arity; row < last; row++) {
        if (arity == 1) {
            const uint8_t *const empty = memchr(b->results.states + row, CELL_EMPTY, last - row);
            const size_t end = empty ? (size_t)(empty - b->results.states) : last;
            if (end > row)
                output_put(o, lines_of(b, row, end));
            if ((row = end) == last)
                return;
        }
        if (is_empty(b, row * arity))
            copy_row(
                s, o,
                (dg_span){b->row_texts[row].start, s->is_by_row ? 0 : b->row_texts[row].length});
        else
            put_line(s, o, b, row * arity, (row + 1) * arity);
    }
}

static void emit_spliced(const emit_settings *s, output *o, const batch *b, size_t row, size_t last)
{
    const size_t arity = b->arity, width = b->width;
    const bool is_plain = arity == 1 && !s->amounts && !may_need_quotes(s);
    for (; row < last; row++) {
        const char *copied = b->row_texts[row].start;
        for (size_t cell = row * width; cell < (row + 1) * width; cell++) {
            if (is_empty(b, cell * arity))
                continue;
            const dg_span replaced = b->replaced[cell].start ? b->replaced[cell] : b->texts[cell];
            const currency *const mark =
                s->amounts && b->currencies[cell].id ? &b->currencies[cell] : NULL;
            output_put(o, span_between(copied, replaced.start));
            if (is_plain)
                output_put(o, text_of(b, cell));
            else
                (s->results_are_fields ? put_fields : put_field)(s, o, b, cell * arity,
                                                                 (cell + 1) * arity, mark);
            copied = span_end(replaced);
        }
        copy_row(s, o, span_between(copied, span_end(b->row_texts[row])));
    }
}

static void emit_totals(const emit_settings *s, output *o, const batch *b, size_t row, size_t last)
{
    for (const size_t each = b->width * b->arity; row < last; row++) {
        if (s->has_keys) {
            if (!b->row_texts[row].length && !s->layout->delimiter.length)
                output_put_byte(o, '-');
            output_put(o, b->row_texts[row]);
            put_delimiter(s, o);
        }
        if (s->has_keys || b->width > 1) {
            put_fields(s, o, b, row * each, (row + 1) * each, NULL);
            output_put_byte(o, '\n');
        } else if (!s->has_truths) {
            put_line(s, o, b, row * each, (row + 1) * each);
        }
    }
}

/* The leading rows that are short and have a result. Whether a row matches is often a toss-up, so
 * each is copied, and then kept or not. Returns the next row. */
static size_t copy_matches(output *o, const batch *b, size_t row, size_t last)
{
    enum { LONGEST = 64 };
    last = end_of_run(b->results.states, row, last);
    char *const start = dg_buffer_reserve(&o->pending, (last - row + 1) * LONGEST), *out = start;
    const dg_word *const truths = b->results.words;
    for (; start && row < last && b->row_texts[row].length < LONGEST; row++) {
        const dg_span text = b->row_texts[row];
        ((char *)memcpy(out, text.start, LONGEST))[text.length] = '\n';
        out += (text.length + 1) * (size_t)truths[row].units;
    }
    o->pending.length += (size_t)(out - start);
    o->has_true |= out > start;
    return row;
}

/* Notes which truths there are, and copies the rows that have only true ones if that is wanted. */
static void emit_truths(const emit_settings *s, output *o, const batch *b, size_t row, size_t last)
{
    const size_t each = s->is_by_row ? 1 : b->width;
    bool has_true = false, has_false = false;
    if (s->mode == EMIT_MATCHES && each == 1)
        row = copy_matches(o, b, row, last);
    for (; row < last; row++) {
        bool any = false, all = true;
        for (size_t i = row * each; i < (row + 1) * each; i++) {
            any |= !is_empty(b, i);
            all &= is_empty(b, i) || b->results.words[i].units;
        }
        has_true |= any & all;
        has_false |= !all;
        if (s->mode == EMIT_MATCHES && any && all)
            copy_row(s, o, b->row_texts[row]);
    }
    o->has_true |= has_true;
    o->has_false |= has_false;
}

static void emit_answers(const emit_settings *s, const batch *b, size_t row, size_t last)
{
    const size_t each = b->arity * (s->is_by_row ? 1 : b->width);
    for (; row < last; row++) {
        for (size_t i = row * each; i < (row + 1) * each; i++)
            if (!is_empty(b, i))
                working_answer(text_of(b, i));
        working_end();
    }
}

static void emit_data(const emit_settings *s, output *o, const batch *b, size_t first, size_t last)
{
    if (s->ends_working && s->mode != EMIT_NOTHING)
        emit_answers(s, b, first, last);
    if (s->has_truths && s->mode != EMIT_NOTHING)
        emit_truths(s, o, b, first, last);
    if (s->mode == EMIT_RESULTS)
        emit_results(s, o, b, first, last);
    else if (s->mode == EMIT_SPLICED)
        emit_spliced(s, o, b, first, last);
    else if (s->mode == EMIT_TOTALS)
        emit_totals(s, o, b, first, last);
}

static void emit_other(const emit_settings *s, output *o, batch *b, size_t row)
{
    const bool is_heading = b->kinds[row] == ROW_HEADER || b->kinds[row] == ROW_FOOTER;
    if (b->kinds[row] == ROW_BAD)
        report_row(s, o, &b->failures[--b->failure_count], b->row_texts[row], b->is_first);
    if (s->mode != EMIT_NOTHING && (is_heading ? !s->drops_header : s->mode != EMIT_MATCHES))
        copy_row(s, o, b->row_texts[row]);
}

/* Tells the doubts about a row, and returns the next that has one, or `last`. */
static size_t tell_doubts(output *o, batch *b, size_t row, size_t last)
{
    for (doubt_kind kind = 0; b->pending_doubts >> kind; kind++) {
        const doubt *const d = &b->doubts[kind];
        if (b->pending_doubts >> kind & 1 && d->row <= row) {
            b->pending_doubts ^= 1U << kind;
            report_doubt(o, kind, d, b->row_texts[row]);
        } else if (b->pending_doubts >> kind & 1) {
            last = dg_min(last, d->row);
        }
    }
    return last;
}

void emit(const emit_settings *s, output *o, batch *b, size_t first, size_t last)
{
    for (size_t row = first; row < last;) {
        const size_t end = end_of_run(b->kinds, row, tell_doubts(o, b, row, last));
        if (end > row)
            emit_data(s, o, b, row, end);
        else
            emit_other(s, o, b, row);
        row = dg_max(end, row + 1);
    }
}
