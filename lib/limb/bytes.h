/* Little-endian words at any address, on a processor of either byte order: the first byte of text
 * is the lowest byte of the word. Compilers make one instruction of each. */
#ifndef DG_BYTES_H
#define DG_BYTES_H

#include <stdint.h>
#include <string.h>

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define DG_LITTLE_ENDIAN(bits, word) (word)
#else
#define DG_LITTLE_ENDIAN(bits, word) __builtin_bswap##bits(word)
#endif

static inline uint16_t dg_load16(const void *from)
{
    uint16_t word;
    memcpy(&word, from, sizeof word);
    return DG_LITTLE_ENDIAN(16, word);
}

static inline uint32_t dg_load32(const void *from)
{
    uint32_t word;
    memcpy(&word, from, sizeof word);
    return DG_LITTLE_ENDIAN(32, word);
}

static inline uint64_t dg_load64(const void *from)
{
    uint64_t word;
    memcpy(&word, from, sizeof word);
    return DG_LITTLE_ENDIAN(64, word);
}

static inline void dg_store64(void *to, uint64_t word)
{
    word = DG_LITTLE_ENDIAN(64, word);
    memcpy(to, &word, sizeof word);
}

#endif
