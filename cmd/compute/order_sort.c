/* Keys are sorted by their bytes. The entries of a tie then get new keys: first their tails, and
 * then the keys of their differences from one of them, in which all the digits that they share have
 * cancelled. What is still tied after a few such rounds is merged by comparing the numbers. */
#include "compute/order.h"

#include "limb/threads.h"
#include "num/size.h"

enum { FEW = 48, PARALLEL = 1 << 16, MOST_ROUNDS = 4, SAME = 1, DIFFERENT = 3 };

/* Entries, and as much room beside them. */
typedef struct {
    entry *at, *spare;
    size_t count;
} range;

static range part_of(range r, size_t first, size_t count)
{
    return (range){r.at + first, r.spare + first, count};
}

static void sort_by_insertion(range r)
{
    for (size_t i = 1; i < r.count; i++) {
        const entry e = r.at[i];
        size_t k = i;
        for (; k && r.at[k - 1].key > e.key; k--)
            r.at[k] = r.at[k - 1];
        r.at[k] = e;
    }
}

/* A counting sort for each byte in which keys differ, the lowest first. Returns where the result
 * is.
 */
static entry *sort_by_bytes(range r)
{
    size_t places[sizeof(uint64_t)][256] = {{0}};
    entry *from = r.at, *to = r.spare;
    for (size_t i = 0; i < r.count; i++)
        for (size_t byte = 0; byte < DG_COUNT(places); byte++)
            places[byte][from[i].key >> 8 * byte & 255]++;
    for (size_t byte = 0; byte < DG_COUNT(places); byte++) {
        size_t *const place = places[byte];
        if (place[from->key >> 8 * byte & 255] == r.count)
            continue;
        for (size_t value = 0, before = 0; value < 256; value++) {
            before += place[value];
            place[value] = before - place[value];
        }
        for (size_t i = 0; i < r.count; i++)
            to[place[from[i].key >> 8 * byte & 255]++] = from[i];
        to = from;
        from = from == r.at ? r.spare : r.at;
    }
    return from;
}

static range half_of(range r, size_t i)
{
    return i ? part_of(r, r.count / 2, r.count - r.count / 2) : part_of(r, 0, r.count / 2);
}

/* Leaves it in the spare room. */
static void sort_half(void *whole, size_t i)
{
    const range r = half_of(*(const range *)whole, i);
    if (sort_by_bytes(r) == r.at)
        memcpy(r.spare, r.at, r.count * sizeof *r.at);
}

static void sort_keys(range r)
{
    if (r.count <= FEW) {
        sort_by_insertion(r);
    } else if (r.count < PARALLEL) {
        if (sort_by_bytes(r) == r.spare)
            memcpy(r.at, r.spare, r.count * sizeof *r.at);
    } else {
        dg_parallel(4 * r.count, 2, sort_half, &r);
        const entry *a = r.spare, *const middle = a + r.count / 2,
                    *b = middle, *const end = a + r.count;
        while (a < middle && b < end) {
            const bool takes_b = b->key < a->key;
            *r.at++ = *(takes_b ? b : a);
            a += !takes_b;
            b += takes_b;
        }
        memcpy(r.at, a < middle ? a : b, (size_t)(middle - a + (end - b)) * sizeof *a);
    }
}

/* The number of an entry, kept while others are read. */
static void hold_number(context *c, dg_held *held, const entry *e, const item_reader *read)
{
    const dg_mark mark = c->work->top;
    dg_hold(c->work, held, read->number(c, e->item));
    dg_release(c->work, mark);
}

/* Each number is read once in a merge. Keys end up as SAME or DIFFERENT: the first entry of a half
 * that is taken after one of the other half is compared with that. */
static void sort_by_merging(context *c, range r, const item_reader *read, dg_held *heads)
{
    r.at->key = DIFFERENT;
    if (r.count < 2)
        return;
    const range halves[] = {half_of(r, 0), half_of(r, 1)};
    size_t next[2] = {0, 0};
    for (size_t side = 0; side < 2; side++)
        sort_by_merging(c, halves[side], read, heads);
    for (size_t side = 0; side < 2; side++)
        hold_number(c, &heads[side], halves[side].at, read);
    bool is_tied = false; /* the second half's head equals the last entry taken from the first */
    for (size_t i = 0; i < r.count && context_ok(c); i++) {
        const int order = next[0] == halves[0].count ? 1
                          : next[1] == halves[1].count
                              ? -1
                              : dg_value_cmp(c->work, heads[0].value, heads[1].value);
        const size_t side = order > 0;
        r.spare[i] = halves[side].at[next[side]++];
        if (side && is_tied)
            r.spare[i].key = SAME;
        is_tied = order == 0;
        if (next[side] < halves[side].count && halves[side].at[next[side]].key != SAME)
            hold_number(c, &heads[side], &halves[side].at[next[side]], read);
    }
    if (context_ok(c))
        memcpy(r.at, r.spare, r.count * sizeof *r.at);
}

/* The shortest number is subtracted, so that no difference is much longer than its own. */
static void rekey(context *c, range r, const item_reader *read, dg_held *pivot)
{
    const dg_mark mark = c->work->top;
    size_t least = SIZE_MAX;
    for (size_t i = 0; i < r.count && context_ok(c); i++) {
        const dg_value x = read->number(c, r.at[i].item);
        if (dg_value_limbs(x) < least) {
            least = dg_value_limbs(x);
            dg_hold(c->work, pivot, x);
        }
        dg_release(c->work, mark);
    }
    for (size_t i = 0; i < r.count && context_ok(c); i++) {
        r.at[i].key =
            order_keys_of(c, dg_value_sub(c->work, read->number(c, r.at[i].item), pivot->value))
                .key;
        dg_release(c->work, mark);
    }
}

static void sort_range(context *c, range r, const item_reader *read, dg_held *held, uint32_t round);

static void sort_tie(context *c, range r, const item_reader *read, dg_held *held, uint32_t round)
{
    if (r.count <= (round ? 4 : 1) || round == MOST_ROUNDS ||
        (round != 1 && order_is_out_of_range(r.at->key))) {
        sort_by_merging(c, r, read, held);
        return;
    }
    for (size_t i = 0; !round && i < r.count; i++)
        r.at[i].key = read->tail(r.at[i].item);
    if (round)
        rekey(c, r, read, held);
    sort_range(c, r, read, held, round + 1);
    for (size_t i = r.count; i-- > 0;)
        r.at[i].key = i && order_repeats(&r.at[i]) ? SAME : DIFFERENT;
}

static void sort_range(context *c, range r, const item_reader *read, dg_held *held, uint32_t round)
{
    sort_keys(r);
    for (size_t i = 0, end; i < r.count && context_ok(c); i = end) {
        end = i + 1;
        if (order_is_exact(r.at[i].key))
            continue;
        while (end < r.count && r.at[end].key == r.at[i].key)
            end++;
        sort_tie(c, part_of(r, i, end - i), read, held, round);
    }
}

void order_sort(context *c, entry *entries, size_t count, const item_reader *read)
{
    const dg_mark mark = c->work->top;
    dg_held held[2] = {0};
    entry *const spare = dg_take(c->work, count, sizeof *spare);
    if (spare)
        sort_range(c, (range){entries, spare, count}, read, held, 0);
    dg_release(c->work, mark);
    dg_buffer_free(&held[0].store);
    dg_buffer_free(&held[1].store);
}
