#include "steps/working.h"

#include "hand/step.h"
#include "limb/memory.h"
#include "steps/steps.h"
#include "system/io.h"
#include "system/message.h"

#include <errno.h>
#include <unistd.h>

static bool in_answer, follows_answer;
/* That the reader takes numbers to be in. NULL before the first step of an answer. */
static const dg_base *current_base;

static void put(dg_span text)
{
    if (!io_write(STDERR_FILENO, text.start, text.length) && errno != EPIPE)
        die(EXIT_SYSTEM, "write error on standard error");
}

/* Each list of steps starts afresh in the input base, but an answer may need several. So a change
 * of base between two lists is announced, with `room` for that step, and none is announced twice.
 */
static const dg_step *continuing(const dg_step *steps, dg_step *room)
{
    const bool announces = steps->kind == DG_STEP_BASE;
    if (!current_base || announces != dg_same_base(current_base, steps->base))
        return steps;
    if (announces)
        return steps->next;
    *room = (dg_step){.kind = DG_STEP_BASE, .base = steps->base, .next = steps};
    return room;
}

bool working_show(void *unused, const dg_step *steps)
{
    (void)unused;
    dg_step room;
    dg_buffer text = {0};
    const bool fits = (!follows_answer || dg_buffer_append(&text, "\n", 1)) &&
                      steps_show(&text, continuing(steps, &room));
    if (fits) {
        put((dg_span){text.data, text.length});
        follows_answer = false;
        for (; steps; steps = steps->next)
            current_base = steps->base;
    }
    dg_buffer_free(&text);
    return fits;
}

void working_answer(dg_span result)
{
    if (!in_answer)
        put(span_of(follows_answer ? "\nanswer:" : "answer:"));
    put(span_of(" "));
    put(result);
    in_answer = true;
}

void working_end(void)
{
    if (!in_answer)
        return;
    put(span_of("\n"));
    in_answer = false;
    follows_answer = true;
    current_base = NULL;
}
