/* Goes through the steps figure by figure. Lines of one kind make a table, which is written twice:
 * once to measure its cells, and once to keep. */
#include "steps/steps.h"

#include "steps/columns.h"
#include "steps/pattern.h"
#include "steps/wording.h"

enum { MOST_CELLS = 20 };

/* Writes a line with its cells at least as wide as `widths`, and widens those to fit. */
static void write_line(writer *c, const dg_step *step, size_t *widths)
{
    const char *pattern = wording_of(step)->text;
    for (size_t i = 0;; i++) {
        const size_t start = text_here(c);
        pattern = pattern_cell(c, pattern, step);
        if (!*pattern++)
            return;
        widths[i] = dg_max(widths[i], text_here(c) - start);
        text_align(c, start, widths[i]);
    }
}

/* Returns the step after the table. */
static const dg_step *write_table(writer *c, const dg_step *first)
{
    const dg_step *end = first;
    if (wording_of(first)->layout == AS_HEADING && first->next &&
        wording_of(first->next)->layout == AS_LINE && first->next->kind != DG_STEP_BREAK)
        end = first->next;
    for (const dg_step_kind kind = end->kind; end && end->kind == kind;)
        end = end->next;

    size_t widths[MOST_CELLS] = {0};
    const size_t start = text_here(c);
    for (const dg_step *step = first; step != end; step = step->next) {
        write_line(c, step, widths);
        text_erase(c, start);
    }
    for (const dg_step *step = first; step != end; step = step->next) {
        write_line(c, step, widths);
        text_end_line(c);
    }
    return end;
}

/* Returns the break after the figure, or NULL. */
static const dg_step *write_figure(writer *c, const dg_step *step)
{
    const figure f = figure_of(c, step);
    while (step && step->kind != DG_STEP_BREAK) {
        const step_layout as = wording_of(step)->layout;
        if (as == AS_LINE || as == AS_HEADING) {
            step = write_table(c, step);
        } else {
            figure_row(c, &f, step);
            step = step->next;
        }
    }
    text_end_line(c);
    return step;
}

bool steps_show(void *buffer, const dg_step *steps)
{
    writer c = {buffer, true};
    const size_t start = text_here(&c);
    while (steps && c.ok)
        steps = steps->kind == DG_STEP_BREAK ? steps->next : write_figure(&c, steps);
    if (!c.ok)
        text_erase(&c, start);
    return c.ok;
}
