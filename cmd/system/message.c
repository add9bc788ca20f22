#include "system/message.h"

#include "digits.h"
#include "system/io.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *tool = "digits";
static int passing_width; /* of the message that is to be overwritten */

/* Controls, and characters that are invisible or that reorder their neighbours. */
static bool needs_escape(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || code == 0xAD || code == 0x61C ||
           (code >= 0x2000 && code <= 0x200F) || (code >= 0x2028 && code <= 0x202F) ||
           (code >= 0x205F && code <= 0x206F) || code == 0xFEFF;
}

/* Shows the first character of `*text` and steps over it. Returns the end of what it wrote. */
static char *show_character(char *out, dg_span *text)
{
    static const char controls[] = "\t\n\r", letters[] = "tnr";
    enum { ROOM = 8 };
    uint32_t code = 0;
    const size_t length = utf8_decode(*text, &code);
    const char *const control = memchr(controls, *text->start, sizeof controls - 1);
    if (control)
        out += snprintf(out, ROOM, "\\%c", letters[control - controls]);
    else if (length && !needs_escape(code))
        out = (char *)memcpy(out, text->start, length) + length;
    else if (length > 1)
        out += snprintf(out, ROOM, "\\u%04x", code);
    else
        out += snprintf(out, ROOM, "\\x%02x", (uint8_t)*text->start);
    *text = span_after(*text, dg_max(length, 1));
    return out;
}

shown show(dg_span text)
{
    shown result = {"'"};
    char *out = result.text + 1;
    while (text.length && out < result.text + SHOWN_BYTES)
        out = show_character(out, &text);
    snprintf(out, sizeof "...'", "%s", text.length ? "...'" : "'");
    return result;
}

shown show_string(const char *text)
{
    return show(span_of(text));
}

void message_set_tool(const char *name)
{
    tool = name;
}

/* One write, so that the messages of a pipeline do not mix. Its failure has no one to go to. */
static int say(const char *text, char end)
{
    char line[2 * MESSAGE_BYTES];
    const int length = snprintf(line, sizeof line, "%s: %-*s%c", tool, passing_width, text, end);
    io_write(STDERR_FILENO, line, (size_t)length);
    return (int)strlen(text);
}

__attribute__((format(printf, 1, 0))) static void say_line(const char *format, va_list arguments)
{
    char text[MESSAGE_BYTES];
    vsnprintf(text, sizeof text, format, arguments);
    say(text, '\n');
    passing_width = 0;
}

void message_in_passing(const char *text)
{
    passing_width = say(text, '\r');
}

void message(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_line(format, arguments);
    va_end(arguments);
}

/* Other threads may be running, so there is no orderly exit; nothing is buffered here. */
void die(exit_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_line(format, arguments);
    va_end(arguments);
    _Exit((int)status);
}

void usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_line(format, arguments);
    va_end(arguments);
    die(EXIT_USAGE, "see '%s --help'", tool);
}

void die_of_memory(void)
{
    die(EXIT_SYSTEM, "%s", dg_status_text(DG_NO_MEMORY));
}

void stdout_write(const void *bytes, size_t count)
{
    if (!io_write(STDOUT_FILENO, bytes, count))
        die(EXIT_SYSTEM, "write error: %s", strerror(errno));
}

/* Some file systems report a full disk only now. A stream that was never open lost nothing. */
void stdout_close(void)
{
    if (close(STDOUT_FILENO) != 0 && errno != EBADF && errno != EINTR)
        die(EXIT_SYSTEM, "write error: %s", strerror(errno));
}
