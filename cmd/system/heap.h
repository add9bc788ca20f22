/* Page faults cost more than the arithmetic on all but the largest numbers. These calls tell
 * glibc's allocator so; with another they do nothing. */
#ifndef HEAP_H
#define HEAP_H

/* Blocks under a MiB are kept for the next use. Larger ones go back at once, to keep the peak low;
 * the library asks for huge pages for those. */
void heap_keep_blocks(void);

/* Lets the heap's next few MiB be huge pages, but for a start that is enough for a short input.
 * Where faults are dear, as in a virtual machine, this takes a third off a million-digit job. */
void heap_use_huge_pages(void);

#endif
