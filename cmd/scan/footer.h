/* The source, with its last records held back until it is known that they are the last. */
#ifndef FOOTER_H
#define FOOTER_H

#include "scan/source.h"

/* Starts as all zeros but for the first. */
typedef struct {
    uint64_t wanted; /* records of the footer; empty lines at the end do not count */
    dg_buffer queue;
    size_t head;      /* bytes at its front that were given out */
    uint64_t records; /* after the head */
    uint64_t empties; /* how many of the last of those are empty lines */
    /* A run of bare line ends that is longer than the footer is only counted, so that it takes no
     * memory. It belongs after the first `records_before_gap` records. */
    uint64_t gap, records_before_gap;
    block input;
} footer;

/* As source_read(), but a block may be empty at any time. The footer is the last block. */
void footer_read(footer *f, source *s, block *b, size_t quota);
void footer_free(footer *f);

#endif
