/* Figures in columns: sums, products and tableaux. Each place has a column, and all are as wide as
 * the widest digit or carry in the figure. A gap follows a column where a colon or the point needs
 * one, where wide entries would run together, and after each pair of digits under a root. */
#include "board/chalk.h"

typedef struct {
    ptrdiff_t top, last; /* places; none if top < last */
} span;

static span span_of_tally(dg_tally tally)
{
    size_t first = 0, end = tally.length;
    while (end && !tally.entry[end - 1])
        end--;
    while (first < end && !tally.entry[first])
        first++;
    return (span){tally.low + (ptrdiff_t)end - 1, tally.low + (ptrdiff_t)first};
}

static span span_of(const dg_step *step)
{
    const dg_digits x = step->term[0];
    const ptrdiff_t top = dg_higher(dg_digits_end(x) - 1, 0);
    switch (look_of(step)->layout) {
    case AS_NUMBER:
        return (span){top, dg_lower(step->place, -dg_digits_places(x))};
    case AS_PART:
        return (span){x.length ? dg_digits_end(x) - 1 : step->place, step->place};
    case AS_ROOT:
        return (span){2 * top, 2 * step->place};
    case AS_TALLY:
        return span_of_tally(step->tally);
    default:
        return (span){0, 1};
    }
}

/* What a row has in a place of its span. */
static void write_entry(chalk *c, const dg_step *step, ptrdiff_t place)
{
    const layout as = look_of(step)->layout;
    const dg_digits x = step->term[0];
    if (as == AS_TALLY && step->tally.entry[place - step->tally.low])
        chalk_decimal(c, step->tally.entry[place - step->tally.low]);
    else if (as == AS_ROOT && place % 2 == 0)
        chalk_digit(c, x.base, dg_digits_at(x, place / 2));
    else if (as == AS_NUMBER || as == AS_PART)
        chalk_digit(c, x.base, dg_digits_at(x, place));
}

figure figure_of(chalk *c, const dg_step *first)
{
    figure f = {.width = 1};
    const size_t start = chalk_here(c);
    for (const dg_step *step = first; step && step->kind != DG_STEP_BREAK; step = step->next) {
        const span s = span_of(step);
        if (s.top < s.last)
            continue;
        f.top = dg_higher(f.top, s.top);
        f.last = dg_lower(f.last, s.last);
        f.base = f.base ? f.base : step->term[0].base;
        f.pairs = f.pairs || look_of(step)->layout == AS_ROOT;
        chalk_pattern(c, look_of(step)->label, step);
        f.margin = dg_max(f.margin, chalk_erase(c, start));
        for (ptrdiff_t place = s.last; place <= s.top; place++) {
            write_entry(c, step, place);
            f.width = dg_max(f.width, chalk_erase(c, start));
        }
    }
    return f;
}

static bool has_gap(const figure *f, ptrdiff_t place)
{
    const bool needed = chalk_joint(f->base, place) || f->width > 1 || (f->pairs && place % 2 == 0);
    return needed && place > f->last;
}

/* The characters of the places from `top` down to `last`, with the gap after each. */
static size_t breadth(const figure *f, ptrdiff_t top, ptrdiff_t last)
{
    size_t total = 0;
    for (ptrdiff_t place = last; place <= top; place++)
        total += f->width + has_gap(f, place);
    return total;
}

static void write_rule(chalk *c, const figure *f, span s)
{
    chalk_fill(c, ' ', f->margin + breadth(f, f->top, s.top + 1));
    chalk_fill(c, '-', breadth(f, s.top, s.last) - has_gap(f, s.last));
    chalk_end_line(c);
}

static char joint_of(const figure *f, const dg_step *step, span s, ptrdiff_t place)
{
    const layout as = look_of(step)->layout;
    const char joint = chalk_joint(f->base, place);
    if (!joint || place == s.last || as == AS_TALLY || (as == AS_ROOT && place % 2))
        return ' ';
    /* The rows under a dividend or a radicand are worked as whole numbers. */
    if (as == AS_PART && place == 0)
        return f->base->notation == DG_COLONS ? ':' : ' ';
    return joint;
}

/* Puts a sign into the blank before the first digit since `start`. A figure that has such signs has
 * a label too, so there is a blank. */
static void write_mark(chalk *c, size_t start, const dg_step *step)
{
    char mark = look_of(step)->mark;
    if (mark && step->sign)
        mark = step->sign;
    if (step->term[0].minus)
        mark = '-';
    if (!mark || !c->ok)
        return;
    while (c->out->data[start] == ' ' && start + 1 < chalk_here(c))
        start++;
    c->out->data[start - 1] = mark;
}

static void write_entries(chalk *c, const figure *f, const dg_step *step, span s)
{
    chalk_fill(c, ' ', breadth(f, f->top, s.top + 1));
    const size_t first = chalk_here(c);
    for (ptrdiff_t place = s.top; place >= s.last; place--) {
        const size_t start = chalk_here(c);
        write_entry(c, step, place);
        chalk_align(c, start, f->width);
        chalk_fill(c, joint_of(f, step, s, place), has_gap(f, place));
    }
    write_mark(c, first, step);
    chalk_fill(c, ' ', breadth(f, s.last - 1, f->last));
}

void figure_row(chalk *c, const figure *f, const dg_step *step)
{
    const step_look *const look = look_of(step);
    if (look->layout == AS_RULE || look->rule_above)
        write_rule(c, f, (span){f->top, f->last});
    if (look->layout == AS_RULE)
        return;
    const span s = span_of(step);
    const size_t start = chalk_here(c);
    chalk_pattern(c, look->label, step);
    chalk_align(c, start, f->margin);
    write_entries(c, f, step, s);
    chalk_fill(c, ' ', 3);
    chalk_pattern(c, look->text, step);
    chalk_end_line(c);
    if (look->rule_below)
        write_rule(c, f, s);
}
