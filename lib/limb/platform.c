#if defined __linux__ && !defined DG_POSIX_ONLY && !defined _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "limb/platform.h"

#include <sys/mman.h>

void dg_advise_huge_pages(void *block, size_t bytes)
{
#if defined MADV_HUGEPAGE && !defined DG_POSIX_ONLY
    (void)madvise(block, bytes, MADV_HUGEPAGE);
#else
    (void)block;
    (void)bytes;
#endif
}
