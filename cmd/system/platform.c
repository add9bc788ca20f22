/* The BSDs and macOS show their extensions unless a standard is asked for; Linux, on request. */
#ifndef DG_POSIX_ONLY
#undef _POSIX_C_SOURCE
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#endif

#include "system/platform.h"

#include "limb/platform.h"
#include "system/cgroup.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#if defined __linux__ && !defined DG_POSIX_ONLY
#define HAS_LINUX
#include <sched.h>
#ifdef __GLIBC__
#define HAS_MALLOPT
#include <malloc.h>
#endif
#endif

static uint32_t processors_online(void)
{
#ifdef _SC_NPROCESSORS_ONLN
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
    if (count > 0)
        return (uint32_t)count;
#endif
    return 1;
}

uint32_t platform_processors(void)
{
#ifdef HAS_LINUX
    /* One set holds 1024 processors, and the kernel refuses a mask shorter than its own. */
    cpu_set_t mask[32] = {0};
    const uint32_t allowed = sched_getaffinity(0, sizeof mask, mask) == 0
                                 ? (uint32_t)CPU_COUNT_S(sizeof mask, mask)
                                 : processors_online();
    const uint32_t quota = allowed > 1 ? cgroup_processors("") : 1;
    return allowed > 1 && allowed < quota ? allowed : quota;
#else
    return processors_online();
#endif
}

static bool read_random_device(void *bytes, size_t count)
{
    FILE *const device = fopen("/dev/urandom", "rb");
    if (!device)
        return false;
    setvbuf(device, NULL, _IONBF, 0);
    const bool filled = fread(bytes, 1, count, device) == count;
    fclose(device);
    if (!filled)
        errno = EIO;
    return filled;
}

bool platform_random(void *bytes, size_t count)
{
#ifdef HAS_LINUX
    if (getentropy(bytes, count) == 0) /* up to 256 bytes; it needs no /dev */
        return true;
#endif
    return read_random_device(bytes, count);
}

const char *platform_find_last(const char *text, char byte, size_t length)
{
#ifdef HAS_LINUX
    return memrchr(text, byte, length);
#else
    while (length--)
        if (text[length] == byte)
            return text + length;
    return NULL;
#endif
}

size_t platform_memory_cap(void)
{
    struct rlimit space = {RLIM_INFINITY, RLIM_INFINITY}, data = space;
#ifdef RLIMIT_AS
    getrlimit(RLIMIT_AS, &space);
#endif
    /* Elsewhere data is always limited, and leaves out large blocks. */
#if defined HAS_LINUX || !defined RLIMIT_AS
    getrlimit(RLIMIT_DATA, &data);
#endif
    const rlim_t cap = space.rlim_cur < data.rlim_cur ? space.rlim_cur : data.rlim_cur;
    return cap == RLIM_INFINITY ? SIZE_MAX : (size_t)cap;
}

void platform_share_heap(void)
{
#ifdef HAS_MALLOPT
    mallopt(M_ARENA_MAX, 1);
#endif
}

enum { MIB = 1 << 20 };

void platform_keep_heap(void)
{
#ifdef HAS_MALLOPT
    mallopt(M_MMAP_THRESHOLD, MIB);
    mallopt(M_TRIM_THRESHOLD, 64 * MIB);
#endif
}

/* Grows the heap by one block, marks its aligned part, and keeps only what lies before. */
void platform_use_huge_pages(void)
{
#ifdef HAS_MALLOPT
    enum { STRETCH = 6 * MIB, SMALL_START = 96 << 10 };
    static void *volatile filler;
    mallopt(M_MMAP_THRESHOLD, 2 * STRETCH);
    char *const block = malloc(STRETCH + DG_HUGE_PAGE + SMALL_START);
    platform_keep_heap();
    if (!block)
        return;
    const size_t gap = (0 - (uintptr_t)block - SMALL_START) % DG_HUGE_PAGE;
    dg_advise_huge_pages(block + gap + SMALL_START, STRETCH);
    filler = realloc(block, gap + 1);
    (void)filler;
#endif
}
