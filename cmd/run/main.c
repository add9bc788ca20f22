/* The main program: the settings, then the arguments or the input, then what was collected. The
 * stages that a line passes are in pipeline.c. */
#include "run/main.h"

#include "options/options.h"
#include "run/collected.h"
#include "run/threads.h"
#include "system/io.h"
#include "system/platform.h"

#include <errno.h>
#include <signal.h>

/* They make one block, with a NUL after each. */
static void take_arguments(pipeline *p)
{
    const settings *const s = p->job->settings;
    dg_buffer all = {0};
    for (size_t i = 0; i < s->argument_count; i++)
        if (!dg_buffer_append(&all, s->arguments[i], strlen(s->arguments[i]) + 1))
            die_of_memory();
    if (!block_fill(&p->block, (dg_span){all.data, all.length}))
        die_of_memory();
    dg_buffer_free(&all);
    p->ticket = ticket_take(&p->job->writing);
    pipeline_start_block(p);
    pipeline_run(p);
    pipeline_end_block(p);
}

static exit_status status_of(const job *j)
{
    const settings *const s = j->settings;
    if (j->has_passed_bad && s->emit.invalid == INVALID_FAIL)
        return s->emit.bad_status;
    const bool is_false = *s->format.forms == FORM_TRUTH ? !j->has_true : j->has_false;
    return is_false ? EXIT_BAD_NUMBER : EXIT_OK;
}

/* Results that overwrite their input could overtake the reading. */
static void keep_output_from_input(void)
{
    if (io_output_appends())
        die(EXIT_USAGE, "the input file is the output file, and would never end");
    if (!io_read_ahead())
        die(EXIT_SYSTEM, "read error: %s", strerror(errno));
}

static exit_status run(settings *s)
{
    job j = {.settings = s, .reading = TICKET_LOCK_INITIALIZER, .writing = TICKET_LOCK_INITIALIZER};
    const bool collects = compute_collects(&s->compute);
    if (s->reads_input && !collects && io_output_feeds_input())
        keep_output_from_input();
    pipeline p;
    if (!pipeline_init(&p, &j))
        die_of_memory();
    if (s->reads_input)
        threads_take_input(&p);
    else
        take_arguments(&p);
    if (collects)
        collected_write(&p);
    collection_free(&p.context, &j.collected);
    pipeline_free(&p);
    return status_of(&j);
}

int tool_main(const tool *t, int argc, char **argv)
{
    message_set_tool(t->name);
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is then a write error like any other */
    platform_keep_heap();
    settings s;
    options_read(&s, t, argv + (argc > 0));
    threads_allow(s.threads);
    const exit_status status = run(&s);
    options_free(&s);
    stdout_close();
    return (int)status;
}
