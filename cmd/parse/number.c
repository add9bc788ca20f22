#include "parse/number.h"

#include "parse/groups.h"
#include "parse/hints.h"
#include "parse/money.h"
#include "text/read.h"
#include "text/script.h"

dg_span number_in_formula(const dg_base *base, dg_span text)
{
    if (text.length < 4 || *text.start != '=' || dg_is_digit(base, '=') || dg_is_digit(base, '"'))
        return text;
    const size_t quotes = text.length > 5 && text.start[2] == '"' ? 2 : 1;
    const dg_span marks = {"\"\"", quotes};
    if (!starts_with(span_after(text, 1), marks) ||
        !starts_with(span_after(text, text.length - quotes), marks))
        return text;
    return (dg_span){text.start + 1 + quotes, text.length - 1 - 2 * quotes};
}

/* A text without its backslash-newlines. */
static dg_span joined(dg_work *w, const layout *l, dg_span text)
{
    if (dg_is_digit(l->syntax->base, '\\') || !span_holds(text, span_of("\\")))
        return text;
    char *const start = dg_take(w, text.length, 1), *out = start;
    for (const char *p = text.start, *const end = span_end(text); start && p < end; p++) {
        if (*p == '\\' && p + 1 < end && is_line_end(p[1]))
            p += 1 + (p[1] == '\r' && p + 2 < end && p[2] == '\n');
        else
            *out++ = *p;
    }
    return start ? span_between(start, out) : text;
}

static dg_span without_groups(const parse_settings *s, workspace *ws, dg_span typed)
{
    const dg_base *const base = s->layout->syntax->base;
    const char *end;
    size_t stop;
    const dg_span text = dg_is_standard(base, 10) && dg_has_script_digit(typed)
                             ? dg_script_to_ascii(&ws->work, s->layout->syntax, typed, &stop).text
                             : typed;
    const grouping groups = dg_has_colons(base) || !workspace_ok(ws)
                                ? GROUPS_NONE
                                : groups_judge(base, text, s->decimal, &end);
    if (groups == GROUPS_NONE)
        return typed;
    if (groups_may_be_mixed_number(text))
        refuse(ws, "the space may part groups, or a whole number from a fraction");
    if (groups == GROUPS_IRREGULAR || s->are_operands) {
        hint_at_groups(s, ws, text);
        return text;
    }
    char *const copy = dg_take(&ws->work, text.length, 1);
    return copy ? span_between(copy, groups_remove(base, copy, text, end)) : text;
}

static dg_value read_number(const parse_settings *s, workspace *ws, dg_span whole, currency *mark)
{
    amount a = {.number = whole};
    if (s->reads_money && !money_split(whole, &a))
        refuse(
            ws,
            "an amount has one pair of brackets or one sign, and that not right after its point");
    *mark = a.currency;
    const dg_span text = s->decimal ? without_groups(s, ws, a.number) : a.number;
    if (!workspace_ok(ws))
        return dg_value_zero(&s->layout->syntax->base->radix);
    size_t stop;
    const dg_value x = dg_text_read(&ws->work, s->layout->syntax, text, &stop);
    if (ws->work.status == DG_BAD_NUMBER && !s->is_silent)
        hint_at_number(s, ws, whole, text, stop);
    return a.is_negative ? dg_value_neg(x) : x;
}

dg_value number_read(const parse_settings *s, workspace *ws, dg_span text, currency *mark)
{
    const dg_base *const base = s->layout->syntax->base;
    *mark = (currency){0};
    if (!workspace_ok(ws))
        return dg_value_zero(&base->radix);
    text = joined(&ws->work, s->layout, text);
    dg_value x = read_number(s, ws, number_in_formula(base, text), mark);
    if (s->needs_integers)
        x = dg_value_integer(&ws->work, x);
    if (!workspace_ok(ws))
        ws->failure.culprit = text;
    return x;
}

static dg_value read_for_another_stage(const void *settings, workspace *ws, dg_span text)
{
    currency mark;
    return number_read(settings, ws, text, &mark);
}

number_reader number_reader_of(const parse_settings *s)
{
    return (number_reader){read_for_another_stage, s};
}
