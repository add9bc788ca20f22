#include "filter/worker.h"

#include "filter/report.h"
#include "system/io.h"
#include "text/recode.h"

enum {
    FIRST_QUOTA = 4096,
    LEAST_QUOTA = 1024,
    BLOCK_NANOSECONDS = 500000, /* long enough to pay for its turn, short enough to share out */
    MOST_OUTPUT = 512 << 10
};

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

/* The calculator must not have failed. */
static void take_turn(worker *w)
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

static void flush(worker *w)
{
    dg_buffer *const out = &w->desk.calc.out;
    take_turn(w);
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
        flush(w);
        report_failure(c, w->job->lines + w->lines + 1, r->text);
    }
    if (c->settings->mode == MODE_TOTAL)
        return;
    char *const room = dg_buffer_reserve(&c->out, r->text.length + 1);
    if (!room) {
        flush(w);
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
        take_turn(w);
        try_record(w, r);
    }
    if (!calc_ok(c))
        pass_over(w, r);
    calc_clear(c);
    w->lines += r->lines;
}

/* Returns the size of the first record. */
static size_t take_first(worker *w, dg_span text)
{
    record r;
    record_find(&w->job->settings->layout, text, true, &(record_search){0}, &r);
    take_record(w, &r);
    return r.size;
}

/* Takes a batch of plain lines, if the text starts with any, and returns their size. */
static size_t take_plain(worker *w, dg_span text)
{
    dg_word words[DG_LINES_BATCH];
    uint32_t ends[DG_LINES_BATCH];
    const settings *const s = w->job->settings;
    const size_t count = dg_lines_read(&s->syntax, text, words, ends);
    if (!count && w->job->quick.recodes)
        return dg_lines_recode(&s->in, &s->out, text, &w->desk.calc.out, &w->lines);
    for (size_t i = 0; i < count;) {
        const size_t done = desk_words(&w->desk, words + i, count - i);
        w->lines += done;
        i += done;
        if (i < count) {
            take_first(w, span_between(text.start + (i ? ends[i - 1] : 0), text.start + ends[i]));
            i++;
        }
    }
    return count ? ends[count - 1] : 0;
}

static void take_block(worker *w)
{
    const job *const j = w->job;
    const bool may_be_plain = (j->quick.adds || j->quick.writes) && !j->table.columns.count;
    size_t misses = 0; /* records since the last plain line; the more, the rarer a new try */
    for (dg_span text = w->block.text; text.length;) {
        const bool tries = may_be_plain && j->table.is_open && !(misses & (misses - 1));
        size_t size = tries ? take_plain(w, text) : 0;
        misses = size ? 0 : misses + 1;
        if (!size)
            size = take_first(w, text);
        text = span_between(text.start + size, span_end(text));
        if (w->desk.calc.out.length > MOST_OUTPUT || j->settings->shows_steps) {
            flush(w);
            w->quota = dg_max(w->quota / 2, LEAST_QUOTA);
        }
    }
}

static void adapt_quota(worker *w, uint64_t time)
{
    w->busy += time;
    if (time > 4 * BLOCK_NANOSECONDS)
        w->quota = dg_max(w->quota / 2, LEAST_QUOTA);
    else if (time < BLOCK_NANOSECONDS && w->desk.calc.out.length < MOST_OUTPUT / 3)
        w->quota = dg_min(w->quota * 2, SOURCE_MOST_QUOTA);
}

/* Returns false if the input had ended before. */
static bool read_block(worker *w, bool *is_last)
{
    job *const j = w->job;
    turns_await(&j->reading, turns_ticket(&j->reading));
    const bool has_more = !j->source.ended;
    if (has_more) {
        source_read(&j->source, &w->block, w->quota);
        w->ticket = turns_ticket(&j->writing);
    }
    *is_last = j->source.ended;
    turns_pass(&j->reading);
    return has_more;
}

bool worker_step(worker *w)
{
    job *const j = w->job;
    bool is_last;
    if (!read_block(w, &is_last))
        return false;
    w->has_turn = false;
    w->lines = 0;
    w->desk.total = &w->share;
    if (turns_is_up(&j->writing, w->ticket))
        take_turn(w);
    const uint64_t start = io_now();
    take_block(w);
    adapt_quota(w, io_now() - start);
    flush(w);
    j->lines += w->lines;
    j->wrong |= w->desk.calc.wrong;
    if (w->block.fault)
        report_input(j->settings, &w->block, j->lines + 1);
    if (j->settings->shows_progress)
        progress_report(&j->progress, w->block.bytes, j->lines, is_last);
    turns_pass(&j->writing);
    return !is_last;
}
