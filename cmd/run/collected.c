#include "run/collected.h"

#include "emit/emit.h"
#include "emit/report.h"
#include "format/format.h"
#include "scan/keys.h"

static void stop_at_failure(pipeline *p, const dg_span *key)
{
    failure f;
    if (context_ok(&p->context))
        return;
    workspace_take_failure(&p->context.ws, &f);
    report_total(&p->job->settings->emit, &f, p->job->history.lines, key);
}

static void write_rows(pipeline *p, const emit_settings *how)
{
    enum { MOST_OUTPUT = 256 << 10 };
    sorter *const rows = &p->job->collected.sorter;
    sort_finish(&p->context, rows);
    stop_at_failure(p, NULL);
    do {
        sort_results(&p->context, rows, &p->batch);
        emit(how, &p->output, &p->batch, 0, p->batch.rows);
        if (p->output.pending.length > MOST_OUTPUT)
            output_flush(&p->output);
    } while (p->batch.rows);
}

static void write_batch(pipeline *p, const emit_settings *how)
{
    const settings *const s = p->job->settings;
    batch *const b = &p->batch;
    const bool has_key = how->has_keys && b->rows;
    stop_at_failure(p, has_key ? &b->row_texts[b->rows - 1] : NULL);
    for (size_t done = 0, formatted; done < b->rows; done = formatted) {
        formatted = format(&s->format, &p->context.ws, b, done, b->rows);
        if (b->failure_count)
            report_total(how, b->failures, p->job->history.lines,
                         has_key ? &b->row_texts[formatted - 1] : NULL);
        emit(how, &p->output, b, done, formatted);
    }
}

static void write_totals(pipeline *p, const emit_settings *how)
{
    const table *const t = &p->job->settings->table;
    totals *const all = &p->job->collected.totals;
    const bool has_total_row = totals_include_total_row(&p->context, all);
    stop_at_failure(p, NULL);
    if (has_total_row)
        report_total_row(all->last_row.line, &all->last_row.text);
    p->output.holds_all = how->has_keys;
    if (how->has_keys && t->is_csv && t->names.count)
        keys_header(p->context.work, t, how->names, &p->output.pending);
    stop_at_failure(p, NULL);
    do {
        totals_results(&p->context, all, dg_max(t->columns.width, 1), &p->batch);
        write_batch(p, how);
    } while (p->batch.rows);
}

void collected_write(pipeline *p)
{
    job *const j = p->job;
    emit_settings how = j->settings->emit;
    how.mode = EMIT_TOTALS;
    dg_buffer_free(&p->block.store);
    dg_work_finish(&p->parsed.work);
    dg_work_finish(p->context.work);
    if (j->settings->compute.mode == MODE_SORT)
        write_rows(p, &how);
    else
        write_totals(p, &how);
    output_flush(&p->output);
    j->has_true |= p->output.has_true;
}
