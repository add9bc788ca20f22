#include "run/pipeline.h"

#include "emit/emit.h"
#include "emit/report.h"
#include "format/format.h"
#include "parse/parse.h"
#include "scan/header.h"
#include "scan/scan.h"
#include "scan/words.h"

enum { MOST_OUTPUT = 512 << 10 };

/* Takes a batch that scan has filled through the other stages. A stage may stop early, and goes on
 * when the later ones have caught up. */
static void run_stages(pipeline *p)
{
    const settings *const s = p->job->settings;
    batch *const b = &p->batch;
    for (size_t done = 0, parsed = 0, computed = 0; done < b->rows;) {
        collection *const into = p->has_turn ? &p->job->collected : &p->share;
        if (done == parsed)
            parsed = parse(&s->parse, &p->parsed, b, done);
        if (done == computed)
            computed = compute(&p->context, into, b, done, parsed);
        const size_t formatted = s->emit.mode == EMIT_NOTHING
                                     ? computed
                                     : format(&s->format, &p->context.ws, b, done, computed);
        emit(&s->emit, &p->output, b, done, formatted);
        done = formatted;
        p->has_overflowed |= p->output.pending.length > MOST_OUTPUT;
        if (p->output.pending.length > MOST_OUTPUT || s->compute.shows_steps)
            output_flush(&p->output);
    }
    p->lines += b->lines;
}

void pipeline_run(pipeline *p)
{
    const settings *const s = p->job->settings;
    const block *const input = &p->block;
    for (size_t done = 0; done < input->text.length;) {
        if (!s->reads_input)
            done = scan_arguments(input, done, &p->batch);
        else if (s->is_free_text)
            done += words_scan(&s->syntax, span_after(input->text, done), &p->batch);
        else
            done = scan(&p->scanner, input, done, &p->batch);
        run_stages(p);
    }
}

size_t pipeline_run_header(pipeline *p)
{
    const block *const input = &p->block;
    size_t done = 0;
    do {
        done += header_scan(&p->scanner, span_after(input->text, done),
                            input->is_last && !input->fault, &p->batch);
        run_stages(p);
    } while (p->batch.rows && !p->scanner.table->has_header);
    if (input->fault && !p->scanner.table->has_header) /* it lies past the lines that wait */
        p->lines = output_line_at(&p->output, span_end(input->text)) - 1 - p->job->history.lines;
    return done;
}

static void take_turn(void *owner)
{
    pipeline *const p = owner;
    job *const j = p->job;
    if (p->has_turn)
        return;
    ticket_await(&j->writing, p->ticket);
    p->has_turn = true;
    p->context.is_share = false;
    collection_merge(&p->context, &j->collected, &p->share);
    if (context_ok(&p->context))
        return;
    failure f;
    workspace_take_failure(&p->context.ws, &f);
    f.is_fatal = true;
    if (f.culprit.start)
        report_row(&j->settings->emit, &p->output, &f, f.culprit, false);
    report_total(&j->settings->emit, &f, j->history.lines + p->lines, NULL);
}

void pipeline_start_block(pipeline *p)
{
    p->has_turn = p->has_overflowed = false;
    p->context.is_share = true;
    p->lines = 0;
    p->output.block = p->job->settings->reads_input ? p->block.text.start : NULL;
    p->output.counted = NULL;
    if (ticket_is_served(&p->job->writing, p->ticket))
        take_turn(p);
}

static _Noreturn void report_input(const settings *s, const block *b, uintmax_t line)
{
    const exit_status status = s->emit.bad_status;
    const shown start = show(b->rest);
    switch (b->fault) {
    case INPUT_UNREADABLE:
        die(EXIT_SYSTEM, "read error: %s", strerror(b->error));
    case INPUT_UNDECODABLE:
        die(status, "line %ju: %s", line, b->cause);
    case INPUT_BINARY:
        die(status, "line %ju: %s: NUL bytes, and no line end: this is not text", line, start.text);
    case INPUT_TOO_LONG:
    case INPUT_QUOTE_TOO_LONG:
        die(status, "line %ju: %s: %s longer than %zu bytes; --max-digits sets the limit", line,
            start.text, b->fault == INPUT_TOO_LONG ? "the line is" : "an unclosed quote is",
            source_longest(s->in.max_digits));
    default:
        die(EXIT_SYSTEM, "line %ju: %s", line, dg_status_text(DG_NO_MEMORY));
    }
}

void pipeline_end_block(pipeline *p)
{
    job *const j = p->job;
    total_row *const last_row = &j->collected.totals.last_row;
    output_flush(&p->output);
    if (last_row->start)
        last_row->line = output_line_at(&p->output, last_row->start);
    last_row->start = NULL;
    j->history.lines += p->lines;
    j->has_passed_bad |= p->output.has_passed_bad;
    j->has_true |= p->output.has_true;
    j->has_false |= p->output.has_false;
    if (p->block.fault)
        report_input(j->settings, &p->block, j->history.lines + 1);
    if (j->settings->shows_progress && j->settings->reads_input)
        progress_report(&j->progress, p->block.bytes, j->history.lines, p->block.is_last);
    ticket_release(&j->writing);
}

bool pipeline_init(pipeline *p, job *j)
{
    settings *const s = j->settings;
    memset(p, 0, offsetof(pipeline, batch));
    p->job = j;
    p->output = (output){.await_turn = take_turn,
                         .owner = p,
                         .history = &j->history,
                         .counts_only_lf = s->is_free_text};
    if (!batch_init(&p->batch, s->reads_input ? BATCH_CELLS : s->argument_count, s->format.arity,
                    s->is_quiet))
        return false;
    workspace_init(&p->parsed);
    context_init(&p->context, &s->compute);
    if (s->reads_input)
        scanner_init(&p->scanner, &s->table);
    return true;
}

void pipeline_free(pipeline *p)
{
    collection_free(&p->context, &p->share);
    dg_buffer_free(&p->block.store);
    dg_buffer_free(&p->output.pending);
    batch_free(&p->batch);
    dg_work_finish(&p->parsed.work);
    context_free(&p->context);
    if (p->job->settings->reads_input)
        scanner_free(&p->scanner);
}
