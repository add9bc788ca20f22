#include "limb/memory.h"

#include "limb/limb.h"
#include "limb/platform.h"

#include <stdlib.h>

/* No machine holds this much; refusing it here keeps all arithmetic on sizes from overflowing. */
#define MOST_BYTES (SIZE_MAX >> 16)

size_t dg_allocation_size(size_t bytes)
{
    return bytes < DG_LARGE_BLOCK ? bytes : dg_ceil_div(bytes, DG_HUGE_PAGE) * DG_HUGE_PAGE;
}

void *dg_allocate(size_t bytes)
{
    if (bytes > MOST_BYTES)
        return NULL;
    if (bytes < DG_LARGE_BLOCK)
        return malloc(bytes);
    const size_t whole = dg_allocation_size(bytes);
    void *const block = aligned_alloc(DG_HUGE_PAGE, whole);
    if (block)
        dg_advise_huge_pages(block, whole);
    return block;
}

bool dg_buffer_grow(dg_buffer *buffer, size_t more)
{
    if (more > MOST_BYTES)
        return false;
    const size_t capacity = dg_max(buffer->length + more + 64, 2 * buffer->capacity);
    char *const data = dg_allocate(capacity);
    if (!data)
        return false;
    if (buffer->length)
        memcpy(data, buffer->data, buffer->length);
    free(buffer->data);
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

void dg_buffer_free(dg_buffer *buffer)
{
    free(buffer->data);
    *buffer = (dg_buffer){0};
}
