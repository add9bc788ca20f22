/* The smallest parts of a number's text: marks, and runs of digits. */
#ifndef DG_RUN_H
#define DG_RUN_H

#include "text/read.h"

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

/* The length of the space or no-break space (UTF-8 or Latin-1) that `text` starts with, or 0. */
size_t dg_space_length(dg_span text);

/* Steps over `mark` if it comes next and is no digit. */
bool dg_scan_mark(dg_scanner *s, const char *mark);

dg_run dg_scan_run(dg_scanner *s);

#endif
