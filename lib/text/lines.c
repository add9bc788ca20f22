#include "text/lines.h"

#include <string.h>

size_t dg_lines_read(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends)
{
    const dg_line_kernel *const kernel = dg_line_kernel_for(syntax->base, text.length);
    text.length = dg_min(text.length, (size_t)DG_LINES_BATCH * DG_WORD_BYTES);
    if (kernel->read_lines)
        return kernel->read_lines(syntax, text, words, ends);
    size_t count = 0;
    for (size_t at = 0; count < DG_LINES_BATCH; count++) {
        const char *const line = text.start + at;
        const char *const end = memchr(line, '\n', dg_min(text.length - at, DG_WORD_BYTES));
        if (!end || end == line ||
            !dg_word_read(syntax, (dg_span){line, (size_t)(end - line) - (end[-1] == '\r')},
                          &words[count]))
            break;
        at = (size_t)(end + 1 - text.start);
        ends[count] = (uint32_t)at;
    }
    return count;
}

bool dg_places_carry_over(const dg_base *from, const dg_base *to)
{
    return from->radix.base == to->radix.base && to->notation != DG_COLONS;
}

char *dg_lines_write(const dg_base *base, char *out, const dg_word *words, size_t count)
{
    const dg_line_kernel *const kernel = dg_line_kernel_for(base, DG_VECTOR_PAYS);
    if (kernel->write_lines)
        return kernel->write_lines(base, out, words, count);
    for (size_t i = 0; i < count; i++)
        out = dg_word_write(base, out, &words[i]);
    return out;
}
