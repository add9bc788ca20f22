#include "run/threads.h"

#include "limb/threads.h"
#include "system/io.h"
#include "system/platform.h"

enum {
    FIRST_QUOTA = 4096,
    LEAST_QUOTA = 1024,
    BLOCK_NANOSECONDS = 500000, /* long enough to pay for its turn, short enough to share out */
    MOST_OUTPUT = 170 << 10,    /* of a block that may be followed by a larger one */
    MOST_HELPERS = 7,           /* reading and writing are serial, so more would only take memory */
    ALONE_NANOSECONDS = 300000, /* work that pays for starting threads */
};

/* How much one thread reads at a time, and has done. */
typedef struct {
    size_t quota;  /* bytes */
    uint64_t busy; /* nanoseconds */
} pace;

static uint32_t threads_given;

/* A helper takes a few MiB. Under a cap on memory they get only a small part of it, or a job that
 * one thread can do would fail as soon as there was room to start a second. */
static uint32_t count_threads(void)
{
    enum { CAP_FOR_HELPER = 32 << 20 };
    return (uint32_t)dg_min(threads_given ? threads_given : platform_processors(),
                            1 + platform_memory_cap() / CAP_FOR_HELPER);
}

void threads_allow(uint32_t given)
{
    threads_given = given;
    dg_set_threads_when_needed(count_threads);
}

/* Returns false if the input had ended before. */
static bool read_block(pipeline *p, size_t quota)
{
    job *const j = p->job;
    ticket_await(&j->reading, ticket_take(&j->reading));
    const bool has_more = !j->has_ended;
    if (has_more && j->footer.wanted)
        footer_read(&j->footer, &j->source, &p->block, quota);
    else if (has_more)
        source_read(&j->source, &p->block, quota);
    if (has_more) {
        p->ticket = ticket_take(&j->writing);
        j->has_ended = p->block.is_last;
    }
    ticket_release(&j->reading);
    return has_more;
}

/* Returns false once the input has ended. */
static bool take_block(pipeline *p, pace *pc)
{
    if (!read_block(p, pc->quota))
        return false;
    pipeline_start_block(p);
    const uint64_t start = io_now();
    pipeline_run(p);
    const uint64_t time = io_now() - start;
    pc->busy += time;
    if (time > 4 * BLOCK_NANOSECONDS || p->has_overflowed)
        pc->quota = dg_max(pc->quota / 2, LEAST_QUOTA);
    else if (time < BLOCK_NANOSECONDS && p->output.pending.length < MOST_OUTPUT)
        pc->quota = dg_min(pc->quota * 2, SOURCE_MOST_QUOTA);
    pipeline_end_block(p);
    return !p->block.is_last;
}

/* What follows the header goes back to the source, as the header may show how to cut it. */
static void take_header(pipeline *p)
{
    job *const j = p->job;
    table *const t = &j->settings->table;
    while (!t->has_header) {
        const bool has_lines = t->header_lines || t->is_csv;
        block_fill(&p->block, span_of(""));
        if (has_lines)
            source_read(&j->source, &p->block, FIRST_QUOTA);
        p->ticket = ticket_take(&j->writing);
        pipeline_start_block(p);
        const size_t size = pipeline_run_header(p);
        if (has_lines)
            source_unread(&j->source, &p->block, p->block.text.start + size, !t->has_header);
        p->block.fault = t->has_header ? INPUT_FINE : p->block.fault;
        p->block.is_last = false;
        pipeline_end_block(p);
    }
}

static void *help(void *shared)
{
    pipeline p;
    pace pc = {FIRST_QUOTA, 0};
    if (!pipeline_init(&p, shared))
        return NULL;
    while (take_block(&p, &pc))
        ;
    pipeline_free(&p);
    return NULL;
}

/* Huge lines are better off with all threads and all memory to themselves. */
static bool wants_help(const pipeline *p, const pace *pc)
{
    const settings *const s = p->job->settings;
    return pc->busy >= ALONE_NANOSECONDS && s->threads != 1 &&
           p->block.text.length < 2 * SOURCE_MOST_QUOTA && (s->table.is_open || s->is_free_text) &&
           compute_may_share(&s->compute, &p->job->collected);
}

static void take_rest_with_help(pipeline *p, pace *pc)
{
    const uint32_t threads = count_threads();
    pthread_t helpers[MOST_HELPERS];
    uint32_t count = 0;
    while (count < dg_min(threads - 1, MOST_HELPERS) &&
           dg_thread_start(&helpers[count], help, p->job))
        count++;
    dg_set_threads(threads - count);
    while (take_block(p, pc))
        ;
    while (count)
        pthread_join(helpers[--count], NULL);
    dg_set_threads(threads);
}

void threads_take_input(pipeline *p)
{
    job *const j = p->job;
    const settings *const s = j->settings;
    const bool is_capped = platform_memory_cap() < SIZE_MAX;
    j->source = (source){.layout = s->is_free_text ? NULL : &s->table.layout,
                         .longest = source_longest(s->in.max_digits),
                         .read = io_read,
                         .size = io_input_size(),
                         .reserves_ahead = !is_capped};
    j->footer.wanted = s->footer_lines;
    io_keep_messages_from_input();
    if (s->shows_progress)
        progress_init(&j->progress, j->source.size);
    if (is_capped)
        platform_share_heap();
    else
        platform_use_huge_pages();
    take_header(p);
    pace pc = {FIRST_QUOTA, 0};
    bool has_more;
    do
        has_more = take_block(p, &pc);
    while (has_more && !wants_help(p, &pc));
    if (has_more)
        take_rest_with_help(p, &pc);
    source_free(&j->source);
    footer_free(&j->footer);
}
