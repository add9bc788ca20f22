/* The main program: settings, then the arguments or the input, then the total if there is one. */
#include "filter/tool.h"

#include "filter/operands.h"
#include "filter/report.h"
#include "filter/worker.h"
#include "limb/threads.h"
#include "system/heap.h"
#include "system/io.h"

#include <signal.h>

enum {
    MOST_HELPERS = 7,           /* reading and writing are serial, so more would only take memory */
    ALONE_NANOSECONDS = 300000, /* work that pays for starting threads */
};

static void *help_with_input(void *argument)
{
    worker w;
    worker_init(&w, argument);
    while (worker_step(&w))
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

static void take_input(job *j)
{
    const settings *const s = j->settings;
    j->source = (source){
        .layout = &s->layout, .longest = source_longest(s->in.max_digits), .read = io_read};
    if (s->shows_progress)
        progress_init(&j->progress);
    heap_use_huge_pages();
    worker w;
    worker_init(&w, j);
    bool has_more;
    do
        has_more = worker_step(&w);
    while (has_more && !wants_help(&w));

    pthread_t helpers[MOST_HELPERS];
    size_t count = 0;
    while (has_more && count < dg_min(s->threads - 1, MOST_HELPERS) &&
           dg_thread_start(&helpers[count], help_with_input, j))
        count++;
    dg_set_threads(s->threads - (uint32_t)count);
    while (has_more)
        has_more = worker_step(&w);
    worker_free(&w);
    while (count)
        pthread_join(helpers[--count], NULL);
    dg_set_threads(s->threads);
    source_free(&j->source);
}

static void write_out(calc *c)
{
    output_write(c->out.data, c->out.length);
    c->out.length = 0;
}

static void take_argument(desk *d, dg_span text)
{
    calc *const c = &d->calc;
    const bool has_result = c->settings->mode != MODE_TOTAL;
    const size_t start = c->out.length;
    desk_number(d, trimmed(&c->settings->layout, text));
    if (!calc_ok(c)) {
        c->out.length = start;
        write_out(c);
        report_failure(c, 0, text);
        if (has_result)
            output_write(text.start, text.length);
    }
    calc_clear(c);
    if (has_result && !dg_buffer_append(&c->out, "\n", 1)) {
        write_out(c);
        output_write("\n", 1);
    }
    if (c->settings->shows_steps || c->out.length > SOURCE_MOST_QUOTA)
        write_out(c);
}

static void write_total(calc *c, job *j)
{
    total_emit(c, &j->total);
    calc_put(c, span_of("\n"));
    if (!calc_ok(c))
        report_total(c, j->lines);
}

static bool run(const settings *s)
{
    job j = {.settings = s, .reading = TURNS_INITIALIZER, .writing = TURNS_INITIALIZER};
    quick_init(&j.quick, s);
    table_init(&j.table, s);
    desk d;
    desk_init(&d, &j.quick, &j.total);
    if (s->reads_input)
        take_input(&j);
    for (size_t i = 0; !s->reads_input && i < s->argument_count; i++)
        take_argument(&d, span_of(s->arguments[i]));
    if (s->mode == MODE_TOTAL)
        write_total(&d.calc, &j);
    write_out(&d.calc);
    const bool wrong = j.wrong || d.calc.wrong;
    desk_free(&d);
    total_free(&j.total);
    table_free(&j.table);
    return !wrong;
}

int tool_main(const tool *t, int argc, char **argv)
{
    message_set_tool(t->name);
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is then a write error like any other */
    heap_keep_blocks();
    settings s;
    settings_read(&s, t, argv + (argc > 0));
    operands_read(&s);
    const bool ok = run(&s);
    operands_free(&s);
    output_close();
    return ok ? EXIT_OK : EXIT_BAD_NUMBER;
}
