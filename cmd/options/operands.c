#include "options/operands.h"

#include "compute/fold.h"
#include "emit/report.h"
#include "parse/groups.h"
#include "parse/number.h"

#include <stdlib.h>

static void no_turn_to_await(void *owner)
{
    (void)owner;
}

/* Ends the process if the argument has failed, and else tells any doubt about it. */
static void report_argument(const settings *s, context *c, output_history *history, dg_span text)
{
    output o = {.await_turn = no_turn_to_await, .history = history};
    if (!context_ok(c)) {
        failure f;
        workspace_take_failure(&c->ws, &f);
        f.is_fatal = true;
        report_row(&s->emit, &o, &f, text, false);
    }
    const doubt_kind kind = groups_doubt(&s->syntax, trimmed(&s->table.layout, text));
    if (kind != DOUBT_KINDS && !s->is_quiet)
        report_doubt(&o, kind, &(doubt){.culprit = text}, text);
}

static dg_value read_operand(const settings *s, context *c, dg_span text, currency *mark)
{
    parse_settings as_operand = s->parse;
    as_operand.are_operands = true;
    as_operand.is_silent = false;
    return number_read(&as_operand, &c->ws, trimmed(&s->table.layout, text), mark);
}

static void read_modulus(settings *s, context *c, output_history *history)
{
    const dg_span text = span_of(given("mod"));
    currency mark;
    const dg_value m = read_operand(s, c, text, &mark);
    if (m.negative || dg_value_is_zero(m))
        refuse(&c->ws, "the modulus must be positive");
    const dg_status status = c->work->status;
    if (status != DG_OK && status != DG_NO_MEMORY && status != DG_TOO_LARGE)
        usage_error("--mod %s: %s", show(text).text,
                    c->work->cause ? c->work->cause : dg_status_text(status));
    keep_value(c, &s->compute.modulus, dg_value_rebase(c->work, context_admit(c, m), &s->in.radix));
    report_argument(s, c, history, text);
}

/* A single operand N is short for "- N". */
static void read_operands(settings *s, context *c, output_history *history)
{
    compute_settings *const compute = &s->compute;
    const size_t implied = s->argument_count == 1 && !is_placeholder(s, *s->arguments) ? 1 : 0;
    compute->operands = calloc(implied + s->argument_count, sizeof *compute->operands);
    if (!compute->operands)
        die_of_memory();
    compute->operand_count = implied + s->argument_count;
    compute->operands->is_input = implied > 0;
    for (size_t i = 0; i < s->argument_count; i++) {
        operand *const o = &compute->operands[implied + i];
        const dg_span text = span_of(s->arguments[i]);
        currency mark;
        o->is_input = is_placeholder(s, text.start);
        if (o->is_input)
            continue;
        keep_value(c, &o->number, context_admit(c, read_operand(s, c, text, &mark)));
        context_match_currency(c, &compute->operand_currency, mark.id);
        if (o > compute->operands && compute->op.check_later && context_ok(c))
            compute->op.check_later(c, o->number.held.value);
        report_argument(s, c, history, text);
    }
    fold_check_count(c, compute->operand_count);
}

void operands_read(settings *s)
{
    if (!s->compute.has_modulus && s->compute.mode != MODE_APPLY)
        return;
    output_history history = {0};
    context c;
    context_init(&c, &s->compute);
    if (s->compute.has_modulus)
        read_modulus(s, &c, &history);
    if (s->compute.mode == MODE_APPLY)
        read_operands(s, &c, &history);
    if (!context_ok(&c)) {
        failure f;
        workspace_take_failure(&c.ws, &f);
        report_total(&s->emit, &f, 0, NULL);
    }
    context_free(&c);
}

void operands_free(settings *s)
{
    for (size_t i = 0; i < s->compute.operand_count; i++)
        dg_buffer_free(&s->compute.operands[i].number.held.store);
    free(s->compute.operands);
    dg_buffer_free(&s->compute.modulus.held.store);
}
