/* The main program: settings, then the arguments or the input, then the total if there is one. */
#include "filter/tool.h"

#include "filter/crew.h"
#include "filter/operands.h"
#include "filter/report.h"
#include "system/heap.h"

#include <signal.h>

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
        crew_read_input(&j);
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
