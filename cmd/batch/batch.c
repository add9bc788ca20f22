#include "batch/batch.h"

#include <stdlib.h>

void batch_free(batch *b)
{
    free(b->memory);
    dg_buffer_free(&b->spelt);
}

static void *take(char **room, size_t bytes)
{
    void *const start = *room;
    *room += bytes;
    return start;
}

static column take_column(char **room, size_t count)
{
    column c;
    c.states = take(room, count * sizeof *c.states);
    c.words = take(room, count * sizeof *c.words);
    c.values = take(room, count * sizeof *c.values);
    return c;
}

/* A count that is a multiple of 16 keeps all the arrays aligned. */
static bool allocate(batch *b, size_t cells)
{
    cells = dg_ceil_div(cells, 16) * 16;
    const size_t number = 1 + sizeof(dg_word) + sizeof(dg_value);
    const size_t each = 2 * sizeof(dg_span) + sizeof(currency) + b->arity * sizeof(size_t) +
                        number * (b->arity > 1 ? 1 + b->arity : 1);
    char *room = cells <= DG_MOST_PLACES ? malloc(cells * each + sizeof(size_t)) : NULL;
    if (!room)
        return false;
    free(b->memory);
    b->memory = room;
    b->capacity = cells;
    b->cells = take_column(&room, cells);
    b->results = b->arity > 1 ? take_column(&room, cells * b->arity) : b->cells;
    b->fields = take(&room, cells * sizeof *b->fields);
    b->replaced = take(&room, cells * sizeof *b->replaced);
    b->currencies = take(&room, cells * sizeof *b->currencies);
    b->starts = (void *)room;
    return true;
}

bool batch_init(batch *b, size_t cells, size_t arity, bool is_quiet)
{
    memset(b, 0, offsetof(batch, row_texts));
    b->arity = arity;
    b->settled_doubts = is_quiet ? UINT32_MAX : 0;
    return allocate(b, dg_min(cells, BATCH_CELLS));
}

bool batch_start(batch *b, size_t width)
{
    b->rows = b->lines = 0;
    if (width > b->capacity && !allocate(b, width))
        return false;
    b->width = width;
    b->texts = b->fields;
    memset(b->kinds, ROW_DATA, sizeof b->kinds);
    return true;
}

void batch_add_row(batch *b, dg_span text, row_kind kind)
{
    for (size_t i = b->rows * b->width; i < (b->rows + 1) * b->width; i++)
        b->fields[i] = (dg_span){text.start, 0};
    b->row_texts[b->rows] = text;
    b->kinds[b->rows++] = (uint8_t)kind;
}

void batch_fail(batch *b, size_t row, workspace *ws)
{
    workspace_take_failure(ws, &b->failures[b->failure_count++]);
    b->kinds[row] = ROW_BAD;
}

void batch_doubt(batch *b, doubt_kind kind, doubt d)
{
    if (!batch_heeds(b, kind))
        return;
    b->doubts[kind] = d;
    b->pending_doubts |= 1U << kind;
    b->settled_doubts |= 1U << kind;
}
