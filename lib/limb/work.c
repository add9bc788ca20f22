#include "limb/work.h"

#include "limb/memory.h"
#include "limb/tuning.h"

#include <stdlib.h>

struct dg_block {
    dg_block *older;
    size_t bytes;
    uint64_t data[];
};

/* A large block is likely to be fresh from the system, which has to clear it. So a few are kept for
 * the next request of their size, which in a loop comes soon. */
enum { SPARE_BYTES = 16 << 20 };

static size_t size_of(size_t bytes)
{
    return dg_allocation_size(sizeof(dg_block) + bytes);
}

/* Frees the oldest until no more than `bytes` are left. */
static void trim_spares(dg_work *w, size_t bytes)
{
    dg_block **link = &w->spares;
    for (; *link && size_of((*link)->bytes) <= bytes; link = &(*link)->older)
        bytes -= size_of((*link)->bytes);
    while (*link) {
        dg_block *const block = *link;
        *link = block->older;
        free(block);
    }
}

static void give_back(dg_work *w, dg_block *block)
{
    if (block->bytes < DG_LARGE_BLOCK || size_of(block->bytes) > SPARE_BYTES) {
        free(block);
        return;
    }
    block->older = w->spares;
    w->spares = block;
    trim_spares(w, SPARE_BYTES);
}

static dg_block *new_block(dg_work *w, size_t bytes)
{
    for (dg_block **link = &w->spares; *link; link = &(*link)->older) {
        dg_block *const block = *link;
        if (size_of(block->bytes) == size_of(bytes)) {
            *link = block->older;
            return block;
        }
    }
    dg_block *const block = dg_allocate(sizeof *block + bytes);
    if (block || !w->spares)
        return block;
    trim_spares(w, 0);
    return new_block(w, bytes);
}

static void *take_from_heap(dg_work *w, size_t bytes)
{
    dg_block *const block = new_block(w, bytes);
    if (!block) {
        dg_fail(w, DG_NO_MEMORY);
        return NULL;
    }
    block->older = w->top.blocks;
    block->bytes = bytes;
    w->top.blocks = block;
    return block->data;
}

void *dg_take(dg_work *w, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        dg_fail(w, DG_NO_MEMORY);
    if (!dg_ok(w))
        return NULL;
    if (w->top.used + bytes >= dg_tuning.arena)
        return take_from_heap(w, bytes);
    void *const room = w->space + w->top.used / 8;
    w->top.used += dg_ceil_div(bytes, 8) * 8;
    return room;
}

static bool holds_any(const void *start, size_t bytes, const void *const *live, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if ((uintptr_t)live[i] - (uintptr_t)start < bytes)
            return true;
    return false;
}

void dg_keep(dg_work *w, dg_mark mark, const void *const *live, size_t count)
{
    if (!holds_any(w->space + mark.used / 8, w->top.used - mark.used, live, count))
        w->top.used = mark.used;
    for (dg_block **link = &w->top.blocks; *link != mark.blocks;) {
        dg_block *const block = *link;
        if (holds_any(block->data, block->bytes, live, count)) {
            link = &block->older;
        } else {
            *link = block->older;
            give_back(w, block);
        }
    }
    if (!w->top.blocks) /* no long computation is under way */
        trim_spares(w, 0);
}

void dg_work_retry(dg_work *w, dg_mark mark)
{
    dg_release(w, mark);
    w->status = DG_OK;
    w->cause = NULL;
}

dg_status dg_work_finish(dg_work *w)
{
    const dg_status status = w->status;
    dg_release(w, (dg_mark){NULL, 0});
    trim_spares(w, 0);
    dg_work_init(w);
    return status;
}
