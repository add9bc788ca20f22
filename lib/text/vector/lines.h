/* Vector kernels for many short lines in the common bases. Their portable twins are in
 * text/lines.c, and they leave an unusual line to text/short.h. */
#ifndef DG_VECTOR_LINES_H
#define DG_VECTOR_LINES_H

#include "text/short.h"
#include "text/vector/runs.h"

enum {
    DG_LINES_PADDING = 64, /* bytes that must be readable before and after a text */
    DG_LINES_BATCH = 256   /* the most words in one call */
};

/* A function that a base cannot use is NULL. */
typedef struct {
    size_t (*read_lines)(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends);
    char *(*write_lines)(const dg_base *base, char *out, const dg_word *words, size_t count);
} dg_line_kernel;

/* The kernel for about `length` characters in a base. It may have no functions at all. */
const dg_line_kernel *dg_line_kernel_for(const dg_base *base, size_t length);

#ifdef __x86_64__
size_t dg_avx2_read_lines(const dg_syntax *syntax, dg_span text, dg_word *words, uint32_t *ends);
char *dg_avx2_write_lines(const dg_base *base, char *out, const dg_word *words, size_t count);
#endif

#endif
