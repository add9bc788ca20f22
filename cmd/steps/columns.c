/* Figures in columns: sums, products and tableaux. Each place has a column, and all are as wide as
 * the widest digit or carry in the figure. A gap follows a column where a colon or the point needs
 * one, where wide entries would run together, and after each pair of digits under a root. */
#include "steps/columns.h"

#include "steps/pattern.h"
#include "steps/wording.h"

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
    switch (wording_of(step)->layout) {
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
static void write_entry(writer *c, const dg_step *step, ptrdiff_t place)
{
    const step_layout as = wording_of(step)->layout;
    const dg_digits x = step->term[0];
    if (as == AS_TALLY && step->tally.entry[place - step->tally.low])
        text_carry(c, step->base, step->tally.entry[place - step->tally.low]);
    else if (as == AS_ROOT && place % 2 == 0)
        text_digit(c, x.base, dg_digits_at(x, place / 2));
    else if (as == AS_NUMBER || as == AS_PART)
        text_digit(c, x.base, dg_digits_at(x, place));
}

figure figure_of(writer *c, const dg_step *first)
{
    figure f = {.width = 1};
    const size_t start = text_here(c);
    for (const dg_step *step = first; step && step->kind != DG_STEP_BREAK; step = step->next) {
        const span s = span_of(step);
        if (s.top < s.last)
            continue;
        f.top = dg_higher(f.top, s.top);
        f.last = dg_lower(f.last, s.last);
        f.base = step->base;
        f.pairs = f.pairs || wording_of(step)->layout == AS_ROOT;
        pattern_write(c, wording_of(step)->label, step);
        f.margin = dg_max(f.margin, text_erase(c, start));
        for (ptrdiff_t place = s.last; place <= s.top; place++) {
            write_entry(c, step, place);
            f.width = dg_max(f.width, text_erase(c, start));
        }
    }
    return f;
}

static bool has_gap(const figure *f, ptrdiff_t place)
{
    const bool needed = text_joint(f->base, place) || f->width > 1 || (f->pairs && place % 2 == 0);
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

static void write_rule(writer *c, const figure *f, span s)
{
    text_fill(c, ' ', f->margin + breadth(f, f->top, s.top + 1));
    text_fill(c, '-', breadth(f, s.top, s.last) - has_gap(f, s.last));
    text_end_line(c);
}

static char joint_of(const figure *f, const dg_step *step, span s, ptrdiff_t place)
{
    const step_layout as = wording_of(step)->layout;
    const char joint = text_joint(f->base, place);
    if (!joint || place == s.last || as == AS_TALLY || (as == AS_ROOT && place % 2))
        return ' ';
    /* The rows under a dividend or a radicand are worked as whole numbers. */
    if (as == AS_PART && place == 0)
        return f->base->notation == DG_COLONS ? ':' : ' ';
    return joint;
}

/* Puts a sign into the blank before the first digit since `start`. A figure that has such signs has
 * a label too, so there is a blank. */
static void write_mark(writer *c, size_t start, const dg_step *step)
{
    char mark = wording_of(step)->mark;
    if (step->term[0].minus)
        mark = '-';
    if (!mark || !c->ok)
        return;
    while (c->out->data[start] == ' ' && start + 1 < text_here(c))
        start++;
    c->out->data[start - 1] = mark;
}

static void write_entries(writer *c, const figure *f, const dg_step *step, span s)
{
    text_fill(c, ' ', breadth(f, f->top, s.top + 1));
    const size_t first = text_here(c);
    for (ptrdiff_t place = s.top; place >= s.last; place--) {
        const size_t start = text_here(c);
        write_entry(c, step, place);
        text_align(c, start, f->width);
        text_fill(c, joint_of(f, step, s, place), has_gap(f, place));
    }
    write_mark(c, first, step);
    text_fill(c, ' ', breadth(f, s.last - 1, f->last));
}

void figure_row(writer *c, const figure *f, const dg_step *step)
{
    const wording *const words = wording_of(step);
    if (words->layout == AS_RULE || words->rule_above)
        write_rule(c, f, (span){f->top, f->last});
    if (words->layout == AS_RULE)
        return;
    const span s = span_of(step);
    const size_t start = text_here(c);
    pattern_write(c, words->label, step);
    text_align(c, start, f->margin);
    write_entries(c, f, step, s);
    text_fill(c, ' ', 3);
    pattern_write(c, words->text, step);
    text_end_line(c);
    if (words->rule_below)
        write_rule(c, f, s);
}
