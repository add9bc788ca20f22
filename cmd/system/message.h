/* What a tool says, and how it ends. Nothing here allocates. */
#ifndef MESSAGE_H
#define MESSAGE_H

#include "system/utf8.h"

#define FORMAT(index) __attribute__((format(printf, index, (index) + 1)))

typedef enum { EXIT_OK, EXIT_BAD_NUMBER, EXIT_USAGE, EXIT_SYSTEM } exit_status;

enum { SHOWN_BYTES = 64, MESSAGE_BYTES = 768 };

/* Foreign text that is fit for a terminal: in quotes, shortened and escaped. */
typedef struct {
    char text[SHOWN_BYTES + 16];
} shown;

shown show(dg_span text);
shown show_string(const char *text);

void message_set_tool(const char *name);

/* Each writes "tool: ", the text and a newline to standard error. */
FORMAT(1) void message(const char *format, ...);
FORMAT(2) _Noreturn void die(exit_status status, const char *format, ...);
FORMAT(1) _Noreturn void usage_error(const char *format, ...);
_Noreturn void die_of_memory(void);

/* A message that the next one overwrites, for a terminal. */
void message_in_passing(const char *text);

/* Standard output. A failure ends the process. */
void stdout_write(const void *bytes, size_t count);
void stdout_close(void);

#endif
