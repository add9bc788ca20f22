#include "filter/worker.h"

#include "filter/report.h"

enum { FIRST_QUOTA = 4096 };

void worker_init(worker *w, job *j)
{
    memset(w, 0, offsetof(worker, desk));
    w->job = j;
    w->quota = FIRST_QUOTA;
    w->share.is_share = true;
    desk_init(&w->desk, &j->quick, &w->share);
}

void worker_free(worker *w)
{
    dg_buffer_free(&w->block.store);
    total_free(&w->share);
    desk_free(&w->desk);
}

void worker_take_turn(worker *w)
{
    job *const j = w->job;
    if (w->has_turn)
        return;
    turns_await(&j->writing, w->ticket);
    w->has_turn = true;
    w->desk.total = &j->total;
    total_merge(&w->desk.calc, &j->total, &w->share);
    if (!calc_ok(&w->desk.calc))
        report_total(&w->desk.calc, j->lines + w->lines);
}

void worker_flush(worker *w)
{
    dg_buffer *const out = &w->desk.calc.out;
    worker_take_turn(w);
    output_write(out->data, out->length);
    out->length = 0;
}

/* Takes back what a record that fails has written. */
static bool try_record(worker *w, const record *r)
{
    calc *const c = &w->desk.calc;
    const size_t start = c->out.length;
    const bool was_wrong = c->wrong;
    table_record(&w->job->table, &w->desk, r);
    if (!calc_ok(c)) {
        c->out.length = start;
        c->wrong = was_wrong;
    }
    return calc_ok(c);
}

static bool is_silent(const calc *c)
{
    return c->settings->invalid == INVALID_IGNORE && report_goes_on(c);
}

/* Reports a failed record and, if the run goes on, copies it in place of its result. */
static void pass_over(worker *w, const record *r)
{
    calc *const c = &w->desk.calc;
    if (is_silent(c)) {
        calc_clear(c);
    } else {
        worker_flush(w);
        report_failure(c, w->job->lines + w->lines + 1, r->text);
    }
    if (c->settings->mode == MODE_TOTAL)
        return;
    char *const room = dg_buffer_reserve(&c->out, r->text.length + 1);
    if (!room) {
        worker_flush(w);
        die_of_memory();
    }
    *(char *)mempcpy(room, r->text.start, r->text.length) = '\n';
    c->out.length += r->text.length + 1;
}

/* Taking the turn needs the calculator, so a record that fails out of turn is done again. */
static void take_record(worker *w, const record *r)
{
    calc *const c = &w->desk.calc;
    if (!try_record(w, r) && !w->has_turn && !is_silent(c)) {
        calc_clear(c);
        worker_take_turn(w);
        try_record(w, r);
    }
    if (!calc_ok(c))
        pass_over(w, r);
    calc_clear(c);
    w->lines += r->lines;
}

size_t worker_record(worker *w, dg_span text)
{
    record r;
    record_find(&w->job->settings->layout, text, true, &(record_search){0}, &r);
    take_record(w, &r);
    return r.size;
}
