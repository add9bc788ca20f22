/* The smallest parts of a number's text: marks, and runs of digits. */
#ifndef DG_RUN_H
#define DG_RUN_H

#include "text/syntax.h"

typedef struct {
    dg_work *w;
    const dg_syntax *syntax;
    const dg_base *base; /* of this number, which a prefix may have set */
    char colon;          /* of this number, which may use commas */
    const char *p, *end;
} dg_scanner;

typedef struct {
    dg_value value;       /* as an integer */
    size_t count;         /* of digits; 0 if there is no run here */
    size_t leading_zeros; /* among them */
} dg_run;

/* `cause` is NULL if the byte at s->p says it all. */
static inline void dg_refuse(dg_scanner *s, const char *cause)
{
    dg_fail_because(s->w, DG_BAD_NUMBER, cause);
}

static inline void dg_limit_digits(dg_scanner *s, size_t digits)
{
    if (digits > s->syntax->base->max_digits)
        dg_fail(s->w, DG_TOO_LARGE);
}

static inline bool dg_allows_hyphen(const dg_scanner *s)
{
    return s->base->hyphens && !s->syntax->hyphen_is_minus && s->colon != '-';
}

/* The length of the space or no-break space (UTF-8 or Latin-1) that `text` starts with, or 0. */
size_t dg_space_length(dg_span text);

/* Steps over `mark` if it comes next and is no digit. */
bool dg_scan_mark(dg_scanner *s, const char *mark);

/* Steps over a sign, if there is one, and returns whether it is a minus. */
bool dg_scan_sign(dg_scanner *s);

/* The value is that of the digits as base->worth has them. */
dg_run dg_scan_run(dg_scanner *s);

#endif
