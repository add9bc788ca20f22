#include "batch/workspace.h"

#include <stdarg.h>
#include <stdio.h>

static void forget_failure(workspace *ws)
{
    ws->failure.culprit = (dg_span){0};
    ws->failure.is_fatal = ws->failure.may_be_heading = false;
    dg_work_retry(&ws->work, ws->work.top);
}

void workspace_init(workspace *ws)
{
    dg_work_init(&ws->work);
    forget_failure(ws);
}

void refuse(workspace *ws, const char *format, ...)
{
    if (!workspace_ok(ws))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(ws->failure.cause, sizeof ws->failure.cause, format, arguments);
    va_end(arguments);
    dg_fail_because(&ws->work, DG_BAD_NUMBER, ws->failure.cause);
}

void workspace_take_failure(workspace *ws, failure *f)
{
    const char *const cause = ws->work.cause ? ws->work.cause : "";
    const size_t length = dg_min(strlen(cause), sizeof f->cause - 1);
    memcpy(f, &ws->failure, offsetof(failure, cause));
    memcpy(f->cause, cause, length);
    f->cause[length] = '\0';
    f->status = ws->work.status;
    forget_failure(ws);
}

bool reader_accepts(number_reader reader, workspace *ws, dg_span text)
{
    if (!text.length || !workspace_ok(ws))
        return false;
    const dg_mark mark = ws->work.top;
    reader_read(reader, ws, text);
    const dg_status status = ws->work.status;
    dg_release(&ws->work, mark);
    if (status != DG_NO_MEMORY)
        forget_failure(ws);
    return status == DG_OK || status == DG_TOO_LARGE;
}
