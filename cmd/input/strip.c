#include "input/strip.h"

typedef struct {
    const char *cell, *cell_end; /* the chosen field */
    const char *stop;            /* the first line end or quote, or the end of the text */
    size_t fields;
} row;

/* Looks only at the bytes that may be delimiters, line ends or quotes. */
DG_INLINE row scan(const char *p, const char *end, char delimiter, size_t number)
{
    row r = {p, NULL, end, 1};
    for (; p < end; p += 8) {
        const uint64_t bytes = eight_bytes(p);
        uint64_t marks = bytes_below(bytes, '\r' + 1) | bytes_below(bytes ^ each_byte('"'), 1) |
                         bytes_below(bytes ^ each_byte((uint8_t)delimiter), 1);
        for (; marks; marks &= marks - 1) {
            const char *const at = p + __builtin_ctzll(marks) / 8;
            if (*at == delimiter) {
                r.cell_end = r.fields == number ? at : r.cell_end;
                r.cell = ++r.fields == number ? at + 1 : r.cell;
            } else if (is_line_end(*at) || *at == '"') {
                r.stop = at;
                return r;
            }
        }
    }
    return r;
}

void strip_cut(strip *s, const layout *l, dg_span text, size_t number, size_t most_fields)
{
    const char *p = text.start, *const end = p + dg_min(text.length, UINT32_MAX);
    char *out = memset(s->cells, 0, DG_LINES_PADDING);
    size_t count = 0;
    for (out += DG_LINES_PADDING; count < DG_LINES_BATCH; count++) {
        const row r = scan(p, end, *l->delimiter.start, number);
        const char *const last = r.stop + (*r.stop == '\r');
        const size_t length = (size_t)((r.cell_end ? r.cell_end : r.stop) - r.cell);
        if (last >= end || *last != '\n' || r.stop[-1] == '\\' || r.fields < number ||
            r.fields > most_fields || length >= STRIP_CELL ||
            (((int8_t)*p <= '#') && holds_nothing(l, span_between(p, r.stop))))
            break;
        s->cell_starts[count] = (uint32_t)(out - s->cells);
        memcpy(out, r.cell, STRIP_CELL);
        out += length;
        *out++ = '\n';
        p = last + 1;
        s->row_ends[count] = (uint32_t)(p - text.start);
    }
    memset(out, 0, DG_LINES_PADDING);
    s->cell_starts[count] = (uint32_t)(out - s->cells);
    s->count = count;
}
