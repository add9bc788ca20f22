/* Sorting numbers exactly, by keys of 64 bits.
 *
 * A key is like a floating-point number in the input base: a sign, an exponent, the leading digits,
 * and a last bit that says whether there are more. So keys that differ order their numbers, and
 * equal even keys mean equal numbers. A tail holds as many digits again, and orders the numbers of
 * one odd key in the same way. Only among equal odd tails are the numbers themselves looked at. */
#ifndef ORDER_H
#define ORDER_H

#include "compute/context.h"

typedef struct {
    uint64_t key;
    const void *item;
} entry;

/* Starts as all zeros, and may be moved. Release `at` with free(). */
typedef struct {
    entry *at;
    size_t count, capacity;
} entry_list;

/* Makes room for `more` entries, or fails the work. */
bool entries_grow(dg_work *w, entry_list *list, size_t more);

static inline void entries_add(dg_work *w, entry_list *list, uint64_t key, const void *item)
{
    if (list->count < list->capacity || entries_grow(w, list, 1))
        list->at[list->count++] = (entry){key, item};
}

/* Moves the entries of `later` to the end of the list. */
void entries_move(dg_work *w, entry_list *list, entry_list *later);

typedef struct {
    uint64_t key, tail;
} order_keys;

order_keys order_word_keys(const context *c, const dg_word *x);
order_keys order_keys_of(context *c, dg_value x);

/* The key, or the tail, of the negated number. */
static inline uint64_t order_opposite(uint64_t key)
{
    return 0 - key;
}

static inline bool order_is_exact(uint64_t key)
{
    return key % 2 == 0;
}

/* Whether a key says only that its number is huge, or tiny. */
bool order_is_out_of_range(uint64_t key);

/* The number of an exact key. */
dg_value order_value(context *c, uint64_t key);

/* What is known of an item whose key is not exact. */
typedef struct {
    uint64_t (*tail)(const void *item);
    dg_value (*number)(context *c, const void *item);
} item_reader;

/* Stable, and in n log n steps at worst. It changes the keys that are not exact into others such.
 */
void order_sort(context *c, entry *entries, size_t count, const item_reader *read);

/* Whether a sorted entry, but the first, has the number of the one before it. */
static inline bool order_repeats(const entry *e)
{
    return order_is_exact(e->key) ? e->key == e[-1].key : e->key == 1;
}

#endif
