#include "run/progress.h"

#include "system/io.h"
#include "system/message.h"

#include <stdio.h>
#include <unistd.h>

static void schedule(progress *p)
{
    enum { SECOND = 1000000000 };
    p->due = io_now() + (p->on_terminal ? SECOND / 5 : SECOND);
}

void progress_init(progress *p, uint64_t size)
{
    *p = (progress){.size = size, .on_terminal = isatty(STDERR_FILENO)};
    schedule(p);
}

void progress_report(progress *p, uint64_t bytes, uint64_t lines, bool is_last)
{
    if (!is_last && io_now() < p->due)
        return;
    char text[96], share[8] = "";
    if (p->size) {
        const uint32_t percent = (uint32_t)((dg_wide)dg_min(bytes, p->size) * 100 / p->size);
        snprintf(share, sizeof share, ", %u%%", percent % 1000);
    }
    snprintf(text, sizeof text, "%ju bytes, %ju lines%s", (uintmax_t)bytes, (uintmax_t)lines,
             share);
    if (p->on_terminal && !is_last)
        message_in_passing(text);
    else
        message("%s", text);
    schedule(p);
}
