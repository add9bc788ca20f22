/* From text to a value: every form that digits(7) lists. */
#ifndef DG_READ_H
#define DG_READ_H

#include "limb/memory.h"
#include "text/base.h"

typedef struct {
    const dg_base *base;
    bool any_prefix;       /* no base was declared, so 0x, 0o and 0b each set one */
    char colon;            /* between the digits of colon notation */
    const char *point;     /* one character, in UTF-8 */
    const char *separator; /* one character to skip between digits besides '_', or NULL */
} dg_syntax;

static inline dg_syntax dg_syntax_of(const dg_base *base)
{
    return (dg_syntax){base, false, ':', ".", NULL};
}

/* Reads all of `text`, which has no blanks around it. On DG_BAD_NUMBER, `*stop` is the offset of
 * the first byte that does not fit, and the work has a cause unless that byte says it all. */
dg_value dg_text_read(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop);

/* The base of the prefix that `text` starts with, if the syntax allows one there; else NULL. */
const dg_base *dg_prefix_at(const dg_syntax *syntax, dg_span text);

/* Whether the point is a point, and not a digit, the separator or the colon. */
bool dg_has_point(const dg_syntax *syntax);
/* The point if it is that and has one byte, else 0. */
char dg_plain_point(const dg_syntax *syntax);

#endif
