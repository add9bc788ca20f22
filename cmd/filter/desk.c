#include "filter/desk.h"

void desk_init(desk *d, const quick *q, total *t)
{
    memset(d, 0, offsetof(desk, calc));
    d->quick = q;
    d->total = t;
    calc_init(&d->calc, q->settings);
}

void desk_free(desk *d)
{
    total_free(&d->row);
    dg_buffer_free(&d->fields.store);
    dg_buffer_free(&d->numbers);
    calc_free(&d->calc);
}

static char *room_for_words(calc *c, size_t count)
{
    return dg_buffer_reserve(&c->out, count * DG_WORD_BYTES + DG_LINES_PADDING);
}

size_t desk_words(desk *d, dg_word *words, size_t count)
{
    calc *const c = &d->calc;
    if (d->quick->adds)
        return total_add_words(c, d->total, words, count);
    char *const room = room_for_words(c, count);
    if (!room)
        return 0;
    count = quick_results(d->quick, words, count);
    c->out.length += (size_t)(dg_lines_write(&c->settings->out, room, words, count) - room);
    return count;
}

static bool quick_number(desk *d, dg_span text)
{
    const quick *const q = d->quick;
    dg_word word;
    if (!(q->adds || q->writes) || !dg_word_read(&q->settings->syntax, text, &word) ||
        !desk_words(d, &word, 1))
        return false;
    if (q->writes)
        d->calc.out.length--; /* the newline */
    return true;
}

static void apply(desk *d, dg_value x)
{
    const settings *const s = d->calc.settings;
    total_reset(&d->row);
    for (const operand *o = s->operands; o < s->operands + s->operand_count; o++)
        total_add(&d->calc, &d->row, o->is_input ? x : o->number.value);
    total_emit(&d->calc, &d->row);
}

/* To leave out a good number would make the total wrong, so --invalid has no say here. */
static void add_to_total(desk *d, dg_value x)
{
    const operation *const op = &d->calc.settings->op;
    if (op->check_later && (d->total->count || d->total->is_share))
        op->check_later(&d->calc, x);
    total_add(&d->calc, d->total, x);
    if (d->calc.settings->mode == MODE_RUNNING)
        total_emit(&d->calc, d->total);
    d->calc.fatal = !calc_ok(&d->calc);
}

void desk_number(desk *d, dg_span text)
{
    calc *const c = &d->calc;
    const settings *const s = c->settings;
    if (s->op.each_text) {
        s->op.each_text(c, text);
        return;
    }
    if (quick_number(d, text))
        return;
    const dg_mark mark = c->work.top;
    const dg_value x = calc_read(c, text);
    if (!calc_ok(c))
        return;
    if (s->mode == MODE_EACH)
        s->op.each(c, x);
    else if (s->mode == MODE_APPLY)
        apply(d, x);
    else
        add_to_total(d, x);
    dg_release(&c->work, mark);
    if (!calc_ok(c))
        c->culprit = text;
}

static bool quick_numbers(desk *d, const dg_span *texts, size_t count)
{
    calc *const c = &d->calc;
    dg_word words[QUICK_TERMS], result;
    if (!d->quick->writes || count > QUICK_TERMS)
        return false;
    for (size_t i = 0; i < count; i++)
        if (!dg_word_read(&c->settings->syntax, texts[i], &words[i]))
            return false;
    char *const room = room_for_words(c, 1);
    if (!room || !quick_row(d->quick, words, count, &result))
        return false;
    c->out.length += (size_t)(dg_lines_write(&c->settings->out, room, &result, 1) - 1 - room);
    return true;
}

void desk_row(desk *d, const dg_span *texts, size_t count)
{
    calc *const c = &d->calc;
    if (quick_numbers(d, texts, count))
        return;
    total_check_count(c, count);
    total_reset(&d->row);
    for (size_t i = 0; i < count && calc_ok(c); i++) {
        const dg_mark mark = c->work.top;
        total_add(c, &d->row, calc_read(c, texts[i]));
        if (calc_ok(c))
            dg_release(&c->work, mark);
    }
    total_emit(c, &d->row);
}
