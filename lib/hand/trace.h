/* The list of the steps of one call. A method that is given NULL for a trace keeps
 * quiet, which is how one method uses another. */
#ifndef DG_TRACE_H
#define DG_TRACE_H

#include "hand/step.h"

/* About how many characters of working one call reports. It holds a product of 2000 decimal digits
 * by 2000, where the halvings of 2000 digits of base 2^32 would fill gigabytes. */
enum { DG_TRACE_SIZE = 1 << 26 };

typedef struct {
    const dg_hand *hand;
    const dg_base *base; /* that the work is in */
    const dg_step *first;
    const dg_step **end; /* the link that the next step goes to */
    size_t size, widest;
    bool in_gap;
    dg_work copies; /* of the steps, which outlive the numerals they show */
} dg_trace;

#define DG_STEP(step_kind, ...) ((dg_step){.kind = (step_kind), .term = {__VA_ARGS__}})

#define DG_BARE(step_kind) ((dg_step){.kind = (step_kind)})

#define DG_SHOW_EXACT(trace, step, ...)                                                            \
    dg_show_exact(trace, step, (const dg_exact[]){__VA_ARGS__},                                    \
                  DG_COUNT(((const dg_exact[]){__VA_ARGS__})))

static inline dg_step dg_step_at(dg_step step, ptrdiff_t place)
{
    step.place = place;
    return step;
}

/* A step's term that is there only on a condition. */
static inline dg_digits dg_term_if(bool condition, dg_digits x)
{
    return condition ? x : dg_digits_zero(NULL);
}

/* Returns `room`, or NULL if the hand shows no steps. Closing hands them over. */
dg_trace *dg_trace_open(dg_trace *room, const dg_hand *hand);
void dg_trace_close(dg_work *w, dg_trace *trace);
dg_value dg_trace_result(dg_work *w, dg_trace *trace, dg_digits result); /* also closes */

void dg_show(dg_trace *trace, dg_step step);
void dg_show_bare(dg_trace *trace, dg_step_kind kind);
void dg_show_signed(dg_trace *trace, char sign, dg_step step);
/* With up to DG_STEP_EXACTS exact values. */
void dg_show_exact(dg_trace *trace, dg_step step, const dg_exact *exact, size_t count);
void dg_show_equals(dg_trace *trace, dg_exact x, dg_exact y);
/* Says that the work goes on in this base, unless the steps before were in it. */
void dg_show_base(dg_trace *trace, const dg_base *base);
void dg_show_result(dg_trace *trace, dg_digits a, char sign, dg_digits b, dg_digits result);
void dg_show_operand(dg_trace *trace, char sign, dg_digits x, ptrdiff_t place);
/* For a step of a loop, which is left out once the trace is full. */
void dg_show_more(dg_trace *trace, dg_step step);
/* Whether it would be shown; if not, it counts as left out. */
bool dg_trace_has_room(dg_trace *trace);

/* Carries and quotients are written above rows that are known before them. */
const dg_step **dg_trace_spot(dg_trace *trace);
void dg_show_at(dg_trace *trace, const dg_step **spot, dg_step step);
/* Shows nothing if all are 0. */
void dg_show_carries(dg_trace *trace, const dg_step **spot, dg_step step, dg_tally carries);

#endif
