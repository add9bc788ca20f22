#include "emit/output.h"

#include "system/message.h"

enum { LONG_TEXT = 128 << 10 };

void output_flush(output *o)
{
    o->await_turn(o->owner);
    stdout_write(o->pending.data, o->pending.length);
    o->pending.length = 0;
}

void output_append(output *o, dg_span text)
{
    enum { AHEAD = 1024 }; /* so that output_put() finds room */
    const bool is_long = text.length > LONG_TEXT && !o->holds_all;
    if (!is_long && dg_buffer_reserve(&o->pending, text.length + AHEAD)) {
        dg_buffer_append(&o->pending, text.start, text.length);
        return;
    }
    if (o->holds_all)
        die_of_memory();
    output_flush(o);
    stdout_write(text.start, text.length);
}

uint64_t output_line_at(output *o, const char *p)
{
    if (!o->counted || p < o->counted) {
        o->counted = o->block;
        o->counted_lines = 0;
    }
    for (; (o->counted = find_below(o->counted, p, '\r' + 1)) < p; o->counted++)
        o->counted_lines += *o->counted == '\n' ||
                            (*o->counted == '\r' && o->counted[1] != '\n' && !o->counts_only_lf);
    return o->history->lines + o->counted_lines + 1;
}
