#include "filter/operands.h"

#include "filter/marks.h"
#include "filter/report.h"
#include "filter/total.h"

#include <stdlib.h>

static void read_modulus(calc *c, settings *s)
{
    const dg_span text = span_of(s->modulus_text);
    const dg_value m = calc_integer(c, calc_parse(c, trimmed(&s->layout, text)));
    if (m.negative || dg_value_is_zero(m))
        calc_refuse(c, "the modulus must be positive");
    if (c->work.status != DG_OK && c->work.status != DG_NO_MEMORY && c->work.status != DG_TOO_LARGE)
        usage_error("--mod %s: %s", show(text).text, calc_cause(c));
    if (c->hand)
        dg_hand_admit(&c->work, c->hand, m);
    dg_hold(&c->work, &s->modulus, dg_value_rebase(&c->work, m, &s->in.radix));
    c->fatal = true;
    if (!calc_ok(c))
        report_failure(c, 0, text);
}

/* A single operand N is short for "- N". */
static void read_operands(calc *c, settings *s)
{
    const size_t implied = s->argument_count == 1 && !is_placeholder(&s->in, *s->arguments) ? 1 : 0;
    s->operand_count = implied + s->argument_count;
    s->operands = calloc(s->operand_count, sizeof *s->operands);
    if (!s->operands)
        die_of_memory();
    s->operands->is_input = implied > 0;
    c->fatal = true;
    for (size_t i = 0; i < s->argument_count; i++) {
        operand *const o = &s->operands[implied + i];
        const dg_span text = span_of(s->arguments[i]);
        o->is_input = is_placeholder(&s->in, text.start);
        if (o->is_input)
            continue;
        dg_hold(&c->work, &o->number, calc_read(c, trimmed(&s->layout, text)));
        if (o > s->operands && s->op.check_later && calc_ok(c))
            s->op.check_later(c, o->number.value);
        if (!calc_ok(c))
            report_failure(c, 0, text);
    }
    total_check_count(c, s->operand_count);
    if (!calc_ok(c))
        report_total(c, 0);
}

void operands_read(settings *s)
{
    calc c;
    calc_init(&c, s);
    if (s->modulus_text)
        read_modulus(&c, s);
    if (s->mode == MODE_APPLY)
        read_operands(&c, s);
    calc_free(&c);
}

void operands_free(settings *s)
{
    for (size_t i = 0; i < s->operand_count; i++)
        dg_buffer_free(&s->operands[i].number.store);
    free(s->operands);
    dg_buffer_free(&s->modulus.store);
}
