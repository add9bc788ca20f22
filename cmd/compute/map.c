#include "compute/map.h"

#include "compute/arithmetic.h"

enum { MOST_WORD_OPERANDS = 16 };

void map_store(context *c, batch *b, size_t index, const dg_value *results, dg_mark mark)
{
    const void *live[2 * MOST_RESULTS] = {0};
    for (size_t k = 0, at = index * b->arity; k < b->arity && context_ok(c); k++, at++) {
        const dg_value *const x = &results[k];
        if (c->absent >> k & 1) {
            b->results.states[at] = CELL_EMPTY;
        } else if (!c->settings->rounds && dg_value_is_whole(*x) && x->top.length <= 1) {
            b->results.states[at] = CELL_SHORT;
            dg_word_set(&b->results.words[at], dg_nat_limb(x->top, 0), x->negative, 0);
        } else {
            b->results.states[at] = CELL_LONG;
            b->results.values[at] = *x;
            live[2 * k] = x->top.limbs;
            live[2 * k + 1] = x->bottom.limbs;
        }
    }
    c->absent = 0;
    dg_keep(c->work, mark, live, 2 * b->arity);
}

static void set_states(batch *b, size_t index, cell_state state)
{
    if (b->arity == 1)
        b->results.states[index] = (uint8_t)state;
    else
        memset(b->results.states + index * b->arity, (int)state, b->arity);
}

/* ---- Each number with the operands */

static void apply(context *c, dg_value x, dg_value *results)
{
    const compute_settings *const s = c->settings;
    dg_value *const values = dg_take(c->work, s->operand_count, sizeof *values);
    if (!values)
        return;
    for (size_t i = 0; i < s->operand_count; i++)
        values[i] = s->operands[i].is_input ? x : s->operands[i].number.held.value;
    s->op.reduce.list(c, values, s->operand_count, results);
}

/* The operands as words, for a run of the loop. */
typedef struct {
    enum { NO_WORDS, IN_PLACE, COMBINED, FINISHED, BY_RATIO, LISTED } way;
    dg_word words[MOST_WORD_OPERANDS];
} word_operands;

static void prepare_operands(const context *c, word_operands *o)
{
    const compute_settings *const s = c->settings;
    const operand *const last = &s->operands[s->operand_count - 1];
    const bool is_single = s->operand_count == 2 && s->operands->is_input && !last->is_input;
    bool are_short = s->operand_count <= MOST_WORD_OPERANDS;
    for (size_t i = 0; are_short && i < s->operand_count; i++) {
        o->words[i] = s->operands[i].number.word;
        are_short = s->operands[i].is_input || s->operands[i].number.is_short;
    }
    const bool is_result = !s->rounds && !s->has_modulus && s->words.from == s->words.to;
    o->way = are_short ? LISTED : NO_WORDS;
    if (are_short && is_single && s->op.word_finish)
        o->way = FINISHED;
    else if (are_short && is_single && s->op.combine.words && !s->op.finish)
        o->way = is_result ? IN_PLACE : COMBINED;
    if (are_short || !is_single || !s->op.word_by_ratio)
        return;
    dg_value top = last->number.held.value;
    const dg_value bottom = dg_value_of(dg_value_bottom(top), false);
    top.bottom.length = 0;
    if (dg_word_of(&o->words[0], top, &s->in->radix) &&
        dg_word_of(&o->words[1], bottom, &s->in->radix))
        o->way = BY_RATIO;
}

DG_INLINE bool word_apply(const context *c, word_operands *o, const dg_word *x, dg_word *results)
{
    const compute_settings *const s = c->settings;
    dg_word combined;
    switch (o->way) {
    case IN_PLACE:
        return s->op.combine.words(results, &o->words[1], s->words.from);
    case COMBINED:
        combined = *x;
        return s->op.combine.words(&combined, &o->words[1], s->words.from) &&
               word_result(c, &combined, results);
    case FINISHED:
        return s->op.word_finish(c, x, &o->words[1], results);
    case BY_RATIO:
        return s->op.word_by_ratio(c, x, &o->words[0], &o->words[1], results);
    case LISTED:
        for (size_t i = 0; i < s->operand_count; i++)
            if (s->operands[i].is_input)
                o->words[i] = *x;
        return s->op.reduce.word_list(c, o->words, s->operand_count, results);
    default:
        return false;
    }
}

/* The commonest way has a loop to itself, for the leading cells that are short. */
static size_t apply_in_place(const context *c, const dg_word *y, batch *b, size_t cell, size_t end)
{
    dg_word_operation *const combine = c->settings->op.combine.words;
    const dg_powers *const powers = c->settings->words.from;
    dg_word *const words = b->cells.words;
    end = end_of_run(b->cells.states, cell, end);
    while (cell < end && combine(&words[cell], y, powers))
        cell++;
    return cell;
}

/* ---- Each number with the one before, or with the total so far */

/* The result outlives the next change of what is kept, and so is made from a copy of that. */
static void follow(context *c, dg_value x, dg_value *results)
{
    const compute_settings *const s = c->settings;
    dg_value result = x;
    if (c->has_previous) {
        const dg_value previous = context_copy(c, kept_value(c, &c->previous));
        result = s->mode == MODE_DELTA ? s->op.combine.values(c, x, previous)
                                       : s->op.combine.values(c, previous, x);
    }
    *results = result_of(c, result);
    keep_value(c, &c->previous, s->mode == MODE_DELTA ? x : result);
    c->has_previous = true;
}

DG_INLINE bool word_follow(context *c, const dg_word *x, dg_word *results, bool is_delta)
{
    const compute_settings *const s = c->settings;
    dg_word *const previous = &c->previous.word;
    const dg_word number = *x;
    dg_word result;
    dg_word_copy(&result, is_delta ? x : previous);
    if (!c->previous.is_short ||
        !s->op.combine.words(&result, is_delta ? previous : x, s->words.from) ||
        !word_reduce(c, &result) || !word_result(c, &result, results))
        return false;
    dg_word_copy(previous, is_delta ? &number : &result);
    return true;
}

/* ---- The loop over cells */

/* Whether the currency of a cell needs no attention. */
DG_INLINE bool has_known_currency(const context *c, const batch *b, size_t cell, uint64_t known)
{
    return !b->currencies[cell].id || b->currencies[cell].id == known ||
           (!known && c->settings->mode <= MODE_APPLY);
}

/* Computes the cells from `cell` on while they are short or empty, and returns the next. */
DG_INLINE size_t map_words(context *c, batch *b, size_t cell, size_t end, compute_mode mode)
{
    const compute_settings *const s = c->settings;
    const uint64_t known = mode <= MODE_APPLY ? s->operand_currency : c->currency;
    const size_t arity = b->arity;
    const column cells = b->cells;
    const bool reads_money = s->reads_money;
    word_operands operands;
    if (mode == MODE_APPLY)
        prepare_operands(c, &operands);
    if (mode == MODE_APPLY && operands.way == IN_PLACE && !reads_money)
        cell = apply_in_place(c, &operands.words[1], b, cell, end);
    for (dg_word *results = &b->results.words[cell * arity]; cell < end; cell++, results += arity) {
        const dg_word *const x = &cells.words[cell];
        const cell_state state = cells.states[cell];
        if (mode == MODE_EACH)
            c->text = &b->texts[cell];
        const bool is_done =
            state == CELL_SHORT && (!reads_money || has_known_currency(c, b, cell, known)) &&
            (mode == MODE_EACH    ? s->op.word_each && s->op.word_each(c, x, results)
             : mode == MODE_APPLY ? word_apply(c, &operands, x, results)
                                  : word_follow(c, x, results, mode == MODE_DELTA));
        if (!is_done && state != CELL_EMPTY)
            break;
        if (arity > 1)
            set_states(b, cell, state);
    }
    return cell;
}

/* A number that is kept needs work only if its places change their base. */
static size_t skip_kept(const context *c, const batch *b, size_t cell, size_t end)
{
    if (c->settings->words.from == c->settings->words.to)
        return end;
    const column cells = b->cells;
    cell += dg_words_count_whole(cells.words + cell, end_of_run(cells.states, cell, end) - cell);
    while (cell < end && (cells.states[cell] != CELL_SHORT || !cells.words[cell].places))
        cell++;
    return cell;
}

static size_t map_short_cells(context *c, batch *b, size_t cell, size_t end)
{
    switch (c->settings->mode) {
    case MODE_EACH:
        cell = c->settings->op.keeps_value ? skip_kept(c, b, cell, end) : cell;
        return map_words(c, b, cell, end, MODE_EACH);
    case MODE_APPLY:
        return map_words(c, b, cell, end, MODE_APPLY);
    case MODE_RUNNING:
        return map_words(c, b, cell, end, MODE_RUNNING);
    default:
        return map_words(c, b, cell, end, MODE_DELTA);
    }
}

/* To leave out a good number would make the total so far wrong, so --invalid has no say in that. */
static void map_cell(context *c, batch *b, size_t cell)
{
    const compute_settings *const s = c->settings;
    const dg_mark mark = c->work->top;
    dg_value results[MOST_RESULTS];
    uint64_t own_currency = s->operand_currency;
    c->text = &b->texts[cell];
    if (s->op.each_text) {
        s->op.each_text(c, trimmed(s->layout, *c->text), results);
        map_store(c, b, cell, results, mark);
        return;
    }
    const dg_value x = context_cell(c, b, cell);
    const bool follows = context_ok(c) && s->mode > MODE_APPLY;
    if (s->reads_money && context_ok(c))
        context_match_currency(c, follows ? &c->currency : &own_currency, b->currencies[cell].id);
    if (context_ok(c))
        (follows ? follow : s->mode == MODE_APPLY ? apply : s->op.each)(c, x, results);
    map_store(c, b, cell, results, mark);
    if (!context_ok(c)) {
        c->ws.failure.culprit = trimmed(s->layout, *c->text);
        c->ws.failure.is_fatal = follows;
    }
}

size_t map_cells(context *c, batch *b, size_t first, size_t last)
{
    size_t end = last * b->width;
    for (size_t cell = first * b->width; (cell = map_short_cells(c, b, cell, end)) < end; cell++) {
        const size_t row = cell / b->width;
        map_cell(c, b, cell);
        if (!context_ok(c)) {
            for (size_t i = row * b->width; i < (row + 1) * b->width; i++)
                set_states(b, i, CELL_EMPTY);
            batch_fail(b, row, &c->ws);
            return row + 1;
        }
        if (map_is_full(c))
            end = (row + 1) * b->width;
    }
    return end / b->width;
}

/* ---- The loop over rows */

/* Moves the numbers of a row to its first cells, and counts them. */
static size_t close_gaps(batch *b, size_t start)
{
    const column cells = b->cells;
    size_t end = start;
    for (size_t i = start; i < start + b->width; i++) {
        if (cells.states[i] == CELL_SHORT)
            cells.words[end] = cells.words[i];
        else if (cells.states[i] == CELL_LONG)
            cells.values[end] = cells.values[i];
        else
            continue;
        cells.states[end++] = cells.states[i];
    }
    return end - start;
}

static void match_currencies(context *c, const batch *b, size_t start)
{
    uint64_t known = 0;
    for (size_t i = start; i < start + b->width; i++)
        if (b->cells.states[i] != CELL_EMPTY)
            context_match_currency(c, &known, b->currencies[i].id);
}

static void map_row(context *c, batch *b, size_t row, size_t count)
{
    const dg_mark mark = c->work->top;
    dg_value results[MOST_RESULTS], *const values = dg_take(c->work, count, sizeof *values);
    for (size_t i = 0; values && i < count; i++)
        values[i] = context_cell(c, b, row * b->width + i);
    if (context_ok(c))
        c->settings->op.reduce.list(c, values, count, results);
    map_store(c, b, row, results, mark);
}

size_t map_rows(context *c, batch *b, size_t first, size_t last)
{
    const reducer *const r = &c->settings->op.reduce;
    for (size_t row = first; row < last; row++) {
        const size_t start = row * b->width;
        size_t count = b->width;
        if (c->settings->reads_money)
            match_currencies(c, b, start);
        bool are_short = end_of_run(b->cells.states, start, start + count) == start + count;
        if (!are_short) {
            count = close_gaps(b, start);
            are_short = end_of_run(b->cells.states, start, start + count) == start + count;
        }
        if (context_ok(c) &&
            (!count || (are_short && r->word_list(c, &b->cells.words[start], count,
                                                  &b->results.words[row * b->arity])))) {
            set_states(b, row, count ? CELL_SHORT : CELL_EMPTY);
            continue;
        }
        map_row(c, b, row, count);
        if (!context_ok(c)) {
            set_states(b, row, CELL_EMPTY);
            batch_fail(b, row, &c->ws);
        }
        if (b->kinds[row] == ROW_BAD || map_is_full(c))
            return row + 1;
    }
    return last;
}
