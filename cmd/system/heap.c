#include "system/heap.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>

enum { MIB = 1 << 20, HUGE_PAGE = 2 * MIB, STRETCH = 6 * MIB, SMALL_START = 96 << 10 };

void heap_keep_blocks(void)
{
    mallopt(M_MMAP_THRESHOLD, MIB);
    mallopt(M_TRIM_THRESHOLD, 64 * MIB);
}

/* Grows the heap by one block, marks its aligned part, and keeps only what lies before. */
void heap_use_huge_pages(void)
{
    static void *volatile filler;
    mallopt(M_MMAP_THRESHOLD, 2 * STRETCH);
    char *const block = malloc(STRETCH + HUGE_PAGE + SMALL_START);
    heap_keep_blocks();
    if (!block)
        return;
    const size_t gap = (0 - (uintptr_t)block - SMALL_START) % HUGE_PAGE;
    (void)madvise(block + gap + SMALL_START, STRETCH, MADV_HUGEPAGE); /* only a hint */
    filler = realloc(block, gap + 1);
    (void)filler;
}
#else
void heap_keep_blocks(void)
{
}

void heap_use_huge_pages(void)
{
}
#endif
