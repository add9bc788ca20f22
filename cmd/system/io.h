/* The standard streams, unbuffered. Calls carry on after a signal and wait on a non-blocking
 * stream. */
#ifndef IO_H
#define IO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* Waits for at least one byte of standard input. Returns 0 at its end, or -1 and sets errno. */
ssize_t io_read(void *bytes, size_t most);

/* Writes everything, or returns false and sets errno. A closed pipe on standard output ends the
 * process, even if SIGPIPE was ignored. */
bool io_write(int descriptor, const void *bytes, size_t count);

/* The bytes of standard input still to come if it is a regular file, else 0. */
uint64_t io_input_size(void);

/* Whether standard output is the input's own file, with bytes still to read, as in `<f >>f`: what
 * is written could come back as input. */
bool io_output_feeds_input(void);

/* Whether it is open for appending, or stands at or past the input's end. */
bool io_output_appends(void);

/* Takes all the rest of an input file into memory, where io_read() then finds it. Returns false and
 * sets errno if it cannot. */
bool io_read_ahead(void);

/* If standard error is the input's own file, the input is to end where that does now. */
void io_keep_messages_from_input(void);

/* Nanoseconds from an arbitrary start. */
uint64_t io_now(void);

#endif
