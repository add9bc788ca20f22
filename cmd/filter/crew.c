#include "filter/crew.h"

#include "filter/lanes.h"
#include "filter/report.h"
#include "limb/threads.h"
#include "system/heap.h"
#include "system/io.h"

enum {
    LEAST_QUOTA = 1024,
    BLOCK_NANOSECONDS = 500000, /* long enough to pay for its turn, short enough to share out */
    MOST_OUTPUT = 512 << 10,
    MOST_HELPERS = 7,           /* reading and writing are serial, so more would only take memory */
    ALONE_NANOSECONDS = 300000, /* work that pays for starting threads */
};

static void take_block(worker *w)
{
    const job *const j = w->job;
    lane *const take_batch = lane_for(j);
    size_t misses = 0; /* records since the last batch; the more, the rarer a new try */
    for (dg_span text = w->block.text; text.length;) {
        const bool tries = take_batch && j->table.is_open && !(misses & (misses - 1));
        size_t size = tries ? take_batch(w, text) : 0;
        misses = size ? 0 : misses + 1;
        if (!size)
            size = worker_record(w, text);
        text = span_between(text.start + size, span_end(text));
        if (w->desk.calc.out.length > MOST_OUTPUT || j->settings->shows_steps) {
            worker_flush(w);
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

/* Returns false once the input has ended. */
static bool do_block(worker *w)
{
    job *const j = w->job;
    bool is_last;
    if (!read_block(w, &is_last))
        return false;
    w->has_turn = false;
    w->lines = 0;
    w->desk.total = &w->share;
    if (turns_is_up(&j->writing, w->ticket))
        worker_take_turn(w);
    const uint64_t start = io_now();
    take_block(w);
    adapt_quota(w, io_now() - start);
    worker_flush(w);
    j->lines += w->lines;
    j->wrong |= w->desk.calc.wrong;
    if (w->block.fault)
        report_input(j->settings, &w->block, j->lines + 1);
    if (j->settings->shows_progress)
        progress_report(&j->progress, w->block.bytes, j->lines, is_last);
    turns_pass(&j->writing);
    return !is_last;
}

static void *help_with_input(void *argument)
{
    worker w;
    worker_init(&w, argument);
    while (do_block(&w))
        ;
    worker_free(&w);
    return NULL;
}

/* A total must have its first number. A product stays with one thread: whether a part of it passes
 * the limit would depend on how it is shared, and its large steps use the threads anyway. */
static bool may_share_total(const job *j)
{
    const settings *const s = j->settings;
    return j->total.count && !s->op.only_two && (!s->op.multiplies || s->modulus_text);
}

/* Huge lines are better off with all threads and all memory to themselves. */
static bool wants_help(const worker *w)
{
    const job *const j = w->job;
    return w->busy >= ALONE_NANOSECONDS && w->block.text.length < 2 * SOURCE_MOST_QUOTA &&
           j->table.is_open && !j->settings->in_order &&
           (j->settings->mode != MODE_TOTAL || may_share_total(j));
}

void crew_read_input(job *j)
{
    const settings *const s = j->settings;
    j->source = (source){.layout = &s->layout,
                         .longest = source_longest(s->in.max_digits),
                         .read = io_read,
                         .size = io_input_size()};
    if (s->shows_progress)
        progress_init(&j->progress, j->source.size);
    heap_use_huge_pages();
    worker w;
    worker_init(&w, j);
    bool has_more;
    do
        has_more = do_block(&w);
    while (has_more && !wants_help(&w));

    pthread_t helpers[MOST_HELPERS];
    size_t count = 0;
    while (has_more && count < dg_min(s->threads - 1, MOST_HELPERS) &&
           dg_thread_start(&helpers[count], help_with_input, j))
        count++;
    dg_set_threads(s->threads - (uint32_t)count);
    while (has_more)
        has_more = do_block(&w);
    worker_free(&w);
    while (count)
        pthread_join(helpers[--count], NULL);
    dg_set_threads(s->threads);
    source_free(&j->source);
}
