/* All that the tools ask of the system beyond C11 and POSIX. Compiled with -DDG_POSIX_ONLY, or on a
 * system that lacks an extension, each call takes a portable way. */
#ifndef PLATFORM_H
#define PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How many processors this process may keep busy, at least 1: those it may run on, or fewer under a
 * quota. It reads several files, so a short job should not ask. */
uint32_t platform_processors(void);

/* Unpredictable bytes. Returns false, and sets errno, if the system has none to give. */
bool platform_random(void *bytes, size_t count);

/* As memchr, but from the end. */
const char *platform_find_last(const char *text, char byte, size_t length);

/* The bytes that a limit such as `ulimit -v` allows, or SIZE_MAX. Under one, memory counts that is
 * reserved but never touched. */
size_t platform_memory_cap(void);

/* Keeps glibc from reserving a heap of 64 MiB for each thread. */
void platform_share_heap(void);

/* Page faults cost more than the arithmetic on all but the largest numbers. The next two calls tell
 * glibc's allocator so; with another they do nothing. */

/* Blocks under a MiB are kept for the next use. Larger ones go back at once, to keep the peak low;
 * the library asks for huge pages for those. */
void platform_keep_heap(void);

/* Lets the heap's next few MiB be huge pages, but for a start that is enough for a short input.
 * Where faults are dear, as in a virtual machine, this takes a third off a million-digit job. */
void platform_use_huge_pages(void);

#endif
