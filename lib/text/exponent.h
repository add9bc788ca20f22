/* The exponent that may end a number: 1.5e3, Fortran's 1.5D+03 and C's 0x1.8p3. */
#ifndef DG_EXPONENT_H
#define DG_EXPONENT_H

#include "text/run.h"

/* Returns x, which has just been read, scaled by the exponent if one follows. */
dg_value dg_scan_exponent(dg_scanner *s, dg_value x, bool has_prefix, bool has_point);

#endif
