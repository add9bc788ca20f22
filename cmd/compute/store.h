/* Memory for many small things that never move, and are all released together. */
#ifndef STORE_H
#define STORE_H

#include "limb/work.h"

typedef struct store_block store_block;

/* Starts as all zeros, and may be moved. */
typedef struct {
    store_block *blocks;
    char *room;
    size_t left, next_size;
} store;

char *store_take_block(dg_work *w, store *s, size_t bytes);

/* Returns NULL, and fails the work, if memory runs out. 64 bytes after any room are readable. It is
 * aligned to 16 bytes if all sizes are multiples of that. */
static inline char *store_take(dg_work *w, store *s, size_t bytes)
{
    if (bytes > s->left)
        return store_take_block(w, s, bytes);
    s->left -= bytes;
    return (s->room += bytes) - bytes;
}

/* Makes `s` the owner of all that `other` holds. That may go on using the room it has left, while
 * `s` lasts. */
void store_adopt(store *s, store *other);

void store_free(store *s);

#endif
