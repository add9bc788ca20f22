#include "filter/calc.h"

#include "filter/diagnose.h"
#include "input/record.h"
#include "num/size.h"
#include "steps/steps.h"
#include "system/io.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

static bool show_steps(void *context, const dg_step *steps)
{
    dg_buffer *const text = context;
    text->length = 0;
    if (!steps_show(text, steps))
        return false;
    if (!io_write(STDERR_FILENO, text->data, text->length))
        die(EXIT_SYSTEM, "write error on standard error");
    return true;
}

void calc_init(calc *c, const settings *s)
{
    c->settings = s;
    c->out = c->steps = (dg_buffer){0};
    c->own_hand = (dg_hand){s->method, &s->in, settings_modulus(s),
                            s->shows_steps ? show_steps : NULL, &c->steps};
    c->hand = s->by_hand ? &c->own_hand : NULL;
    c->wrong = false;
    dg_work_init(&c->work);
    calc_clear(c);
}

void calc_free(calc *c)
{
    calc_clear(c);
    dg_buffer_free(&c->out);
    dg_buffer_free(&c->steps);
}

void calc_clear(calc *c)
{
    dg_work_finish(&c->work);
    c->culprit = (dg_span){0};
    c->fatal = c->may_be_heading = false;
}

void calc_refuse(calc *c, const char *format, ...)
{
    if (!calc_ok(c))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(c->why, sizeof c->why, format, arguments);
    va_end(arguments);
    dg_fail_because(&c->work, DG_BAD_NUMBER, c->why);
}

const char *calc_cause(calc *c)
{
    if (c->work.cause)
        return c->work.cause;
    if (c->work.status != DG_TOO_LARGE)
        return dg_status_text(c->work.status);
    snprintf(c->why, sizeof c->why, "more than %zu digits; --max-digits sets the limit",
             c->settings->out.max_digits);
    return c->why;
}

/* The reader stops at a backslash-newline, which is rare enough to be dealt with only then. */
static dg_value parse_lines(calc *c, dg_span *text, size_t *stop)
{
    dg_work *const w = &c->work;
    const dg_mark mark = w->top;
    const dg_value x = dg_text_read(w, &c->settings->syntax, *text, stop);
    if (dg_ok(w) || w->status == DG_NO_MEMORY ||
        !memchr(text->start + *stop, '\\', text->length - *stop))
        return x;
    dg_work_retry(w, mark);
    char *const joined = dg_take(w, text->length, 1);
    if (!joined)
        return x;
    *text = span_between(joined, record_join(joined, *text));
    return dg_text_read(w, &c->settings->syntax, *text, stop);
}

dg_value calc_parse(calc *c, dg_span text)
{
    if (!calc_ok(c))
        return dg_value_zero(&c->settings->in.radix);
    size_t stop;
    const dg_value x = parse_lines(c, &text, &stop);
    if (!calc_ok(c))
        c->culprit = text;
    if (c->work.status == DG_BAD_NUMBER && !c->work.cause) {
        c->may_be_heading = diagnose_number(c->settings, text, stop, c->why, sizeof c->why);
        c->work.cause = c->why;
    }
    return x;
}

dg_value calc_integer(calc *c, dg_value x)
{
    return dg_value_integer(&c->work, x);
}

dg_value calc_read(calc *c, dg_span text)
{
    const settings *const s = c->settings;
    dg_value x = calc_parse(c, text);
    if (!calc_ok(c))
        return x;
    if (s->modulus_text)
        x = calc_integer(c, x);
    const dg_value admitted = s->op.admit ? s->op.admit(c, x) : x;
    if (c->hand)
        dg_hand_admit(&c->work, c->hand, x);
    if (!calc_ok(c))
        c->culprit = text;
    return admitted;
}

dg_value calc_reduce(calc *c, dg_value x)
{
    const dg_value *const modulus = settings_modulus(c->settings);
    return modulus ? dg_value_mod(&c->work, x, *modulus) : x;
}

dg_value calc_round(calc *c, dg_value x)
{
    return c->settings->rounds ? dg_value_round(&c->work, x, c->settings->grid) : x;
}

dg_value calc_add(calc *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_add(&c->work, c->hand, a, b)
                   : calc_reduce(c, dg_value_add(&c->work, a, b));
}

dg_value calc_sub(calc *c, dg_value a, dg_value b)
{
    return c->hand ? dg_hand_sub(&c->work, c->hand, a, b)
                   : calc_reduce(c, dg_value_sub(&c->work, a, b));
}

dg_value calc_mul(calc *c, dg_value a, dg_value b)
{
    if (c->hand)
        return dg_hand_mul(&c->work, c->hand, a, b);
    const dg_base *const out = &c->settings->out;
    if (!c->settings->modulus_text && dg_product_too_long(a, b, &out->radix, out->max_digits))
        dg_fail(&c->work, DG_TOO_LARGE);
    return calc_reduce(c, dg_value_mul(&c->work, calc_reduce(c, a), calc_reduce(c, b)));
}

void calc_write(calc *c, dg_value x)
{
    dg_text_write(&c->work, &c->out, &c->settings->style, x);
}

void calc_put(calc *c, dg_span text)
{
    if (calc_ok(c) && !dg_buffer_append(&c->out, text.start, text.length))
        dg_fail(&c->work, DG_NO_MEMORY);
}

void calc_emit(calc *c, dg_value x)
{
    calc_write(c, calc_round(c, calc_reduce(c, x)));
}

void calc_emit_with_remainder(calc *c, dg_value result, dg_value remainder)
{
    const settings *const s = c->settings;
    if (s->shows_result)
        calc_write(c, result);
    if (s->shows_result && s->shows_remainder)
        calc_put(c, span_of(" "));
    if (s->shows_remainder) {
        const dg_style exact = dg_style_of(&s->out);
        dg_text_write(&c->work, &c->out, &exact, remainder);
    }
}
