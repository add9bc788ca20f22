/* For each key, in the order of their first appearance, a record of bytes that start as zeros. */
#ifndef COMPUTE_GROUPS_H
#define COMPUTE_GROUPS_H

#include "limb/work.h"
#include "system/span.h"

/* Starts as all zeros. */
typedef struct {
    size_t record_size; /* a multiple of 16; set before the first key */
    size_t count;
    dg_buffer groups, keys;
    uint64_t *slots; /* of a hash table: 0, or 24 bits of a hash over a group's number, from 1 */
    size_t slot_count;
} group_table;

/* Draws the secret of the hash, so that no input can be made to be slow. Before any key. */
void groups_seed(void);

/* The record of a key, which is new if need be. It may move when there is another. Returns NULL,
 * and fails the work, if memory runs out. */
char *groups_find(dg_work *w, group_table *t, dg_span key);

char *groups_record(const group_table *t, size_t i);
dg_span groups_key(const group_table *t, size_t i); /* 64 bytes after it are readable */

/* Forgets the keys, and keeps the memory. */
void groups_clear(group_table *t);
void groups_free(group_table *t);

#endif
