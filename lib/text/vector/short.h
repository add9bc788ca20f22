/* Vector kernels for many short numbers in the common bases. Their portable twins, which also do
 * whatever a kernel leaves, are in short_read.c and short_write.c. */
#ifndef DG_VECTOR_SHORT_H
#define DG_VECTOR_SHORT_H

#include "num/word.h"
#include "text/style.h"
#include "text/syntax.h"

enum {
    DG_SHORT_PADDING = 64,
    DG_SLOTS = 64,
    DG_SLOT_BYTES = 2 * DG_WORD_DIGITS + 28, /* keeps the slots aligned */
    DG_SLOT_ZEROS = 32
};

/* The digits of a round of words, without sign or point. Each word's stand at the end of its slot,
 * filled out with zeros to DG_SLOT_ZEROS unless there are colons.
 *
 * Integers can be packed instead. They then make whole lines, with a sign that counts in their
 * length, and the last newline stands at the end of the last word's slot. */
typedef struct {
    bool are_packed;
    uint8_t lengths[DG_SLOTS]; /* in bytes, without leading zeros; 0 for a word that was left */
    _Alignas(32) char bytes[DG_SLOTS * DG_SLOT_BYTES + DG_SHORT_PADDING];
} dg_slots;

static inline char *dg_slot_end(dg_slots *slots, size_t i)
{
    return slots->bytes + (i + 1) * DG_SLOT_BYTES;
}

/* A function that a base cannot use is NULL. */
typedef struct {
    /* As dg_words_read(), but returns whether it has read all. */
    bool (*read)(const dg_syntax *syntax, const dg_span *texts, size_t count, dg_word *words,
                 uint8_t *unread);
    size_t longest; /* a text of up to so many bytes that `read` leaves is not plain */
    void (*spell)(const dg_style *style, const dg_word *words, size_t count, dg_slots *slots);
} dg_short_kernel;

/* The kernel for `count` numbers in a base. */
dg_short_kernel dg_short_kernel_for(const dg_base *base, size_t count);

#ifdef __x86_64__
bool dg_avx2_read_words(const dg_syntax *syntax, const dg_span *texts, size_t count, dg_word *words,
                        uint8_t *unread);
void dg_avx2_spell_words(const dg_style *style, const dg_word *words, size_t count,
                         dg_slots *slots);
#endif

#endif
