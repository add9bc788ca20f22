#include "compute/groups.h"

#include "system/io.h"
#include "system/platform.h"

#include <stdlib.h>

enum { NUMBER_BITS = 40, LEAST_SLOTS = 64, PADDING = 64 };

/* What stands before each record. */
typedef struct {
    _Alignas(16) size_t key_end; /* in `keys`; the key starts where the one before ends */
    uint64_t hash;
} group;

static uint64_t secret[3] = {0x9E3779B97F4A7C15, 0xD1B54A32D192ED03, 0x8CB92BA72F3D8DD7};

void groups_seed(void)
{
    uint64_t random[DG_COUNT(secret)];
    const bool is_random = platform_random(random, sizeof random);
    for (size_t i = 0; i < DG_COUNT(secret); i++)
        secret[i] ^= is_random ? random[i] : (io_now() + (uintptr_t)random) * secret[i];
}

static uint64_t mix(uint64_t a, uint64_t b)
{
    const dg_wide product = (dg_wide)a * b;
    return (uint64_t)(product >> 64) ^ (uint64_t)product;
}

/* Each 16 bytes are two factors, both masked by secrets. The last pieces may overlap. */
static uint64_t hash_of(dg_span key)
{
    const char *p = key.start, *const end = span_end(key);
    uint64_t state = secret[0], a = 0, b = 0;
    for (; end - p > 16; p += 16)
        state = mix(dg_load64(p) ^ secret[1], dg_load64(p + 8) ^ state);
    if (end - p >= 8) {
        a = dg_load64(p);
        b = dg_load64(end - 8);
    } else if (end - p >= 4) {
        a = dg_load32(p);
        b = dg_load32(end - 4);
    } else if (end > p) {
        a = (uint64_t)(uint8_t)*p << 16 | (uint64_t)(uint8_t)p[(end - p) / 2] << 8 |
            (uint8_t)end[-1];
    }
    return mix(mix(a ^ secret[1], b ^ state) ^ key.length, secret[2] | 1);
}

static group *group_at(const group_table *t, size_t i)
{
    return (void *)(t->groups.data + i * (sizeof(group) + t->record_size));
}

char *groups_record(const group_table *t, size_t i)
{
    return (char *)(group_at(t, i) + 1);
}

dg_span groups_key(const group_table *t, size_t i)
{
    return span_between(t->keys.data + (i ? group_at(t, i - 1)->key_end : 0),
                        t->keys.data + group_at(t, i)->key_end);
}

static uint64_t slot_of(uint64_t hash, size_t number)
{
    return hash >> NUMBER_BITS << NUMBER_BITS | number;
}

static void insert(group_table *t, uint64_t hash, size_t number)
{
    size_t i = hash;
    while (t->slots[i &= t->slot_count - 1])
        i++;
    t->slots[i] = slot_of(hash, number);
}

/* At most half the slots are in use. */
static bool grow(group_table *t)
{
    const size_t count = dg_max(4 * t->slot_count, LEAST_SLOTS);
    uint64_t *const slots = dg_allocate(count * sizeof *slots);
    if (!slots)
        return false;
    free(t->slots);
    t->slots = memset(slots, 0, count * sizeof *slots);
    t->slot_count = count;
    for (size_t i = 0; i < t->count; i++)
        insert(t, group_at(t, i)->hash, i + 1);
    return true;
}

static char *add_group(dg_work *w, group_table *t, dg_span key, uint64_t hash)
{
    const size_t size = sizeof(group) + t->record_size;
    char *const room = dg_buffer_reserve(&t->groups, size);
    if (!room || !dg_buffer_reserve(&t->keys, key.length + PADDING) ||
        (2 * t->count >= t->slot_count && !grow(t))) {
        dg_fail(w, DG_NO_MEMORY);
        return NULL;
    }
    dg_buffer_append(&t->keys, key.start, key.length);
    memset(room, 0, size);
    t->groups.length += size;
    *group_at(t, t->count) = (group){t->keys.length, hash};
    insert(t, hash, ++t->count);
    return groups_record(t, t->count - 1);
}

char *groups_find(dg_work *w, group_table *t, dg_span key)
{
    const uint64_t hash = hash_of(key);
    for (size_t i = hash; t->count && t->slots[i &= t->slot_count - 1]; i++) {
        const uint64_t number = t->slots[i] ^ slot_of(hash, 0);
        if (!(number >> NUMBER_BITS) && span_equals(groups_key(t, number - 1), key))
            return groups_record(t, number - 1);
    }
    return add_group(w, t, key, hash);
}

void groups_clear(group_table *t)
{
    if (t->count)
        memset(t->slots, 0, t->slot_count * sizeof *t->slots);
    t->count = t->groups.length = t->keys.length = 0;
}

void groups_free(group_table *t)
{
    free(t->slots);
    dg_buffer_free(&t->groups);
    dg_buffer_free(&t->keys);
}
