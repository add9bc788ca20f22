/* From bytes as they were saved to UTF-8: drops a byte-order mark, and converts the UTF-16 that one
 * announces. Other wide encodings are refused, and all else passes unchanged. The bytes may arrive
 * in pieces of any size. */
#ifndef DECODE_H
#define DECODE_H

#include "limb/memory.h"

#include <stdint.h>

typedef enum { UNDECIDED, BYTES, UTF16_LITTLE, UTF16_BIG, UTF32 } encoding;

/* Starts as all zeros. */
typedef struct {
    encoding encoding;
    const char *fault; /* why the rest of the input cannot be read, or NULL */
    dg_buffer waiting; /* bytes that are not yet a whole mark or character */
    uint64_t recent;   /* the last 8 bytes, while those without a mark are watched */
    uint32_t watched;  /* their number */
    bool seems_narrow; /* among them was a digit right before a line end */
} decoder;

/* Replaces the new bytes of `text`, those from `start` on, with their meaning. With no new bytes
 * the input has ended. Returns false if memory runs out. */
bool decode(decoder *d, dg_buffer *text, size_t start);

#endif
