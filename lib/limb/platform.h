/* All that the library asks of the system beyond C11 and POSIX. Compiled with -DDG_POSIX_ONLY, or
 * on a system that lacks them, it does without. */
#ifndef DG_PLATFORM_H
#define DG_PLATFORM_H

#include <stddef.h>

enum { DG_HUGE_PAGE = 2 << 20 };

/* Asks that a block, aligned to DG_HUGE_PAGE, be given huge pages. It is only a hint. */
void dg_advise_huge_pages(void *block, size_t bytes);

#endif
