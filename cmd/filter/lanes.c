#include "filter/lanes.h"

#include "input/strip.h"
#include "text/recode.h"

/* Takes the words of `count` records, which begin at `start` and end at the offsets in `ends`. */
static void take_words(worker *w, dg_word *words, size_t count, const char *text, size_t start,
                       const uint32_t *ends)
{
    for (size_t i = 0; i < count; i++) {
        const size_t done = desk_words(&w->desk, words + i, count - i);
        w->lines += done;
        i += done;
        if (i < count)
            worker_record(w, span_between(text + (i ? ends[i - 1] : start), text + ends[i]));
    }
}

static size_t take_plain_lines(worker *w, dg_span text)
{
    dg_word words[DG_LINES_BATCH];
    uint32_t ends[DG_LINES_BATCH];
    const settings *const s = w->job->settings;
    const size_t count = dg_lines_read(&s->syntax, text, words, ends);
    if (!count && w->job->quick.recodes)
        return dg_lines_recode(&s->in, &s->out, text, &w->desk.calc.out, &w->lines);
    take_words(w, words, count, text.start, 0, ends);
    return count ? ends[count - 1] : 0;
}

static size_t take_simple_rows(worker *w, dg_span text)
{
    const settings *const s = w->job->settings;
    const table *const t = &w->job->table;
    dg_word words[DG_LINES_BATCH];
    uint32_t ends[DG_LINES_BATCH];
    strip cells;
    strip_cut(&cells, &s->layout, text, t->columns.last,
              t->header.fields ? t->header.fields : SIZE_MAX);
    size_t size = 0;
    for (size_t i = 0; i < cells.count; size = cells.row_ends[i - 1]) {
        const size_t count = dg_lines_read(&s->syntax, strip_from(&cells, i), words, ends);
        if (count)
            take_words(w, words, count, text.start, size, cells.row_ends + i);
        else
            worker_record(w, span_between(text.start + size, text.start + cells.row_ends[i]));
        i += dg_max(count, 1);
    }
    return size;
}

lane *lane_for(const job *j)
{
    if (!j->table.columns.count)
        return j->quick.adds || j->quick.writes ? take_plain_lines : NULL;
    return j->quick.adds && j->settings->layout.delimiter.length == 1 ? take_simple_rows : NULL;
}
