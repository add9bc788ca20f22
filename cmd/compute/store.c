#include "compute/store.h"

#include "limb/memory.h"

#include <stdlib.h>

enum { PADDING = 64, LEAST_SIZE = 256, MOST_SIZE = 2 << 20 };

struct store_block {
    store_block *next;
    _Alignas(16) char bytes[];
};

char *store_take_block(dg_work *w, store *s, size_t bytes)
{
    const size_t overhead = sizeof(store_block) + PADDING, usual = dg_max(s->next_size, LEAST_SIZE);
    const bool stands_alone = bytes > usual / 16;
    const size_t size = stands_alone ? bytes + overhead : usual;
    store_block *const block = size < MOST_SIZE ? malloc(size) : dg_allocate(size);
    if (!block) {
        dg_fail(w, DG_NO_MEMORY);
        return NULL;
    }
    block->next = s->blocks;
    s->blocks = block;
    s->next_size = dg_min(2 * usual, MOST_SIZE);
    if (!stands_alone) {
        s->room = block->bytes + bytes;
        s->left = size - overhead - bytes;
    }
    return block->bytes;
}

void store_adopt(store *s, store *other)
{
    for (store_block *block; (block = other->blocks);) {
        other->blocks = block->next;
        block->next = s->blocks;
        s->blocks = block;
    }
}

void store_free(store *s)
{
    for (store_block *block; (block = s->blocks);) {
        s->blocks = block->next;
        free(block);
    }
    *s = (store){0};
}
