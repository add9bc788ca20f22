/* The marks by which a number is read. */
#ifndef DG_SYNTAX_H
#define DG_SYNTAX_H

#include "limb/memory.h"
#include "text/base.h"

typedef struct {
    const dg_base *base;
    bool any_prefix;       /* no base was declared, so 0x, 0o and 0b each set one */
    char colon;            /* between the digits of colon notation, or the places of a mixed base */
    const char *point;     /* one character, in UTF-8 */
    const char *separator; /* one character to skip between digits besides '_', or NULL */
    bool hyphen_is_minus;  /* and so never parts digits, as it may in crockford and dhms */
} dg_syntax;

static inline dg_syntax dg_syntax_of(const dg_base *base)
{
    return (dg_syntax){.base = base, .colon = ':', .point = "."};
}

/* The base of the prefix that `text` starts with, if the syntax allows one there; else NULL. */
const dg_base *dg_prefix_at(const dg_syntax *syntax, dg_span text);

/* Whether the point is a point, and not a digit, the separator or the colon. */
bool dg_has_point(const dg_syntax *syntax);
/* The point if it is that and has one byte, else 0. */
char dg_plain_point(const dg_syntax *syntax);

#endif
