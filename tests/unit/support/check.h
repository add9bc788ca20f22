/* Assertions that say which case failed. Each thread has its own case. */
#ifndef CHECK_H
#define CHECK_H

#include "num/value.h"

/* A failure prints the case, its notes and the tuning, and aborts. */
#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))

_Noreturn void check_failed(const char *file, int line, const char *condition);

/* Names the case that follows, and forgets the notes on the last one. */
void begin_case(const char *name, uint64_t seed);

void note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* x is not copied: it must last as long as checks are made in this case. */
void note_value(const char *label, dg_value x);

#endif
