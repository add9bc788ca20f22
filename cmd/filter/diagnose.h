/* Why a text is no number, and which option would settle it. */
#ifndef DIAGNOSE_H
#define DIAGNOSE_H

#include "filter/settings.h"

/* `stop` is the offset of the first byte that does not fit. Returns whether the text looks more
 * like a word than like a bad number. */
bool diagnose_number(const settings *s, dg_span text, size_t stop, char *why, size_t size);

#endif
