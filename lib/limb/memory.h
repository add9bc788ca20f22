/* The library's one source of memory, and spans and growing buffers of bytes. */
#ifndef DG_MEMORY_H
#define DG_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

enum { DG_LARGE_BLOCK = 1 << 20 };

/* malloc, with huge pages for large blocks. Release with free(). */
void *dg_allocate(size_t bytes);

/* What that request is rounded up to. */
size_t dg_allocation_size(size_t bytes);

/* Bytes that belong to someone else. */
typedef struct {
    const char *start;
    size_t length;
} dg_span;

/* Starts as all zeros. */
typedef struct {
    char *data;
    size_t length, capacity;
} dg_buffer;

bool dg_buffer_grow(dg_buffer *buffer, size_t more);
void dg_buffer_free(dg_buffer *buffer);

/* Makes room for `more` bytes after the contents and returns their address, or NULL. */
static inline char *dg_buffer_reserve(dg_buffer *buffer, size_t more)
{
    if (more >= buffer->capacity - buffer->length && !dg_buffer_grow(buffer, more))
        return NULL;
    return buffer->data + buffer->length;
}

static inline bool dg_buffer_append(dg_buffer *buffer, const void *bytes, size_t count)
{
    char *const end = dg_buffer_reserve(buffer, count);
    if (end && count) {
        memcpy(end, bytes, count);
        buffer->length += count;
    }
    return end != NULL;
}

#endif
